import type { Entry } from '@/lib/arcade/engine/entry'
import type { Ending } from '@/lib/arcade/game/result'
import { phrase } from '@/lib/language/phrase'
import type { Looks } from '@/lib/players/looks'
import type { Phrase } from './phrases'
import type { Settings } from './terms'
import type { Entrant, Format } from './tournaments/field'
import type { Standing } from './tournaments/standings'

export const TYPED_PLACES = ['match', 'tournament', 'study', 'member'] as const
export type TypedPlace = (typeof TYPED_PLACES)[number]

export const TYPED_PLACE_WORDS: Record<TypedPlace, string> = {
  match: phrase('in games'),
  tournament: phrase('in tournaments'),
  study: phrase('in studies'),
  member: phrase('between members'),
}

export const REPORT_REASONS = ['unkind', 'cheating', 'stalling', 'name', 'other'] as const
export type ReportReason = (typeof REPORT_REASONS)[number]

export type MemberStatus = 'in' | 'waiting' | 'left' | 'removed' | 'banned'
export type Tie = 'follows' | 'blocks'

export type Face = Looks & { id: string }

export interface ClubSummary {
  id: string
  name: string
  isLeader: boolean
  /** This user's players who are in it, or who wait to be let in. */
  players: (Face & { isWaiting: boolean })[]
}

export interface ClubSettings {
  name: string
  description: string
  joinPolicy: 'open' | 'approval'
  hidesRatings: boolean
  typedIn: TypedPlace[]
}

export interface TermsView {
  game: string
  /** The game's name, with its variant. */
  title: string
  config: Settings
  isRated: boolean
}

/** `forfeit` is by not turning up. A game that is `stopped` has no winner, and one that is `decided` a leader's. */
export type MatchEnding = Ending | 'bye' | 'forfeit' | 'stopped' | 'decided' | 'voided'

export interface MatchView extends TermsView {
  id: string
  clubId: string
  tournamentId: string | null
  /** Whoever moves first comes first. */
  players: Face[]
  room: string | null
  status: 'waiting' | 'playing' | 'over'
  /** The first player's. */
  score: number | null
  ending: MatchEnding | null
  /** One side never moved. */
  isAborted: boolean
  replayId: string | null
  finishedAt: number | null
}

export interface MatchDetail extends MatchView {
  isLeader: boolean
  mine: string[]
  /** Until whoever has not come loses. */
  msToForfeit: number | null
  /** By player. Empty where ratings are hidden. */
  ratingChanges: Record<string, { rating: number; change: number }>
  canBeAnalysed: boolean
}

export interface ChallengeView extends TermsView {
  id: string
  clubId: string
  kind: 'direct' | 'open' | 'queue'
  from: Face
  to: Face | null
  minRating: number | null
  maxRating: number | null
  isDeclined: boolean
}

export interface TournamentSummary extends TermsView {
  id: string
  name: string
  format: Format
  status: 'waiting' | 'playing' | 'finished'
}

export interface StudySummary {
  id: string
  name: string
  isOpen: boolean
  isPresented: boolean
  mayEdit: boolean
}

export interface ClubView extends ClubSettings {
  id: string
  isLeader: boolean
  /** This user's players in it. */
  mine: string[]
  /** For leaders. */
  desk: { code: string; joinUrl: string; isClass: boolean; toDo: number } | null
  members: (Face & { title: string; isHere: boolean })[]
  challenges: ChallengeView[]
  /** The best first. */
  playing: MatchView[]
  recent: MatchView[]
  tournaments: TournamentSummary[]
  studies: StudySummary[]
}

export interface BoardRow {
  player: Face
  place: number
  value: number
  isProvisional?: boolean
}

export interface Boards {
  title: string
  rating: BoardRow[]
  wins: BoardRow[]
  improved: BoardRow[]
}

export interface RatingView {
  game: string
  variant: string
  title: string
  rating: number
  deviation: number
  isProvisional: boolean
  games: number
}

export interface Tally {
  won: number
  drawn: number
  lost: number
}

export interface Profile extends Face {
  title: string
  bio: string
  /** The oldest first, and ending with today's. */
  ratings: (RatingView & { graph: number[] })[]
  totals: Tally
  /** The profile's own score against each of the viewer's players, or on one's own against everybody. */
  headToHead: (Tally & { opponent: Face })[]
  recent: MatchView[]
  /** By the viewer's player. */
  ties: Record<string, Tie>
  /** For leaders and the member. */
  muted: { until: number; reason: string } | null
}

export interface TournamentView extends TournamentSummary {
  clubId: string
  clubName: string
  isLeader: boolean
  mine: string[]
  round: number
  /** Null in an arena. */
  rounds: number | null
  minutes: number | null
  allowsBerserk: boolean
  /** Until the next round, or an arena's end. */
  msLeft: number | null
  finishedAt: number | null
  pairings: (Pick<MatchView, 'id' | 'status' | 'score' | 'ending'> & {
    round: number
    playerIds: string[]
    room?: string
  })[]
  standings: (Standing &
    Pick<Entrant, 'status'> & { player: Face; isBerserk: boolean; isMissing: boolean; isOut: boolean })[]
}

export interface Message {
  id: string
  /** Null for a leader. */
  from: Face | null
  phrase: Phrase | null
  text: string | null
  isSpectator: boolean
  at: number
}

export interface TalkView {
  messages: Message[]
  /** Members may type here, and so leaders can read it. */
  isTyped: boolean
  muted: Profile['muted']
}

export type OverheardMessage = Message & { place: string; to: Face | null; isHidden: boolean }

export interface DeskView {
  outsiders: (Face & { status: MemberStatus; reason: string })[]
  reports: {
    id: string
    by: Face
    about: Face
    reason: ReportReason
    matchId: string | null
    message: Message | null
    at: number
  }[]
  talk: OverheardMessage[]
  log: { id: string; by: string; act: string; about: Face | null; detail: string; at: number }[]
}

export type Notice = { id: string; clubId: string; player: Face; from: Face } & (
  | { kind: 'challenge'; challenge: ChallengeView }
  | { kind: 'game' | 'turn' | 'watch'; room: string; isWaiting: boolean }
  | { kind: 'message' }
)

export interface ClassClubView {
  club: { id: string; name: string } | null
  /** The other clubs that its pupils may join. */
  allowed: { id: string; name: string }[]
}

export interface StudyMove {
  id: string
  /** A move's id, or the chapter's for a first move. */
  after: string
  entry: Entry
}

export interface Chapter {
  id: string
  name: string
  game: string
  version: number
  /** The entries up to the position that it starts from. */
  opening: Entry[]
  /** Of the moves after one position, the first is the main line. */
  moves: StudyMove[]
}

export interface StudyView extends StudySummary {
  clubId: string
  revision: number
  isOwner: boolean
  contributors: string[]
  chapters: Pick<Chapter, 'id' | 'name'>[]
  presented: { chapterId: string; moveId: string } | null
  /** The moves, and the chapters' starts, that have notes. */
  noted: string[]
}
