// First and by itself: an old Node.js would trip over the other files before anything in them ran.
import '../bin/check-node.mjs'

async function start() {
  const { installIfNeeded } = await import('./lib/install.mjs')
  const { buildIfNeeded } = await import('./lib/build.mjs')
  installIfNeeded()
  await buildIfNeeded()
  // In this process, so that a signal sent to it reaches the server.
  await import('../bin/abacade.mjs')
}

void start()
