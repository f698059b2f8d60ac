import { lowerMedian } from '@/lib/lower-median'
import type { Random } from '../game/random'
import type { PlayerResult, Score } from '../game/result'
import { isInGame, type Seat } from '../game/seat'
import type { ClassMaterial } from './state'

/** By how quickly each was right last time, then by their level, and then by chance. */
export function rankedIn(seats: readonly Seat[], { paces, pool }: ClassMaterial, random: Random): string[] {
  const usual = lowerMedian(paces.filter((pace) => pace !== null)) ?? 0
  const people = seats.filter(({ bot }) => !bot)
  const known = seats.map((seat) => {
    const person = people.indexOf(seat)
    return { playerId: seat.playerId, pace: paces[person] ?? usual, level: pool.starts[person] ?? 0 }
  })
  return random
    .shuffle(known)
    .sort((a, b) => b.pace - a.pace || b.level - a.level)
    .map(({ playerId }) => playerId)
}

/** Deals players, strongest first, to and fro along the teams. */
export function balancedTeams(ranked: readonly string[], count: number): string[][] {
  const teams = Array.from({ length: count }, (): string[] => [])
  ranked.forEach((playerId, at) => {
    const lap = at % (2 * count)
    teams[Math.min(lap, 2 * count - 1 - lap)]?.push(playerId)
  })
  return teams
}

/** The players in each of the teacher's groups. Whoever is in none joins the smallest. With fewer than two it is null. */
export function teachersGroups(seats: readonly Seat[]): string[][] | null {
  const numbers = [...new Set(seats.flatMap(({ team }) => team ?? []))].sort((a, b) => a - b)
  if (numbers.length < 2) return null
  const groups = numbers.map((number) =>
    seats.flatMap(({ team, playerId }) => (team === number ? playerId : [])),
  )
  for (const { team, playerId } of seats)
    if (team === undefined) groups.reduce((a, b) => (b.length < a.length ? b : a)).push(playerId)
  return groups
}

/** A row for each seat. The winners come first, and the others have played. */
export function teamRows(
  seats: readonly Seat[],
  rowOf: (playerId: string) => Omit<Score, 'playerId'> & { hasWon: boolean },
): PlayerResult[] {
  const rows = seats.map((seat) => {
    const { hasWon, ...row } = rowOf(seat.playerId)
    return {
      ...row,
      playerId: seat.playerId,
      outcome: hasWon && isInGame(seat) ? ('won' as const) : ('played' as const),
    }
  })
  const isDecided = rows.some(({ outcome }) => outcome === 'won')
  return rows
    .map((row) => ({ ...row, rank: isDecided && row.outcome !== 'won' ? 2 : 1 }))
    .sort((a, b) => a.rank - b.rank || (b.score ?? 0) - (a.score ?? 0))
}
