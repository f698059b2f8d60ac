import { phrase } from '@/lib/language/phrase'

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

/** How somebody came to play only part of a game. */
export const PART_WORDS = {
  late: phrase('Came late'),
  'stood-in': phrase('A bot played a part'),
  left: phrase('Left early'),
  removed: phrase('Was removed'),
  resigned: phrase('Did not finish'),
}
export type Part = keyof typeof PART_WORDS

export interface PlayerResult extends Score {
  rank: number
  outcome: Outcome
  /** Set by the engine. Such a row sets no personal best. */
  part?: Part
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

/** How any game ended. `abandoned` is one that too few stayed for. */
export type Ending = 'rules' | 'abandoned' | NonNullable<GameResult['ending']>

export const hasGone = ({ part }: PlayerResult): boolean =>
  part === 'left' || part === 'removed' || part === 'resigned'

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
