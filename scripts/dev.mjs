import { generate } from './lib/build.mjs'
import { installIfNeeded } from './lib/install.mjs'
import { runTool } from './lib/run.mjs'

installIfNeeded()
await generate()
// Next reloads the pages; tsx restarts the server when its own code or a game's rules change.
runTool('tsx', [
  'watch',
  '--clear-screen=false',
  '--exclude',
  '.next/**',
  'src/cli/main.ts',
  'serve',
  '--dev',
])
