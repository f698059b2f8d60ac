import { buildIfNeeded } from './lib/build.mjs'
import { installIfNeeded } from './lib/install.mjs'

installIfNeeded()
await buildIfNeeded()
// In this process, so that a signal sent to it reaches the server.
await import('../bin/abacade.mjs')
