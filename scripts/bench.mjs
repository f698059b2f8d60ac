import { buildIfNeeded, bundleForNode } from './lib/build.mjs'
import { installIfNeeded } from './lib/install.mjs'

installIfNeeded()
installIfNeeded('bench')
await buildIfNeeded()
await bundleForNode({
  'bench/checkpointer': 'src/server/db/checkpointer.ts',
  'bench/dealt-by': 'bench/drivers/dealt-by.ts',
  'bench/ladder': 'bench/ladder.ts',
  'bench/limit-cases': 'bench/limits/cases.mjs',
  'bench/pairing': 'bench/pairing.ts',
  'bench/print': 'bench/print.ts',
  'bench/questions': 'bench/questions.ts',
})
await import('../bench/main.mjs')
