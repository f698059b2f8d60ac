const tests = '\\.test\\.tsx?$|/testing/'
const sdk = '^src/sdk/'
const registries = '^src/arcade-games/(validators|game-registry)\\.ts$'

const forbid = (name, from, to) => ({ name, severity: 'error', from, to })

/**
 * The parts of a folder, from the bottom up. Each may import only from those before it, types included, and a part
 * that is not listed may import nothing of the folder's.
 */
function ordered(folder, parts) {
  const pathOf = (part) => `^${folder}/(${part})(/|\\.tsx?$)`
  const name = `order-of-${folder}`
  return [
    ...parts.map((part, index) =>
      forbid(
        name,
        { path: pathOf(part), pathNot: tests },
        { path: `^${folder}/`, pathNot: parts.slice(0, index + 1).map(pathOf) },
      ),
    ),
    forbid(name, { path: `^${folder}/`, pathNot: [tests, ...parts.map(pathOf)] }, { path: `^${folder}/` }),
  ]
}

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('imports-resolve', {}, { couldNotResolve: true }),
    ...ordered('src', ['lib', 'components|server', 'sdk', 'arcade-games', 'app|cli|instrumentation-client']),
    ...ordered('src/lib/arcade', [
      'protocol/(limits|refusal|parse|patch|packing)',
      'game',
      'engine',
      'saved-games',
      'runner',
      'simulation',
      'rounds',
      'class-games',
      'room',
      'protocol/messages',
      'client',
      'hot-seat',
      'workbench',
    ]),
    ...ordered('src/server', [
      // What knows nothing of the arcade's subjects.
      '(?!services|published-services)[\\w-]+(?=\\.ts)|network|responses',
      'db',
      // Stores.
      ...[
        'storage',
        'players',
        'record',
        'owner',
        'decks',
        'worksheets',
        'sessions',
        'replays',
        'stats',
        'supplies',
      ],
      // Services.
      ...[
        'packages',
        'bots',
        'imports',
        'print',
        'rooms',
        'cluster',
        'practice',
        'classes',
        'rewards',
        'breaks',
        'clubs',
        'work',
        'accounts',
      ],
      'services|published-services',
      'privacy',
      'http',
      'sockets',
    ]),
    forbid(
      'server-has-no-screens',
      { path: '^src/(server|cli)/', pathNot: tests },
      { path: '^src/components/' },
    ),
    forbid(
      'browser-code-has-no-server',
      { path: '^src/(lib|components|sdk|arcade-games)/', pathNot: tests },
      { path: '^src/(server|cli)/|node_modules/(drizzle-orm|better-sqlite3|pg|socket\\.io)/' },
    ),
    forbid(
      'browser-code-has-no-node',
      { path: '^src/(lib|components|sdk|arcade-games)/', pathNot: tests },
      { dependencyTypes: ['core'] },
    ),
    forbid('lib-has-no-react', { path: '^src/lib/' }, { path: 'node_modules/(react|next|@tanstack)/' }),
    forbid(
      'games-import-the-sdk-alone',
      { path: '^src/arcade-games/([^/]+)/', pathNot: tests },
      {
        path: '^src/',
        pathNot: [
          '^src/arcade-games/$1/',
          `${sdk}(index|rules|rounds|round-screens|class-games|class-game-screens|questions|question-screens|sources|search|grid|board)\\.ts$`,
        ],
      },
    ),
    forbid(
      'only-registries-name-games',
      { path: '^(src/|socket-server)', pathNot: ['^src/arcade-games/', tests] },
      { path: '^src/arcade-games/', pathNot: registries },
    ),
    forbid(
      'rules-are-free-of-react',
      { path: '^src/(arcade-games/validators|lib/arcade/client/index)\\.ts$' },
      { path: '\\.tsx$|node_modules/react/', reachable: true },
    ),
    forbid(
      'source-imports-no-tests',
      { path: '^(src/|socket-server)', pathNot: tests },
      { path: tests, pathNot: 'node_modules' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules|styled-system|^generated' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
      mainFields: ['module', 'main', 'types'],
    },
  },
}
