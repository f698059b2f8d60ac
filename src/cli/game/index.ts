import { Command } from 'commander'

// Loaded when one is run, so that the other commands start without the bundler and the sandbox.
const actions = () => import('./actions')

function withDetails(command: Command): Command {
  return command
    .option('--name <name>', 'its name in addresses; a lone module takes its file’s name')
    .option('--game-version <version>', 'of a lone module; 1.0.0 without it')
    .option('--display-name <title>', 'of a lone module')
    .option('--description <text>', 'of a lone module')
    .option('--author <name>', 'of a lone module')
    .option('--license <spdx>', 'of a lone module')
    .option('--category <category>', 'of a lone module')
}

// `--version` is the program's own.
const detailsOf = <Options extends object>({ gameVersion, ...rest }: Options & { gameVersion?: string }) => ({
  ...rest,
  version: gameVersion,
})

export function gameCommand(): Command {
  const game = new Command('game').description(
    'Make, check and install games of your own: see docs/packages.md.',
  )
  game
    .command('new')
    .description('write a small game into a new folder')
    .argument('<name>')
    .action(async (name) => (await actions()).create(name))
  game
    .command('dev')
    .description('serve a project in a room, and rebuild it whenever a file is saved')
    .argument('[folder]', 'the project', '.')
    .action(async (folder) => (await import('./dev')).develop(folder))
  withDetails(game.command('check'))
    .description('run the gates that an arcade runs on an upload')
    .argument('[path]', 'a project, an archive or a .wasm file', '.')
    .option('--json', 'print the report as JSON')
    .action(async (path, options) => (await actions()).check(path, detailsOf(options)))
  game
    .command('pack')
    .description('make a project into one file, and print its path')
    .argument('[folder]', 'the project', '.')
    .option('-o, --output <file>', 'in place of NAME-VERSION.abacade.tgz in the project')
    .action(async (folder, options) => (await actions()).pack(folder, options))
  withDetails(game.command('install'))
    .description('check a game and list it in the arcade of DATA_DIR, running or not')
    .argument('<file>', 'an archive, a .wasm file or a project')
    .action(async (file, options) => (await actions()).install(file, detailsOf(options)))
  game
    .command('list')
    .description('list the installed games')
    .option('--json', 'print JSON')
    .action(async (options) => (await actions()).list(options))
  return game
}
