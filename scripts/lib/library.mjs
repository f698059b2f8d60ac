import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { BUILD_INPUTS, bundleForNode } from './build.mjs'
import { PUBLIC_ENTRIES, SDK_ENTRIES } from './entries.mjs'
import { root, writeFiles } from './run.mjs'
import { whenChanged } from './stamp.mjs'

/** Next has no map of exports, so Node.js needs each of its files' whole names. */
const wholeNamesForNext = {
  name: 'whole-names-for-next',
  setup: (build) =>
    build.onResolve({ filter: /^next\/[\w-]+$/ }, ({ path }) => ({ path: `${path}.js`, external: true })),
}

async function writeTypes() {
  const { declarationsOf, specifierOf } = await import('./declarations.mjs')
  const tree = [...declarationsOf(root, Object.values(PUBLIC_ENTRIES))]
  writeFiles(tree.map(([path, text]) => [`dist/types/${path}`, text]))
  // Beside each script, where TypeScript looks for its types.
  writeFiles(
    Object.entries(PUBLIC_ENTRIES).map(([name, source]) => [
      `dist/${name}.d.ts`,
      `export * from '${specifierOf(name, `types/${source}`)}'\n`,
    ]),
  )
}

/**
 * Builds what only other people's programs need, and serving does not: the SDK, and the types of it and the client.
 * Call it after `buildIfNeeded`, which generates the styles that it imports.
 */
export async function buildLibraryIfNeeded() {
  await whenChanged('dist/sdk/.stamp', BUILD_INPUTS, async () => {
    for (const folder of ['dist/sdk', 'dist/types'])
      rmSync(join(root, folder), { recursive: true, force: true })
    await bundleForNode(SDK_ENTRIES, {
      // With the rest of the SDK, so that a rebuild removes them.
      chunkNames: 'sdk/[name]-[hash]',
      // Panda's generated modules end in .mjs.
      resolveExtensions: ['.tsx', '.ts', '.mjs', '.js'],
      plugins: [wholeNamesForNext],
    })
    await writeTypes()
  })
}
