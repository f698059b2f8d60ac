import { phrase } from '@/lib/language/phrase'
import { STANDARD_MOVES } from '../engine/moves'
import { refusal, type Refusal } from '../protocol/refusal'
import type { RoomKind, RoomView } from './view'

/** What a finished game can count towards. */
export type Count = 'records' | 'answers' | 'markbook' | 'ratings'

/** Where a game was played. */
export interface PlayedIn {
  kind: PolicyName | 'hot-seat'
  countsFor: readonly Count[]
  /** The class whose own room it is. */
  classId?: string
  filesEachAnswer?: boolean
}

export const HOT_SEAT: PlayedIn = { kind: 'hot-seat', countsFor: ['records', 'answers'] }

/** How a kind of room behaves. Code asks this, and never which kind a room is. */
export interface RoomPolicy extends Pick<RoomView, 'steeredBy' | 'isDiscreet'> {
  /** People come in by its code, and find it among their rooms. Otherwise the arcade admits them. */
  hasDoor: boolean
  /**
   * `passed-on` goes to somebody who is here, and the room outlives its owner. `fixed` stays with the owner, on all
   * their devices. `lone-member` is nobody while there are two, so that neither has a host's moves against the other.
   */
  host: 'passed-on' | 'fixed' | 'lone-member' | 'nobody'
  /** Members have no commands, and of the moves that every game has only these. */
  restriction?: { standardMoves: readonly string[]; refusal: Refusal }
  /** Nobody is passed over for being away, and the clock runs even while nobody is connected. */
  clockAlwaysRuns?: true
  /** It is a club's game, which the club's members and leaders may watch. */
  isInClub?: true
  /** The host's moves that any member may make, so that a game which waits for a host goes on without one. */
  lentMoves?: readonly string[]
  countsFor: readonly Count[]
  /** Answers go on the record as they are given, and not when the game ends. */
  filesEachAnswer?: boolean
}

const POLICIES = {
  family: {
    hasDoor: true,
    steeredBy: 'members',
    host: 'passed-on',
    isDiscreet: false,
    countsFor: ['records', 'answers'],
  },
  class: {
    hasDoor: true,
    steeredBy: 'host',
    host: 'fixed',
    isDiscreet: true,
    countsFor: ['records', 'answers', 'markbook'],
  },
  assignment: {
    hasDoor: false,
    steeredBy: 'arcade',
    host: 'nobody',
    restriction: {
      standardMoves: [],
      refusal: refusal('not-allowed', phrase('That cannot be done in set work.')),
    },
    lentMoves: ['GO_ON'],
    isDiscreet: false,
    countsFor: ['records', 'answers', 'markbook'],
    filesEachAnswer: true,
  },
  table: {
    hasDoor: false,
    steeredBy: 'arcade',
    host: 'nobody',
    restriction: {
      standardMoves: ['REMATCH', 'RESIGN', 'SKIP_TURN', 'OFFER_DRAW', 'ACCEPT_OFFER', 'DECLINE_OFFER'],
      refusal: refusal('not-allowed', phrase('Only the host can do that.')),
    },
    lentMoves: ['GO_ON'],
    isDiscreet: false,
    countsFor: ['records', 'answers', 'markbook'],
  },
  break: {
    hasDoor: false,
    steeredBy: 'arcade',
    host: 'lone-member',
    restriction: {
      // A classmate who does not move can still be skipped.
      standardMoves: ['SKIP_TURN'],
      refusal: refusal('not-allowed', phrase('That cannot be done during a break.')),
    },
    isDiscreet: false,
    countsFor: ['records', 'answers'],
  },
  match: {
    hasDoor: false,
    steeredBy: 'arcade',
    host: 'nobody',
    restriction: {
      standardMoves: ['RESIGN', 'OFFER_DRAW', 'ACCEPT_OFFER', 'DECLINE_OFFER'],
      refusal: refusal('not-allowed', phrase('That cannot be done in a club game.')),
    },
    isDiscreet: false,
    clockAlwaysRuns: true,
    isInClub: true,
    countsFor: ['records', 'answers', 'ratings'],
  },
} satisfies Record<string, RoomPolicy>

export type PolicyName = keyof typeof POLICIES

export function policyOf({ kind }: { kind: PolicyName }): RoomPolicy {
  return POLICIES[kind]
}

export function playedIn(room: { kind: PolicyName; classId?: string }): PlayedIn {
  const { countsFor, filesEachAnswer } = policyOf(room)
  return { kind: room.kind, classId: room.classId, countsFor, filesEachAnswer }
}

/** Clients know two kinds of room. They are told of the others by what their policies say. */
export function kindShown(room: { kind: PolicyName }): RoomKind {
  return policyOf(room).steeredBy === 'host' ? 'class' : 'family'
}

export function checkRestriction({ restriction }: RoomPolicy, moveType: string): Refusal | undefined {
  const isKept = restriction && Object.hasOwn(STANDARD_MOVES, moveType)
  return isKept && !restriction.standardMoves.includes(moveType) ? restriction.refusal : undefined
}
