import type { BotContext, BotLevel, BotMove } from 'abacade/sdk/rules'
import { poolOf, regionOf } from './regions'
import type { Config } from './settings'
import type { View } from './types'

/** The chance of knowing a place, and the seconds spent looking. Even the quickest outlasts a lockout. */
const SKILLS: Record<BotLevel, { knows: number; seconds: number }> = {
  easy: { knows: 0.45, seconds: 14 },
  medium: { knows: 0.7, seconds: 9 },
  hard: { knows: 0.92, seconds: 5 },
}

/** A bot lets its team look first, and does not keep anybody waiting for their turn. */
const PACE: Record<Config['gameMode'], number> = { cooperative: 2, race: 1, 'turn-based': 0.3 }

type Guess = BotMove<{ type: 'GUESS'; data: { prompt: number; region: string } }>

export function bot(
  { prompt, found, missed }: View,
  { config, level, random }: BotContext<Config>,
): Guess | null {
  if (!prompt) return null
  const { knows, seconds } = SKILLS[level]
  const delay = seconds * PACE[config.gameMode] * random.int(700, 1300)
  const guess = (region: string): Guess => ({ type: 'GUESS', data: { prompt: prompt.number, region }, delay })
  if (random.chance(knows)) return guess(prompt.region)
  const { continent } = regionOf(config, prompt.region)
  const nearby = poolOf(config).filter(
    (other) => other.continent === continent && !found[other.id] && !missed.includes(other.id),
  )
  return guess(random.pick(nearby).id)
}
