import { Random } from '../game/random'
import type { BotContext, BotMove, GameMove, GameValidator } from '../game/validator'

/** All that a bot is given, as plain data that can cross to another thread. */
export interface BotQuestion {
  game: string
  view: unknown
  context: Omit<BotContext<object, unknown>, 'random'>
  seed: string
}

export type BotAnswer = BotMove<GameMove> | null

/** Answers somewhere else than on the thread that runs the game. It rejects with a refusal if the bot overruns. */
export type Think = (question: BotQuestion) => Promise<BotAnswer>

export function askBot({ bot }: GameValidator, { view, context, seed }: BotQuestion): BotAnswer {
  return bot?.(view, { ...context, random: new Random(seed) }) ?? null
}

export function hurriedly(question: BotQuestion): BotQuestion {
  return { ...question, context: { ...question.context, level: 'easy' } }
}
