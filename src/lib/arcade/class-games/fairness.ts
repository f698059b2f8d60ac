import type { GameRules } from '../game/manifest'
import type { PlayerResult } from '../game/result'
import { ModelClass, type ModelPupil } from './model-class'

/** The run that the targets are set for. A shorter one is allowed two standard errors. */
const FULL_RUN = 1000

const STEADY = { accuracy: 0.6, seconds: 8 }
const [LOWER, HIGHER] = [2, 4].map((level) => ({ accuracy: 0.8, seconds: 8, level }))

const CONTESTS = [
  ['90% right beats 60% right', { accuracy: 0.9, seconds: 8 }, STEADY, 0.95],
  ['60% right beats pressing at random', STEADY, { accuracy: 'random', seconds: 0.3 }, 0.95],
  ['two levels below beats two levels above', LOWER, HIGHER, 0.45],
  ['two levels above beats two levels below', HIGHER, LOWER, 0.45],
] as [string, ModelPupil, ModelPupil, number][]

export interface Contest {
  name: string
  /** The share of the games that the first side won, and the least that is fair. */
  share: number
  least: number
}

interface FairnessOptions {
  games: number
  /** How many are on each side. The sides are the teacher's groups 1 and 2. */
  teamSize?: number
  config?: object
}

/** Knowing has to beat guessing, and a pupil's level must not matter. Where all are one team, the sides' scores are compared. */
export function fairnessOf(rules: GameRules, { games, teamSize = 1, config }: FairnessOptions): Contest[] {
  return CONTESTS.map(([name, first, second, target]) => {
    const pupils = [first, second].flatMap((pupil, side) =>
      Array<ModelPupil>(teamSize).fill({ ...pupil, team: side + 1 }),
    )
    const isFirst = ({ playerId }: PlayerResult): boolean => Number(playerId) < teamSize
    const share = new ModelClass(rules, pupils, config).share(games, ({ players, cooperative }) =>
      cooperative
        ? players.reduce((lead, row) => lead + (isFirst(row) ? 1 : -1) * (row.score ?? 0), 0) > 0
        : players.some((row) => isFirst(row) && row.outcome === 'won'),
    )
    return {
      name,
      share,
      least: target - (games < FULL_RUN ? 2 * Math.sqrt((target * (1 - target)) / games) : 0),
    }
  })
}
