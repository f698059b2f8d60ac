import { isInGame, seatOf, type Seat } from './seat'

/** `drawn` is a first place shared with a rival; `played` is neither a win nor a loss. */
export const OUTCOMES = ['won', 'lost', 'drawn', 'played'] as const
export type Outcome = (typeof OUTCOMES)[number]

export interface Score {
  playerId: string
  /** Higher is better. Null in a game without points. */
  score: number | null
  /** A whole percentage. */
  accuracy?: number | null
  /** Further figures for the results screen. */
  stats?: { label: string; value: string | number }[]
  /** One to three. */
  stars?: number
}

export interface PlayerResult extends Score {
  rank: number
  outcome: Outcome
}

export interface GameResult {
  players: PlayerResult[]
  /** The ids of seated players who only watched. They are not in `players`, and nothing is recorded for them. */
  watchers?: string[]
  /** What a score counts, such as "pairs". */
  scoreLabel?: string
  /** Replaces the results screen's own "Ana wins!". */
  headline?: string
  /** Set by the engine, where the rules did not end the game. */
  ending?: 'resignation' | 'time' | 'agreement'
  /** Everybody shares one outcome and nobody is ranked. */
  cooperative?: boolean
  /** In a class, a pupil is shown only their own row. A projector shows none. */
  discreet?: boolean
  /** Played with help or cut short, so it sets no personal best. */
  unrated?: boolean
}

export interface FinishedResult extends GameResult {
  /** Milliseconds played, without pauses. */
  duration: number
  /** Names it in the address of its replay. */
  id: string
}

function outcomeAt(rank: number, sharingFirst: number): Outcome {
  if (rank > 1) return 'lost'
  return sharingFirst > 1 ? 'drawn' : 'won'
}

/**
 * Ranks rivals 1, 1, 3, best first. `compare` is negative when its first argument did better, and goes by
 * score if left out. A lone player has only `played`: a game in which solo play can be won says so itself.
 */
export function rankPlayers<Row extends Score>(
  rows: readonly Row[],
  compare: (a: Row, b: Row) => number = (a, b) => (b.score ?? 0) - (a.score ?? 0),
): (Row & PlayerResult)[] {
  const sorted = [...rows].sort(compare)
  const ranked = sorted.map((row) => ({
    ...row,
    rank: 1 + sorted.findIndex((other) => compare(other, row) === 0),
  }))
  const sharingFirst = ranked.filter(({ rank }) => rank === 1).length
  return ranked.map((row) => ({
    ...row,
    outcome: rows.length === 1 ? 'played' : outcomeAt(row.rank, sharingFirst),
  }))
}

/** Gives a whole team, or a lone player, the same outcome. */
export function shareOutcome(rows: readonly Score[], outcome: Outcome): PlayerResult[] {
  return rows.map((row) => ({ ...row, rank: 1, outcome }))
}

/** `part` of `whole` as a rounded percentage; 0 when there is no whole. */
export function percentage(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.round((100 * part) / whole)
}

/** Whoever resigned loses and comes last, whatever they had scored. */
export function placeResignedLast(result: GameResult, seats: readonly Seat[]): GameResult {
  const resigned = ({ playerId }: Score): number => Number(seatOf(seats, playerId)?.status === 'resigned')
  if (result.cooperative || !result.players.some(resigned)) return result
  const nobodyWon = result.players.every(({ outcome }) => outcome === 'lost' || outcome === 'played')
  const players = rankPlayers(result.players, (a, b) => resigned(a) - resigned(b) || a.rank - b.rank).map(
    (row): PlayerResult => (nobodyWon && row.rank === 1 ? { ...row, outcome: 'played' } : row),
  )
  return { ...result, players, headline: undefined }
}

export function resultOfAgreeing(seats: readonly Seat[], rows: Score[]): GameResult {
  const gone = ({ playerId }: Score): number =>
    Number(!seats.some((seat) => seat.playerId === playerId && isInGame(seat)))
  return { players: rankPlayers(rows, (a, b) => gone(a) - gone(b)), ending: 'agreement', unrated: true }
}

/** The result of a game that cannot go on because of who has gone, or null if it can. */
export function resultOfAbandoning(
  seats: readonly Seat[],
  minPlayers: number,
  cooperative: boolean,
  rows: () => Score[],
): GameResult | null {
  const staying = seats.filter(isInGame)
  if (minPlayers === 0 || staying.length === seats.length) return null
  const resigned = seats.filter(({ status }) => status === 'resigned')
  const lastOneWins = !cooperative && staying.length === 1 && resigned.length > 0
  if (lastOneWins) {
    const gone = ({ playerId }: Score): number => Number(playerId !== staying[0]?.playerId)
    return { players: rankPlayers(rows(), (a, b) => gone(a) - gone(b)), ending: 'resignation', unrated: true }
  }
  if (staying.length >= minPlayers && staying.some(({ bot }) => bot === null)) return null
  const players = shareOutcome(rows(), 'played').map((row): PlayerResult =>
    !cooperative && seats.length > 1 && seatOf(resigned, row.playerId)
      ? { ...row, rank: 2, outcome: 'lost' }
      : row,
  )
  return { players, headline: 'The game ended early', cooperative, unrated: true }
}
