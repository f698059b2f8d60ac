import { availableParallelism } from 'node:os'
import { hurriedly, type BotAnswer, type BotQuestion, type Think } from '@/lib/arcade/runner/thinking'
import { refusal, RefusalError } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { isOverrun, Thread } from '../thread'

const MOST_THREADS = 4
const MOST_SECONDS = 60

/** One core is left to the event loop. */
const count = Math.min(MOST_THREADS, Math.max(1, availableParallelism() - 1))
const threads = Array.from(
  { length: count },
  () => new Thread<BotQuestion>('src/cli/bot-worker.ts', MOST_SECONDS),
)

const ask: Think = (question) =>
  threads
    .reduce((idlest, thread) => (thread.waiting < idlest.waiting ? thread : idlest))
    .run<BotAnswer>(question)

/** A bot that overruns is asked once more, at its easiest level. */
export const think: Think = (question) =>
  ask(question).catch((fault: unknown) => {
    if (!isOverrun(fault)) throw fault
    return ask(hurriedly(question)).catch(() => {
      throw new RefusalError(
        refusal('game-error', phrase('A bot of {game} ran out of time or memory.', { game: question.game })),
      )
    })
  })
