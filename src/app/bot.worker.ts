import '@/lib/array-methods'
import { askBot, type BotQuestion } from '@/lib/arcade/runner/thinking'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { loan } from '@/lib/arcade/game/zod/loan'
import * as zod from '@/lib/arcade/game/zod/real'

loan.zod = zod

async function answer(question: BotQuestion | Pick<BotQuestion, 'game'>): Promise<object> {
  // The rules alone: the registry would bring the screens too, and they need a window.
  const { validator }: GameRules = await import(`../arcade-games/${question.game}/Validator.ts`)
  return { answer: 'seed' in question ? askBot(validator, question) : null }
}

addEventListener('message', ({ data, ports: [port] }: MessageEvent<BotQuestion>) => {
  void answer(data)
    .catch((fault: unknown) => ({ fault: String(fault) }))
    .then((reply) => port?.postMessage(reply))
})
