import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './run.mjs'

export const CLIENT = 'src/lib/arcade/client/index.ts'

/** Every file in src/sdk but the tests is an entry. These are their sources, by their paths in the package. */
export const SDK_ENTRIES = Object.fromEntries(
  readdirSync(join(root, 'src/sdk'))
    .filter((file) => /^[\w-]+\.ts$/.test(file))
    .map((file) => [`sdk/${file.replace('.ts', '')}`, `src/sdk/${file}`]),
)

export const PUBLIC_ENTRIES = { client: CLIENT, ...SDK_ENTRIES }
