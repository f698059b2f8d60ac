import { buildIfNeeded } from './lib/build.mjs'
import { installIfNeeded } from './lib/install.mjs'
import { buildLibraryIfNeeded } from './lib/library.mjs'

installIfNeeded()
await buildIfNeeded()
await buildLibraryIfNeeded()
