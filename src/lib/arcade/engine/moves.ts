import * as z from 'zod'
import { randomId } from '@/lib/random-id'
import { parse } from '../protocol/parse'
import { refusal, type Refusal } from '../protocol/refusal'
import { GRACE_MS } from './absence'
import { NOT_PLAYING, NOTHING_TO_UNDO } from './advance'
import type { Action } from './entry'
import { openGameFile, readGameFile } from './game-file'
import { startFrom } from './loading'
import type { GameRules } from './manifest'
import { checkOffer, NO_OFFER, offerTo, whoMustAgree } from './offers'
import { isInGame, seatOf, type Seat } from './seat'
import { awaitedOf, type Play, type Session } from './session'
import type { OfferKind } from './turns'
import { moveRule, UNKNOWN_MOVE } from './validator'

export interface Move {
  type: string
  /** May be left out when the sender has only one seat that could move. */
  playerId?: string
  data?: unknown
  /** Made by the sender. A move whose id was seen before gets its first answer again. */
  id?: string
  /** The revision that the sender was looking at. If the player's turn or question began after it, the move is late. */
  step?: number
}

/** The sender of a move, as the room knows them. Nothing here comes from the move itself. */
export interface Actor {
  /** Matches `owner` on their seats. */
  id: string
  isHost: boolean
  /** In a class only the host may steer the game; in a family anybody may. */
  inClass: boolean
  /** Who would play if a game started now, in seat order. */
  lineup(): Seat[]
  /** Whether any of them has extra time. */
  isSlow?(): boolean
}

interface Asked {
  rules: GameRules
  session: Session
  move: Move
  actor: Actor
  now: number
}

type Decide = (asked: Asked) => Action | Refusal

const ONLY_HOST = refusal('not-allowed', 'Only the host can do that.')
const settingsSchema = z.record(z.string(), z.unknown(), 'Settings are sent as names with values.')

const owns = (actor: Actor, seat: Seat): boolean => seat.owner === actor.id

function checkSteering({ session, actor }: Asked): Refusal | undefined {
  if (actor.isHost) return undefined
  if (actor.inClass) return ONLY_HOST
  const { play } = session
  if (play && !play.result && !play.seats.some((seat) => owns(actor, seat)) && session.phase === 'playing') {
    return refusal('not-allowed', 'Only the host or a player can do that during a game.')
  }
}

const steering =
  (decide: Decide): Decide =>
  (asked) =>
    checkSteering(asked) ?? decide(asked)

function setConfig({ rules, session, move }: Asked): Action | Refusal {
  const changes = parse(settingsSchema, move.data, 'bad-settings')
  if (!changes.ok) return changes
  const unknown = Object.keys(changes.value).find(
    (name) => !Object.hasOwn(rules.validator.defaultConfig, name),
  )
  if (unknown !== undefined)
    return refusal('bad-settings', `This game has no setting called "${unknown.slice(0, 40)}".`)
  return { kind: 'config', config: { ...session.config, ...changes.value } }
}

function startGame({ session, actor }: Asked): Action {
  const lineup = actor.lineup()
  const first = session.phase === 'results' && lineup.length > 0 ? (session.rematches + 1) % lineup.length : 0
  const seats = [...lineup.slice(first), ...lineup.slice(0, first)]
  return {
    kind: 'start',
    seed: randomId(24),
    config: session.config,
    seats,
    ...(actor.isSlow?.() && { isSlow: true }),
  }
}

function ownSeat(play: Play, { move, actor }: Asked): Seat | Refusal {
  if (move.playerId !== undefined) {
    const seat = seatOf(play.seats, move.playerId)
    if (seat && owns(actor, seat)) return seat
  }
  const own = play.seats.filter((seat) => owns(actor, seat))
  if (own.length === 0) return refusal('not-your-seat', 'You are watching this game, so you cannot move.')
  if (move.playerId !== undefined) return refusal('not-your-seat', 'That is not your player.')
  const [only, another] = own.length === 1 ? own : own.filter(({ playerId }) => awaitedOf(play, playerId))
  return only && !another ? only : refusal('malformed', 'Say which of your players is moving.')
}

const duringPlay =
  (decide: (play: Play, asked: Asked) => Action | Refusal): Decide =>
  (asked) =>
    asked.session.phase === 'playing' && asked.session.play ? decide(asked.session.play, asked) : NOT_PLAYING

const resign = duringPlay((play, asked) => {
  const seat = ownSeat(play, asked)
  return 'ok' in seat ? seat : { kind: 'resign', playerId: seat.playerId }
})

const undo = duringPlay(({ undoTo, turns, seats }, { session, actor }) => {
  if (!actor.isHost) return ONLY_HOST
  const hasRival = seats.some((seat) => !seat.bot && isInGame(seat) && !owns(actor, seat))
  if (turns?.waits && !actor.inClass && hasRival && seats.some((seat) => owns(actor, seat)))
    return refusal('not-allowed', 'Ask to take it back: the others have to agree.')
  return undoTo === null ? NOTHING_TO_UNDO : { kind: 'undo', steps: session.revision - undoTo }
})

