import {
  percentage,
  phrase,
  rankPlayers,
  type GameResult,
  type Outcome,
  type PlayerResult,
  type ReadContext,
} from 'abacade/sdk/rules'
import type { Config } from './config'
import { goalOf, isEndless, secondsOf, START_MS } from './course'
import { newDesk } from './desk'
import { distanceOf, shareOfRoute } from './train'
import type { Racer, State } from './types'

const NEVER = Number.MAX_SAFE_INTEGER

export const scoreOf = ({ train, steps }: Racer): number => train?.deliveryPoints ?? steps

/** What a place goes by, in order; higher is better. */
function meritsOf(state: State, racer: Racer, misses: number, { noHurry }: Config): number[] {
  const { train, steps, finishedAt, points } = racer
  const reach = train ? [train.deliveryPoints, distanceOf(state, train)] : [steps]
  return noHurry ? [...reach, -misses, points] : [-(finishedAt ?? NEVER), ...reach, points]
}

function compareMerits(a: number[], b: number[]): number {
  return a.map((merit, index) => (b[index] ?? 0) - merit).find((gap) => Math.abs(gap) > 1e-6) ?? 0
}

function outcomeOf({ rank, outcome, score }: PlayerResult, isAlone: boolean): Outcome {
  if (isAlone) return score ? 'won' : 'played'
  return rank === 1 ? outcome : 'lost'
}

export function result(state: State, { config }: ReadContext<Config>): GameResult | null {
  if (!state.ending) return null
  const players = Object.entries(state.racers).map(([playerId, racer]) => {
    const { right, answered, bestStreak } = state.desks[playerId] ?? newDesk()
    return {
      playerId,
      score: scoreOf(racer),
      accuracy: percentage(right, answered),
      stats: [
        { label: phrase('Answer points'), value: racer.points },
        { label: phrase('Best streak'), value: bestStreak },
      ],
      merits: meritsOf(state, racer, answered - right, config),
    }
  })
  const rivals = state.rivals.map(({ name, finishedAt, position }) => ({
    playerId: name,
    score: null,
    merits: [-(finishedAt ?? NEVER), position, 0],
  }))
  const field = rankPlayers([...players, ...rivals], (a, b) => compareMerits(a.merits, b.merits))
  const places = field
    .filter(({ score }) => score !== null)
    .map(({ merits, ...row }) => ({ ...row, outcome: outcomeOf(row, field.length === 1) }))
  const [best] = places
  const headline =
    isEndless(config) && !state.ending.byHost
      ? phrase('Caught at last, after {count, plural, one {# step} other {# steps}}!', {
          count: best?.score ?? 0,
        })
      : phrase('{rival} wins this time!', { rival: field[0]?.playerId })
  return {
    players: places,
    scoreLabel: config.style === 'sprint' ? phrase('delivery points') : phrase('steps'),
    ...(best?.rank !== 1 && { headline }),
    ...(state.ending.byHost && { unrated: true }),
  }
}

export function progress({ racers, ending }: State, { config, now }: ReadContext<Config>): number {
  if (ending) return 1
  const seconds = secondsOf(config)
  if (seconds !== null) return Math.min(1, Math.max(0, now - START_MS) / (1000 * seconds))
  if (isEndless(config)) return 0
  const shares = Object.values(racers).map(({ train, steps }) =>
    train ? shareOfRoute(train.position) : steps / (goalOf(config) ?? Infinity),
  )
  return Math.max(...shares)
}
