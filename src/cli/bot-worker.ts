import { constants, setPriority } from 'node:os'
import { parentPort } from 'node:worker_threads'
import { Catalog } from '@/lib/arcade/game/catalog'
import { askBot, type BotQuestion } from '@/lib/arcade/runner/thinking'
import { validators } from '@/arcade-games/validators'

const catalog = new Catalog(validators)

// With few cores, people's moves come first. Only Linux gives a thread a priority of its own.
if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_BELOW_NORMAL)

parentPort?.on('message', (question: BotQuestion) => {
  const rules = catalog.find(question.game)
  if (!rules) throw new Error(`The game "${question.game}" is not in the registry.`)
  parentPort?.postMessage(askBot(rules.validator, question))
})
