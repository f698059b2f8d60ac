import { generate } from './lib/build.mjs'
import { installIfNeeded } from './lib/install.mjs'
import { runTool } from './lib/run.mjs'

installIfNeeded()
await generate()
runTool('prettier', ['--check', '--cache', '--log-level', 'warn', '.'])
// Five times as quick as TypeScript 6, whose API the linter and the build still need.
runTool('typescript-7', [], 'tsc')
runTool('eslint', ['--cache', '--max-warnings', '0', '.'])
runTool('dependency-cruiser', ['src', 'socket-server.ts'], 'depcruise')
console.log('Format, types, lint and import rules: all clean.')
