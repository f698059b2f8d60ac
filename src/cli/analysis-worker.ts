import { constants, setPriority } from 'node:os'
import { parentPort } from 'node:worker_threads'
import { Catalog } from '@/lib/arcade/game/catalog'
import type { SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { analyse } from '@/lib/clubs/analysis'
import { validators } from '@/arcade-games/validators'

const catalog = new Catalog(validators)

// Games in play, and their bots, come first. Only Linux gives a thread a priority of its own.
if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_LOW)

parentPort?.on('message', ({ game, entries }: SavedGame) => {
  const rules = catalog.find(game)
  parentPort?.postMessage(rules ? analyse(rules, entries) : null)
})
