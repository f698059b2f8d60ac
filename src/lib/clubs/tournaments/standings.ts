import { opponentIn, pastsOf, scoreIn, type Field, type Format, type Past } from './field'
import { knockoutRounds, winnersOf } from './knockout'

export interface Standing {
  playerId: string
  /** Those who are level on everything share a place. */
  place: number
  points: number
  /** Swiss: Buchholz, then Sonneborn–Berger. Round robin: Sonneborn–Berger. */
  tieBreaks: number[]
  played: number
  /** In an arena, their next game counts double. */
  isOnStreak: boolean
}

const STREAK = 2

function arenaRun({ games, playerId }: Past): { points: number; wins: number } {
  let [points, wins] = [0, 0]
  for (const game of games.filter(({ finishedAt }) => finishedAt !== null)) {
    const score = scoreIn(game, playerId)
    points += 2 * score * (wins >= STREAK ? 2 : 1) + Number(score === 1 && game.daring.includes(playerId))
    wins = score === 1 ? wins + 1 : 0
  }
  return { points, wins }
}

const sum = (values: number[]): number => values.reduce((all, value) => all + value, 0)

function pointsIn(format: Format, field: Field): (past: Past) => number {
  if (format === 'arena') return (past) => arenaRun(past).points
  if (format === 'knockout') {
    const through = Array.from({ length: knockoutRounds(field) }, (_, at) => [
      ...winnersOf(field, at + 1).values(),
    ]).flat()
    return ({ playerId }) => through.filter((winner) => winner === playerId).length
  }
  return ({ games, playerId }) =>
    sum(games.map((game) => (game.secondId === null && format !== 'swiss' ? 0 : scoreIn(game, playerId))))
}

/** Best first. A knockout's points are the rounds that were survived. */
export function standingsOf(format: Format, field: Field): Standing[] {
  const pasts = pastsOf(field)
  const pointsOf = pointsIn(format, field)
  const points = new Map<string | null, number>(pasts.map((past) => [past.playerId, pointsOf(past)]))
  const rows = pasts.map((past) => {
    const { playerId } = past
    const played = past.games.filter(({ secondId, finishedAt }) => secondId !== null && finishedAt !== null)
    const theirs = played.map((game) => points.get(opponentIn(game, playerId)) ?? 0)
    const beaten = sum(played.map((game, at) => scoreIn(game, playerId) * (theirs[at] ?? 0)))
    return {
      playerId,
      place: 0,
      points: points.get(playerId) ?? 0,
      tieBreaks: { swiss: [sum(theirs), beaten], 'round-robin': [beaten], arena: [], knockout: [] }[format],
      played: played.length,
      isOnStreak: format === 'arena' && arenaRun(past).wins >= STREAK,
    }
  })
  const compare = (a: Standing, b: Standing): number =>
    b.points - a.points || (b.tieBreaks.map((value, at) => value - (a.tieBreaks[at] ?? 0)).find(Boolean) ?? 0)
  rows.sort(compare).forEach((row, at) => {
    const above = rows[at - 1]
    row.place = above && compare(above, row) === 0 ? above.place : at + 1
  })
  return rows
}
