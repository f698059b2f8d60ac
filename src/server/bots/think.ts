import { availableParallelism } from 'node:os'
import type { BotAnswer, BotQuestion, Think } from '@/lib/arcade/engine/thinking'
import { Thread } from '../thread'

const MOST_THREADS = 4
const MOST_SECONDS = 60

/** One core is left to the event loop. */
const count = Math.min(MOST_THREADS, Math.max(1, availableParallelism() - 1))
const threads = Array.from(
  { length: count },
  () => new Thread<BotQuestion>('src/server/bots/bot-worker.ts', MOST_SECONDS),
)

export const think: Think = (question) =>
  threads
    .reduce((idlest, thread) => (thread.waiting < idlest.waiting ? thread : idlest))
    .run<BotAnswer>(question)
