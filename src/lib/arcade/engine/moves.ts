import * as z from 'zod'
import { phrase } from '@/lib/language/phrase'
import { decksIn } from '@/lib/questions/source-parts'
import { randomId } from '@/lib/random-id'
import { LIMITS } from '../protocol/limits'
import { parse } from '../protocol/parse'
import { refusal, type Refusal } from '../protocol/refusal'
import { GRACE_MS } from './absence'
import { ALREADY_PLAYING, NOT_PLAYING, NOTHING_TO_UNDO, TOO_MANY_UNDOS } from './advance'
import { EDITION, type Action } from './entry'
import type { GameRules } from '../game/manifest'
import { checkOffer, NO_OFFER, offerTo, whoMustAgree } from './offers'
import { seedHashOf } from './replay-id'
import { isInGame, seatOf, type Seat } from '../game/seat'
import { awaitedOf, type Play, type Session } from './session'
import type { OfferKind } from './turns'
import { moveRule, UNKNOWN_MOVE } from '../game/validator'
import { pinOf, rulesFor } from '../game/versions'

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
  /** The host leads the room, as a teacher does: nobody else may steer, and nobody is waited for. */
  isLed: boolean
  /** Who would play if a game started now, in seat order. */
  lineup(): Seat[]
  /** Whether any of them has extra time. */
  isSlow?(): boolean
  /** Whether any of them needs there to be no timer. */
  isUntimed?(): boolean
}

/** A request to load a game, from somebody who may. The file has yet to be opened. */
export interface Loading {
  kind: 'loading'
  file: string
  lineup: readonly Seat[]
}

interface Asked {
  rules: GameRules
  session: Session
  move: Move
  actor: Actor
  now: number
}

type Decide = (asked: Asked) => Action | Loading | Refusal

const ONLY_HOST = refusal('not-allowed', phrase('Only the host can do that.'))
const settingsSchema = z.record(z.string(), z.unknown(), phrase('Settings are sent as names with values.'))

const owns = (actor: Actor, seat: Seat): boolean => seat.owner === actor.id

function checkSteering({ session, actor }: Asked): Refusal | undefined {
  if (actor.isHost) return undefined
  if (actor.isLed) return ONLY_HOST
  const { play } = session
  if (play && !play.result && !play.seats.some((seat) => owns(actor, seat)) && session.phase === 'playing') {
    return refusal('not-allowed', phrase('Only the host or a player can do that during a game.'))
  }
}

const steering =
  (decide: Decide): Decide =>
  (asked) =>
    checkSteering(asked) ?? decide(asked)

/** An installed game's version may have changed since its settings were chosen. */
function settingsNow({ validator, pinned }: GameRules, { config }: Session): object {
  return pinned ? (validator.config.safeParse(config).data ?? validator.defaultConfig) : config
}

function setConfig({ rules, session, move, actor }: Asked): Action | Refusal {
  const changes = parse(settingsSchema, move.data, 'bad-settings')
  if (!changes.ok) return changes
  const unknown = Object.keys(changes.value).find(
    (name) => !Object.hasOwn(rules.validator.defaultConfig, name),
  )
  if (unknown !== undefined)
    return refusal(
      'bad-settings',
      phrase('This game has no setting called "{unknown}".', { unknown: unknown.slice(0, 40) }),
    )
  const { validator, supplier } = rules
  const config = {
    ...settingsNow(rules, session),
    ...(validator.adjustSettings?.(changes.value) ?? changes.value),
  }
  const parsed = parse(validator.config, config, 'bad-settings')
  if (!parsed.ok) return parsed
  const decksOf = (settings: object): string =>
    [supplier?.deckId?.(settings), ...decksIn(supplier?.source?.(settings))].filter(Boolean).join()
  return (
    supplier?.check?.(parsed.value) ?? {
      kind: 'config',
      config,
      ...pinOf(rules),
      ...(decksOf(parsed.value) !== decksOf(session.config) && { deckChosenBy: actor.id }),
    }
  )
}

