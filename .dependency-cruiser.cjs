const tests = '\\.test\\.tsx?$|/testing/'
const registries = '^src/arcade-games/(validators|game-registry)\\.ts$'
const sdk = '^src/sdk/'

const forbid = (name, from, to) => ({ name, severity: 'error', from, to })

module.exports = {
  forbidden: [
    forbid(
      'no-cycles',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'dynamic-import'] } },
    ),
    forbid('imports-resolve', {}, { couldNotResolve: true }),
    forbid('nothing-imports-routes', { path: '^src/', pathNot: ['^src/app/', tests] }, { path: '^src/app/' }),
    forbid(
      'browser-code-has-no-server',
      { path: '^src/(lib|components|arcade-games)/', pathNot: tests },
      { path: '^src/(server|cli)/|node_modules/(drizzle-orm|better-sqlite3|pg|socket\\.io)/' },
    ),
    forbid(
      'browser-code-has-no-node',
      { path: '^src/(lib|components|arcade-games)/', pathNot: tests },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'only-the-sdk-hands-out-components',
      { path: '^src/(lib|server|cli)/', pathNot: [sdk, tests] },
      { path: '^src/components/' },
    ),
    forbid(
      'games-import-the-sdk-alone',
      { path: '^src/arcade-games/([^/]+)/', pathNot: tests },
      {
        path: '^src/',
        pathNot: [
          '^src/arcade-games/$1/',
          `${sdk}(index|rules|rounds|round-screens|search|grid|board)\\.ts$`,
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
    forbid('source-imports-no-tests', { pathNot: tests }, { path: tests, pathNot: 'node_modules' }),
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
