import type { Config } from './config'

/** The game time at which the countdown ends. */
export const START_MS = 3000
export const LAP_STEPS = 20
const UNHURRIED_LAPS = 2

/** The steps to the finish line, or null in a race without one. */
export function goalOf({ style, raceGoal, noHurry }: Config): number | null {
  if (style === 'practice') return raceGoal
  return style === 'survival' && noHurry ? UNHURRIED_LAPS * LAP_STEPS : null
}

/** The seconds that the race lasts, or null if no clock ends it. */
export function secondsOf({ style, timeLimit, noHurry }: Config): number | null {
  return style === 'practice' || noHurry || timeLimit === 'endless' ? null : timeLimit
}

export function isEndless(config: Config): boolean {
  return config.style !== 'practice' && !config.noHurry && config.timeLimit === 'endless'
}
