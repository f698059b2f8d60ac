import { buildIfNeeded } from './lib/build.mjs'
import { installIfNeeded } from './lib/install.mjs'
import { runTool } from './lib/run.mjs'

installIfNeeded()
await buildIfNeeded()
runTool('vitest', ['run', ...process.argv.slice(2)])
