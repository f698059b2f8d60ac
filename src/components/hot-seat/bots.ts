'use client'
import type { BotAnswer, BotQuestion, Think } from '@/lib/arcade/runner/thinking'
import { t } from '@/lib/language/words'

export interface Bots {
  think: Think
  /** Has the worker fetch a game's rules now. */
  loadBots(game: string): Promise<unknown>
}

/** Asks bots in a worker, so that the page goes on answering taps. It starts with the first question. */
export function botsIn(startWorker: () => Worker): Bots {
  let running: { worker: Worker; failure: Promise<never> } | undefined

  function start(): NonNullable<typeof running> {
    const worker = startWorker()
    const failure = new Promise<never>((_, reject) => {
      worker.onerror = ({ message }) => {
        running = undefined
        reject(new Error(t('The bots stopped working: {message}', { message })))
      }
    })
    return { worker, failure }
  }

  async function ask(question: BotQuestion | Pick<BotQuestion, 'game'>): Promise<BotAnswer> {
    const { worker, failure } = (running ??= start())
    const { port1, port2 } = new MessageChannel()
    worker.postMessage(question, [port2])
    const { data } = await Promise.race([
      failure,
      new Promise<MessageEvent>((resolve) => (port1.onmessage = resolve)),
    ])
    port1.close()
    if ('fault' in data) throw new Error(data.fault)
    return data.answer
  }

  return { think: ask, loadBots: (game) => ask({ game }) }
}
