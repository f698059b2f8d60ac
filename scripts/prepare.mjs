import { realpathSync } from 'node:fs'
import { buildIfNeeded } from './lib/build.mjs'
import { installIfNeeded } from './lib/install.mjs'
import { buildLibraryIfNeeded } from './lib/library.mjs'
import { root } from './lib/run.mjs'

// npm runs this before it packs, which is also how it installs from git; and after an install in the project
// itself, which needs no build.
const { npm_command: command, INIT_CWD: startedIn = root } = process.env
const isOwnInstall = !['pack', 'publish'].includes(command) && realpathSync(startedIn) === realpathSync(root)
if (!isOwnInstall) {
  installIfNeeded()
  await buildIfNeeded()
  await buildLibraryIfNeeded()
}
