import { GRACE_MS } from './absence'
import { hasGone, rankPlayers, type GameResult, type Part, type PlayerResult } from '../game/result'
import { stopgapsIn, type Seat } from '../game/seat'
import type { Play } from './session'

function partOf(seat: Seat, { cooperative }: GameResult, play: Play, now: number): Part | undefined {
  if (seat.status === 'resigned') return 'resigned'
  if (seat.status === 'left') return seat.wasRemoved ? 'removed' : 'left'
  // A team plays on without somebody who only shut the lid, and its result is no more theirs than if they had said so.
  const awaySince = play.awaySince[seat.playerId] ?? now
  if (cooperative && now - awaySince >= Math.max(GRACE_MS, awaySince)) return 'left'
  return play.partly?.[seat.playerId]
}

const unearned = ({ stars: _, ...row }: PlayerResult): PlayerResult => ({ ...row, accuracy: null })

/** A team's outcome, and any score that is the team's, belong to those who stayed. */
function inTeam(rows: PlayerResult[]): PlayerResult[] {
  const isScoreShared = rows.length > 1 && rows.every(({ score }) => score === rows[0]?.score)
  return rows.map((row) => {
    if (!hasGone(row)) return row
    const { playerId, rank, part } = row
    return { ...(isScoreShared ? { playerId, rank, part, score: null } : row), outcome: 'played' }
  })
}

/** Those who stayed close up. Those who went come after them, and only giving up is a loss. */
function amongRivals(rows: PlayerResult[]): PlayerResult[] {
  if (rows.every(({ outcome, part }) => outcome === 'played' && part !== 'resigned')) return rows
  const order = (row: PlayerResult): number => Number(hasGone(row)) + Number(row.part === 'resigned')
  const stayed = rows.filter((row) => !hasGone(row))
  const count = (list: PlayerResult[], outcome: string): number =>
    list.filter((row) => row.outcome === outcome).length
  // Outcomes need not follow ranks, as in teams, so they are only worked out again if the winners have gone.
  const stands =
    count(stayed, 'won') > 0 || count(stayed, 'drawn') > 1 || count(rows, 'won') + count(rows, 'drawn') === 0
  const own = new Map(rows.map(({ playerId, outcome }) => [playerId, outcome]))
  return rankPlayers(rows, (a, b) => order(a) - order(b) || a.rank - b.rank).map((row) => {
    if (hasGone(row))
      return { ...row, outcome: row.part === 'resigned' && rows.length > 1 ? 'lost' : 'played' }
    return stands ? { ...row, outcome: own.get(row.playerId) ?? row.outcome } : row
  })
}

const winnersOf = (rows: PlayerResult[]): string =>
  rows
    .flatMap(({ playerId, outcome, part }) =>
      outcome === 'lost' || (part && part !== 'late') ? [] : playerId + outcome,
    )
    .sort()
    .join()

/** What a result means for those who did not play the whole game themselves, once, and at the first try. */
export function withParts(result: GameResult, play: Play, now: number): GameResult {
  const stopgaps = stopgapsIn(play.seats)
  const seats = new Map(play.seats.map((seat) => [seat.playerId, seat]))
  const rows = result.players
    .filter(({ playerId }) => !stopgaps.includes(playerId))
    .map((row) => {
      const seat = seats.get(row.playerId)
      const part = seat && partOf(seat, result, play, now)
      return part ? { ...row, part } : row
    })
  const isWhole = !rows.some(hasGone) && rows.length === result.players.length
  const placed = isWhole ? rows : result.cooperative ? inTeam(rows) : amongRivals(rows)
  const players = placed.map((row): PlayerResult => {
    if (row.part === 'stood-in') return { ...unearned(row), outcome: 'played' }
    return play.isRetried ? unearned(row) : row
  })
  return {
    ...result,
    players,
    ...(winnersOf(placed) !== winnersOf(rows) && { headline: undefined }),
    ...(stopgaps.length > 0 && { watchers: [...new Set([...(result.watchers ?? []), ...stopgaps])] }),
    ...(play.isRetried && { unrated: true }),
  }
}
