export const CLIENT = 'src/lib/arcade/client/index.ts'

const SDK = ['index', 'rules', 'testing', 'rounds', 'round-screens', 'search', 'grid', 'board', 'zod']

/** The source of all that a program may import, by its path in the package and in dist. */
export const SDK_ENTRIES = Object.fromEntries(SDK.map((name) => [`sdk/${name}`, `src/sdk/${name}.ts`]))
export const PUBLIC_ENTRIES = { client: CLIENT, ...SDK_ENTRIES }
