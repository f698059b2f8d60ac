import { PACE_NAMES, type Config } from './config'

type PaceName = Config['timeoutSetting']

export const PACES = {
  preschool: { seconds: 20, steamLoss: 2 },
  kindergarten: { seconds: 15, steamLoss: 3.5 },
  relaxed: { seconds: 12, steamLoss: 5 },
  slow: { seconds: 8, steamLoss: 7 },
  normal: { seconds: 5, steamLoss: 9 },
  fast: { seconds: 3, steamLoss: 11 },
  expert: { seconds: 2, steamLoss: 13 },
} satisfies Record<PaceName, object>

export interface Difficulty extends Pick<Config, 'mode' | 'complementDisplay'> {
  /** For a question, before any is added for misses. */
  seconds: number
  /** The momentum that a train loses in a second. */
  steamLoss: number
  /** The steps that a right answer is worth. */
  stride: number
  hasDots: boolean
}

/** A question from a source has to be read, and so have its choices. */
export const READING = 2.5

export function paceOf({ source }: Config, name: PaceName): (typeof PACES)[PaceName] {
  const { seconds, steamLoss } = PACES[name]
  return source ? { seconds: Math.round(seconds * READING), steamLoss: steamLoss / READING } : PACES[name]
}

/** The room's settings, as one player's own level changes them. */
export function difficultyOf(config: Config, playerId: string): Difficulty {
  const { mode, complementDisplay, timeoutSetting, noHurry } = config
  const fasterBy = (notches: number): (typeof PACES)[PaceName] => {
    const index = Math.max(0, PACE_NAMES.indexOf(timeoutSetting) + notches)
    return paceOf(config, noHurry ? 'preschool' : (PACE_NAMES[index] ?? 'expert'))
  }
  const usual: Difficulty = { mode, complementDisplay, stride: 1, hasDots: false, ...fasterBy(0) }
  switch (config.levels[playerId]) {
    case 'beginner':
      return {
        ...paceOf(config, 'preschool'),
        mode: 'friends5',
        complementDisplay: 'number',
        stride: 3,
        hasDots: true,
      }
    case 'learner':
      return { ...usual, ...fasterBy(-2), stride: 2 }
    case 'champion':
      return { ...usual, ...fasterBy(1), complementDisplay: 'abacus' }
    default:
      return usual
  }
}
