import type { BotContext, BotMove } from 'abacade/sdk/rules'
import { clueFor, openStretch } from './clue'
import type { Config } from './config'
import type { State } from './types'

type Move =
  | { type: 'GUESS'; data: { number: number } }
  | { type: 'PICK_FOR_ME' | 'NEXT_ROUND'; data: Record<string, never> }

/** The chances, for each guess, that it heeds every clue and not just the last, uses the heat, and aims for the middle. */
const SKILL = {
  easy: { recalls: 0.6, feelsHeat: 0.1, halves: 0 },
  medium: { recalls: 0.85, feelsHeat: 0.5, halves: 0.3 },
  hard: { recalls: 0.98, feelsHeat: 0.95, halves: 0.9 },
}

function pickGuess({ guesses }: State, { config, level, random }: BotContext<Config>): number {
  const { recalls, feelsHeat, halves } = SKILL[level]
  const heeded = random.chance(recalls) ? guesses : guesses.slice(-1)
  const felt = !config.directionHints || random.chance(feelsHeat) ? heeded : []
  const tried = new Set(guesses.map(({ value }) => value))
  const { low, high } = openStretch(heeded, config)
  const possible = Array.from({ length: high - low + 1 }, (_, index) => low + index).filter(
    (secret) =>
      !tried.has(secret) && felt.every(({ value, heat }) => clueFor(value, secret, config).heat === heat),
  )
  const middle = possible[Math.floor(possible.length * (0.4 + random.float() / 5))]
  return middle !== undefined && random.chance(halves) ? middle : random.pick(possible)
}

export function bot(view: State, context: BotContext<Config>): BotMove<Move> {
  const delay = context.random.int(2000, 3600)
  if (view.phase === 'guessing') return { type: 'GUESS', data: { number: pickGuess(view, context) }, delay }
  return { type: view.phase === 'choosing' ? 'PICK_FOR_ME' : 'NEXT_ROUND', data: {}, delay }
}
