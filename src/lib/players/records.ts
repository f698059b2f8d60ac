import type { Ending, Outcome } from '@/lib/arcade/game/result'

export interface Tally {
  played: number
  won: number
  lost: number
  drawn: number
  /** The mean percentage, over the games that measure one. */
  accuracy: number | null
}

/** One player's part in one finished game. */
export interface PastGame {
  /** Its replay is at /replay/ID. */
  id: string
  game: string
  finishedAt: number
  outcome: Outcome
  score: number | null
  accuracy: number | null
  /** Milliseconds played, without pauses. */
  duration: number
  playerCount: number
  /** These three are null for a game that was played on 0.1.0. */
  botCount: number | null
  /** `hot-seat`, or a kind of room. */
  playedIn: string | null
  ending: Ending | null
  /** The other player of two. Null in any other game, and in one that was played before 0.3.0. */
  opponentId: string | null
  /** Played with help or cut short, so it set no best. */
  unrated: boolean
}

export interface GameRecord extends Tally {
  game: string
  /** The quickest win, in milliseconds. */
  bestTime: number | null
  bestScore: number | null
  scoreLabel: string | null
  /** The latest games, newest first. */
  recent: PastGame[]
}

export interface PlayerRecords extends Tally {
  /** The most played game; of equals, the one played last. */
  favourite: string | null
  /** The favourite first. */
  games: GameRecord[]
  /** The latest games of any kind, newest first. */
  recent: PastGame[]
}
