import type { ZodDefault, ZodEnum, ZodInt } from 'zod'
import * as z from '#zod'
import { phrase } from '@/lib/language/phrase'

export const TURN_CLOCKS = ['off', 'timed', 'days'] as const
export type TurnClock = (typeof TURN_CLOCKS)[number]

type WholeSetting = ZodDefault<ZodInt>

/**
 * Spread into a game's config, these make it turn-based to the engine: it gets clocks, games over days, draw
 * offers and take-backs. `usual` is the default clock.
 */
export function turnSettings(usual: TurnClock = 'off'): {
  turnClock: ZodDefault<ZodEnum<{ [Clock in TurnClock]: Clock }>>
  clockSeconds: WholeSetting
  clockIncrement: WholeSetting
} {
  const when = { turnClock: ['timed'] }
  const minutes = [1, 3, 5, 10, 20]
  return {
    turnClock: z
      .enum(TURN_CLOCKS)
      .default(usual)
      .meta({
        title: phrase('Clock'),
        description: phrase('With "Over days", the game waits for a player who goes away.'),
        labels: { off: phrase('No clock'), timed: phrase('Chess clock'), days: phrase('Over days') },
      }),
    clockSeconds: z
      .int()
      .min(5)
      .max(10_800)
      .default(600)
      .meta({
        title: phrase('Time each'),
        presets: minutes.map((count) => count * 60),
        labels: Object.fromEntries(minutes.map((count) => [count * 60, phrase('{count} min', { count })])),
        unit: 's',
        when,
      }),
    clockIncrement: z
      .int()
      .min(0)
      .max(180)
      .default(5)
      .meta({ title: phrase('Added after each turn'), presets: [0, 2, 5, 10, 30], unit: 's', when }),
  }
}

export interface TurnConfig {
  turnClock?: TurnClock
  clockSeconds?: number
  clockIncrement?: number
}

export const isTurnBased = (config: TurnConfig): boolean => config.turnClock !== undefined

/** Nobody is passed over for being away: their clock runs, or the game waits for days. */
export const waitsForPlayers = ({ turnClock = 'off' }: TurnConfig): boolean => turnClock !== 'off'
