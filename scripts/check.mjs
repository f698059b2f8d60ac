import { generate } from './lib/build.mjs'
import { installIfNeeded } from './lib/install.mjs'
import { runTool } from './lib/run.mjs'

installIfNeeded()
await generate()
runTool('prettier', ['--check', '--cache', '--log-level', 'warn', '.'])
runTool('typescript', [], 'tsc')
runTool('eslint', ['--cache', '--max-warnings', '0', '.'])
runTool('dependency-cruiser', ['src', 'socket-server.ts'], 'depcruise')
console.log('Format, types, lint and import rules: all clean.')
