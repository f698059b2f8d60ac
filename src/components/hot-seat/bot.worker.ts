import { askBot, type BotQuestion } from '@/lib/arcade/engine/thinking'
import { games } from '@/lib/arcade/game-registry'

async function answer(question: BotQuestion): Promise<object> {
  const load = Object.entries(games).find(([name]) => name === question.game)?.[1]
  if (!load) throw new Error(`The game "${question.game}" is not in the registry.`)
  return { answer: askBot((await load()).game.validator, question) }
}

addEventListener('message', ({ data, ports: [port] }: MessageEvent<BotQuestion>) => {
  void answer(data)
    .catch((fault: unknown) => ({ fault: String(fault) }))
    .then((reply) => port?.postMessage(reply))
})