function startGame({ rules, session, actor }: Asked): Action | Refusal {
  if (session.phase === 'playing') return ALREADY_PLAYING
  const lineup = actor.lineup()
  const first = session.phase === 'results' && lineup.length > 0 ? (session.rematches + 1) % lineup.length : 0
  const seats = [...lineup.slice(first), ...lineup.slice(0, first)]
  const [seed, config] = [randomId(24), settingsNow(rules, session)]
  return {
    kind: 'start',
    edition: EDITION,
    version: rules.validator.version,
    ...pinOf(rules),
    seed,
    seedHash: seedHashOf(seed),
    config: actor.isUntimed?.() ? { ...config, ...rules.manifest.untimed } : config,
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
  if (own.length === 0)
    return refusal('not-your-seat', phrase('You are watching this game, so you cannot move.'))
  if (move.playerId !== undefined) return refusal('not-your-seat', phrase('That is not your player.'))
  const [only, another] = own.length === 1 ? own : own.filter(({ playerId }) => awaitedOf(play, playerId))
  return only && !another ? only : refusal('malformed', phrase('Say which of your players is moving.'))
}

const duringPlay =
  (decide: (play: Play, asked: Asked) => Action | Refusal): Decide =>
  (asked) =>
    asked.session.phase === 'playing' && asked.session.play ? decide(asked.session.play, asked) : NOT_PLAYING

const resign = duringPlay((play, asked) => {
  const seat = ownSeat(play, asked)
  return 'ok' in seat ? seat : { kind: 'resign', playerId: seat.playerId }
})

function goBack({ undos = 0 }: Play, { revision }: Session, to: number | null | undefined): Action | Refusal {
  if (undos >= LIMITS.undosPerGame) return TOO_MANY_UNDOS
  return typeof to === 'number' ? { kind: 'undo', steps: revision - to } : NOTHING_TO_UNDO
}

/** With `{ own: true }` it goes back to before the host's last move, past whatever the players have done since. */
const undo = duringPlay((play, { session, actor, move }) => {
  const { turns, seats } = play
  if (!actor.isHost) return ONLY_HOST
  const hasRival = seats.some((seat) => !seat.bot && isInGame(seat) && !owns(actor, seat))
  if (turns?.waits && !actor.isLed && hasRival && seats.some((seat) => owns(actor, seat)))
    return refusal('not-allowed', phrase('Ask to take it back: the others have to agree.'))
  return goBack(play, session, Object(move.data).own === true ? play.hostUndoTo : play.undoTo)
})

/** A teacher need not wait, nor need anybody for a player who is away or for their own. */
const passOver = (kind: 'skip' | 'stand-in'): Decide =>
  duringPlay((play, { move, actor, now }) => {
    const seat = seatOf(play.seats, move.playerId)
    if (!seat || seat.bot) return refusal('not-your-seat', phrase('That player is not in this game.'))
    if (play.turns?.waits && !actor.isLed && !(kind === 'stand-in' && owns(actor, seat)))
      return refusal('not-allowed', phrase('This game waits for {name}.', { name: seat.name }))
    const atOnce = actor.isLed || seat.status === 'away' || (kind === 'stand-in' && owns(actor, seat))
    const wait = (awaitedOf(play, seat.playerId)?.activeAt ?? now) + GRACE_MS - now
    if (atOnce || wait <= 0) return { kind, playerId: seat.playerId }
    return refusal(
      'not-allowed',
      phrase('Give {name} {wait} more seconds.', { name: seat.name, wait: Math.ceil(wait / 1000) }),
    )
  })

const takeBack = (play: Play, session: Session, playerId: string): Action | Refusal =>
  goBack(play, session, play.turns?.takeBackTo[playerId])

const offer = (kind: OfferKind): Decide =>
  duringPlay((play, asked) => {
    const seat = ownSeat(play, asked)
    if ('ok' in seat) return seat
    const { playerId } = seat
    if (kind === 'draw' && asked.rules.validator.isCooperative?.(asked.session.config))
      return refusal('not-allowed', phrase('You are all on one side.'))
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

/** Its data is a file's text, or `{ file, replace: true }` to end the game that is on, once the file has opened. */
function loadGame({ session, move: { data }, actor }: Asked): Loading | Refusal {
  const { file, replace } = typeof data === 'string' ? { file: data, replace: false } : Object(data)
  if (session.phase === 'playing' && replace !== true)
    return refusal('wrong-phase', phrase('Go back to setup to load a game.'))
  return { kind: 'loading', file: typeof file === 'string' ? file : '', lineup: actor.lineup() }
}

/** The moves that every game has. */
export const STANDARD_MOVES = {
  SET_CONFIG: steering(setConfig),
  START_GAME: steering(startGame),
  REMATCH: steering((asked) =>
    asked.session.phase === 'results'
      ? startGame(asked)
      : refusal('wrong-phase', phrase('A rematch follows a finished game.')),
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
    return refusal('stale', phrase('That came too late: the game has moved on.'))
  return { kind: 'move', type, playerId: seat.playerId, data }
})

/** Checks that the sender may make this move, and says what it does. The game's own rules judge it next. */
export function decide(asked: Asked): Action | Loading | Refusal {
  const { type } = asked.move
  if (isStandard(type)) return STANDARD_MOVES[type](asked)
  const rules = rulesFor(asked.rules, asked.session.play)
  return moveRule(rules.validator, type)
    ? gameMove(rules === asked.rules ? asked : { ...asked, rules })
    : UNKNOWN_MOVE
}
