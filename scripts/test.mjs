import { buildIfNeeded, generate } from './lib/build.mjs'
import { installIfNeeded } from './lib/install.mjs'
import { runTool } from './lib/run.mjs'

const args = process.argv.slice(2)

/** Only the tests in e2e run against the build. The others read the source. */
function choosesBrowserTests() {
  const options = { stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8' }
  return runTool('vitest', ['list', '--filesOnly', ...args], 'vitest', options).includes('[e2e]')
}

installIfNeeded()
await generate()
if (args.length === 0 || choosesBrowserTests()) await buildIfNeeded()
runTool('vitest', ['run', ...args])