/** A teacher need not wait, nor need anybody for a player who is away or for their own. */
const passOver = (kind: 'skip' | 'stand-in'): Decide =>
  duringPlay((play, { move, actor, now }) => {
    const seat = seatOf(play.seats, move.playerId)
    if (!seat || seat.bot) return refusal('not-your-seat', 'That player is not in this game.')
    if (play.turns?.waits && !actor.inClass && !(kind === 'stand-in' && owns(actor, seat)))
      return refusal('not-allowed', `This game waits for ${seat.name}.`)
    const atOnce = actor.inClass || seat.status === 'away' || (kind === 'stand-in' && owns(actor, seat))
    const wait = (awaitedOf(play, seat.playerId)?.activeAt ?? now) + GRACE_MS - now
    if (atOnce || wait <= 0) return { kind, playerId: seat.playerId }
    return refusal('not-allowed', `Give ${seat.name} ${Math.ceil(wait / 1000)} more seconds.`)
  })

const takeBack = ({ turns }: Play, { revision }: Session, playerId: string): Action => ({
  kind: 'undo',
  steps: revision - (turns?.takeBackTo[playerId] ?? revision),
})

const offer = (kind: OfferKind): Decide =>
  duringPlay((play, asked) => {
    const seat = ownSeat(play, asked)
    if ('ok' in seat) return seat
    const { playerId } = seat
    if (kind === 'draw' && asked.rules.validator.isCooperative?.(asked.session.config))
      return refusal('not-allowed', 'You are all on one side.')
    const needsNobody = kind === 'take-back' && whoMustAgree(play, playerId).length === 0
    return (
      checkOffer(play, kind, playerId) ??
      (needsNobody ? takeBack(play, asked.session, playerId) : { kind: 'offer', offer: kind, playerId })
    )
  })

const reply = (accepts: boolean): Decide =>
  duringPlay((play, asked) => {
    const seat = ownSeat(play, asked)
    if ('ok' in seat) return seat
    const standing = offerTo(play, seat.playerId)
    if (!standing || (asked.move.step ?? Infinity) < standing.since) return NO_OFFER
    const settlesIt = accepts && standing.kind === 'take-back' && standing.waitingFor.length === 1
    return settlesIt
      ? takeBack(play, asked.session, standing.by)
      : { kind: 'reply', accepts, playerId: seat.playerId }
  })

function loadGame({ rules, session, move, actor }: Asked): Action | Refusal {
  if (session.phase === 'playing') return refusal('wrong-phase', 'Go back to setup to load a game.')
  const file = readGameFile(typeof move.data === 'string' ? move.data : '')
  if (!file.ok) return file
  if (file.game !== rules.manifest.name)
    return refusal('bad-settings', `That is a game of "${file.game}". Change to that game first.`)
  const opened = openGameFile(rules, file)
  if (!opened.ok) return opened
  const { play } = opened.session
  if (!play || play.result)
    return refusal('wrong-phase', 'That game is over. Open it as a replay, and play on from any move.')
  return startFrom(opened.entries, play.seats, actor.lineup(), randomId(24))
}

/** The moves that can go back in the log, which has to be read first. */
export const GOING_BACK: readonly string[] = ['UNDO', 'ASK_TAKE_BACK', 'ACCEPT_OFFER']

/** The moves that every game has. */
export const STANDARD_MOVES = {
  SET_CONFIG: steering(setConfig),
  START_GAME: steering(startGame),
  REMATCH: steering((asked) =>
    asked.session.phase === 'results'
      ? startGame(asked)
      : refusal('wrong-phase', 'A rematch follows a finished game.'),
  ),
  PAUSE_GAME: steering(() => ({ kind: 'pause' })),
  RESUME_GAME: steering(() => ({ kind: 'resume' })),
  GO_TO_SETUP: steering(() => ({ kind: 'setup' })),
  SKIP_TURN: steering(passOver('skip')),
  STAND_IN: steering(passOver('stand-in')),
  RESIGN: resign,
  UNDO: undo,
  OFFER_DRAW: offer('draw'),
  ASK_TAKE_BACK: offer('take-back'),
  ACCEPT_OFFER: reply(true),
  DECLINE_OFFER: reply(false),
  LOAD_GAME: steering(loadGame),
} satisfies Record<string, Decide>

type StandardMoveType = keyof typeof STANDARD_MOVES

const isStandard = (type: string): type is StandardMoveType => Object.hasOwn(STANDARD_MOVES, type)

const gameMove = duringPlay((play, asked) => {
  const { rules, actor } = asked
  const { type, data, step } = asked.move
  if (moveRule(rules.validator, type)?.by === 'host') {
    return actor.isHost ? { kind: 'move', type, playerId: null, data } : ONLY_HOST
  }
  const seat = ownSeat(play, asked)
  if ('ok' in seat) return seat
  const canBeLate = rules.validator.lateMoves?.includes(type) ?? true
  const since = (canBeLate ? awaitedOf(play, seat.playerId)?.since : undefined) ?? play.startedAt
  if (step !== undefined && step < since)
    return refusal('stale', 'That came too late: the game has moved on.')
  return { kind: 'move', type, playerId: seat.playerId, data }
})

/** Checks that the sender may make this move, and says what it does. The game's own rules judge it next. */
export function decide(asked: Asked): Action | Refusal {
  const { type } = asked.move
  if (isStandard(type)) return STANDARD_MOVES[type](asked)
  return moveRule(asked.rules.validator, type) ? gameMove(asked) : UNKNOWN_MOVE
}
