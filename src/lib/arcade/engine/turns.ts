import { seatOf, type Seat } from '../game/seat'
import type { Timer } from '../game/timers'
import { waitsForPlayers, type TurnConfig } from '../game/turn-settings'

/** A player whose move the game is waiting for. */
export interface Awaited {
  playerId: string
  step: string | number | null
  /** The revision at which this step began. A move made on an earlier one is late. */
  since: number
  /** The game time of the step's start or of the player's last move, whichever is later. */
  activeAt: number
}

export const OFFER_KINDS = ['draw', 'take-back'] as const
export type OfferKind = (typeof OFFER_KINDS)[number]

export interface Offer {
  kind: OfferKind
  by: string
  /** The revision that made it. */
  since: number
  /** Those who have yet to agree. */
  waitingFor: readonly string[]
}

export interface Clocks {
  /** Milliseconds that each player had at game time `at`. Those whose turn it is have been using theirs since. */
  left: Readonly<Record<string, number>>
  at: number
  /** It is their turn too, but their clock stands until the screen that they share is passed to them. */
  waiting?: readonly string[]
}

/** An offer that was turned down, until whoever made it moves. */
export type Declined = Pick<Offer, 'kind' | 'by'>

/** What the engine keeps for a turn-based game. */
export interface Turns {
  clocks: Clocks | null
  /** See `waitsForPlayers`. */
  waits: boolean
  offer: Offer | null
  declined?: Declined
  /** What each player has offered since their last move. */
  offered: Readonly<Record<string, readonly OfferKind[]>>
  /** The revision before each person's last move. */
  takeBackTo: Readonly<Record<string, number>>
  ending: 'time' | 'every-flag' | 'agreement' | null
}

export const FLAG_TIMER = '@flag'

export function startTurns(
  { turnClock, clockSeconds = 0 }: TurnConfig,
  seats: readonly Seat[],
): Turns | undefined {
  if (!turnClock) return undefined
  const left = Object.fromEntries(
    seats.map(({ playerId, isBerserk }) => [playerId, clockSeconds * (isBerserk ? 500 : 1000)]),
  )
  const clocks = turnClock === 'timed' ? { left, at: 0 } : null
  return {
    clocks,
    waits: waitsForPlayers({ turnClock }),
    offer: null,
    offered: {},
    takeBackTo: {},
    ending: null,
  }
}

/** Charges those who were awaited for the time since, and gives the increment to each whose turn is over. */
export function runClocks(
  { left, at, waiting }: Clocks,
  { clockSeconds = 0, clockIncrement = 0 }: TurnConfig,
  now: number,
  [before, after]: [readonly Awaited[], readonly Awaited[]],
  seats: readonly Seat[],
): Clocks {
  const next = { ...left }
  for (const { playerId } of after) next[playerId] ??= clockSeconds * 1000
  for (const { playerId, since } of before) {
    const used = waiting?.includes(playerId) ? 0 : Math.max(0, now - at)
    const remaining = Math.max(0, (next[playerId] ?? 0) - used)
    const goesOn = after.some((awaited) => awaited.playerId === playerId && awaited.since === since)
    const getsNone = goesOn || remaining === 0 || seatOf(seats, playerId)?.isBerserk
    next[playerId] = getsNone ? remaining : remaining + clockIncrement * 1000
  }
  return { left: next, at: now }
}

export function waitingToLook(awaited: readonly Awaited[], seats: readonly Seat[]): string[] {
  const owners = awaited.map(({ playerId }) => seatOf(seats, playerId)?.owner)
  return awaited.flatMap(({ playerId }, index) =>
    owners[index] && owners.indexOf(owners[index]) < index ? playerId : [],
  )
}

export function flagOf({ left, at, waiting }: Clocks, playerId: string): Timer | undefined {
  if (waiting?.includes(playerId)) return undefined
  return { name: FLAG_TIMER, key: playerId, due: at + (left[playerId] ?? 0) }
}

export function flagsFallen(clocks: Clocks, awaited: readonly Awaited[], now: number): string[] {
  return awaited.flatMap(({ playerId }) =>
    (flagOf(clocks, playerId)?.due ?? Infinity) <= now ? playerId : [],
  )
}

/** Moving on is how an offer is passed over. One's own move leaves one's own offer of a draw standing. */
export function afterMove(turns: Turns, playerId: string, before: number | null): Turns {
  const { offer, offered, takeBackTo } = turns
  const passesOver = offer?.waitingFor.includes(playerId)
  const declined = offer && passesOver ? { kind: offer.kind, by: offer.by } : turns.declined
  return {
    ...turns,
    offer: offer?.kind === 'draw' && !passesOver ? offer : null,
    declined: declined?.by === playerId ? undefined : declined,
    offered: offered[playerId] ? { ...offered, [playerId]: [] } : offered,
    takeBackTo: before === null ? takeBackTo : { ...takeBackTo, [playerId]: before },
  }
}
