import type { BotContext, BotMove } from 'abacade/sdk/rules'
import { RANGES, type Config } from './config'
import type { View } from './types'

export interface Memory {
  /** The last card that it looked at. */
  position: number
  /** What it believes it saw. */
  numbers: number[]
}

type Move =
  { type: 'GUESS'; data: { number: number } } | { type: 'READY' | 'DONE'; data: Record<string, never> }

/** `span` is how many numbers it can hold, and `pace` its quickest guess in milliseconds. */
const SKILL = {
  easy: { notices: 0.65, misreads: 0.3, span: 3, pace: 5000 },
  medium: { notices: 0.85, misreads: 0.15, span: 5, pace: 3500 },
  hard: { notices: 0.97, misreads: 0.05, span: 9, pace: 2000 },
}

export function remember(view: View, { config, level, random, memory }: BotContext<Config, Memory>): Memory {
  const before = memory ?? { position: -1, numbers: [] }
  if (view.showing === null || view.position === before.position) return before
  const { notices, misreads, span } = SKILL[level]
  if (!random.chance(notices)) return { ...before, position: view.position }
  const { min, max } = RANGES[config.selectedDifficulty]
  // A child's slips: a one-bead miscounted, or the five-bead overlooked.
  const slip = view.showing + random.pick([-1, 1, view.showing % 10 >= 5 ? -5 : 5])
  const read = random.chance(misreads) && slip >= min && slip <= max ? slip : view.showing
  return { position: view.position, numbers: [...random.sample(before.numbers, span - 1), read] }
}

export function bot(
  view: View,
  { config, level, random, memory }: BotContext<Config, Memory>,
): BotMove<Move> {
  if (view.phase === 'display') return { type: 'READY', data: {}, delay: 800 }
  const spent = [...view.cards.map(({ value }) => value), ...view.sides.flatMap(({ wrong }) => wrong)]
  const untried = memory?.numbers.filter((number) => !spent.includes(number)) ?? []
  if (untried.length === 0) return { type: 'DONE', data: {}, delay: 2000 }
  // Unless it is a race against the clock, it leaves the children time to go first.
  const pace = SKILL[level].pace * (view.isRace && !config.relaxed ? 1 : 2)
  return { type: 'GUESS', data: { number: random.pick(untried) }, delay: random.int(pace, pace * 1.6) }
}
