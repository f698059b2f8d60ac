import { phrase } from '@/lib/language/phrase'
import type { Looks } from '@/lib/players/looks'

export const BOT_LEVELS = ['easy', 'medium', 'hard'] as const
export type BotLevel = (typeof BOT_LEVELS)[number]

/** `away` has lost its connection and is waited for; `left` and `resigned` are passed over. */
export const SEAT_STATUSES = ['here', 'away', 'left', 'resigned'] as const
export type SeatStatus = (typeof SEAT_STATUSES)[number]

/** A player's or a bot's place in a game. */
export interface Seat extends Looks {
  playerId: string
  /** The device that moves for this seat. Seats with one owner share a screen; a bot has none. */
  owner: string | null
  bot: BotLevel | null
  status: SeatStatus
  /** A bot is playing this seat until its player is back. */
  standIn: boolean
  /** It has `left` by the host's doing. */
  wasRemoved?: true
  /** The child has moved to another device, where they are this player. */
  continuedAs?: string
  /** It starts with half the time on a chess clock, and gets none added. */
  isBerserk?: true
  /** From 0: their teacher's group. It is there only while the game's setting `teams` is `groups`. */
  team?: number
}

/** The seats that children took on a new device, before they were given their old ones. */
export function stopgapsIn(seats: readonly Seat[]): string[] {
  const ids = new Set(seats.flatMap(({ continuedAs }) => continuedAs ?? []))
  return seats.flatMap(({ playerId, status }) => (ids.has(playerId) && status === 'left' ? playerId : []))
}

/** The name on the seat of a player who has been deleted. */
export const NOBODY = phrase('Someone')

export function isInGame(seat: Seat): boolean {
  return seat.status === 'here' || seat.status === 'away'
}

/** Whether somebody, or a bot, can be expected to move for this seat. */
export function isPresent(seat: Seat): boolean {
  return seat.status === 'here' || (seat.standIn && seat.status === 'away')
}

export function seatOf(seats: readonly Seat[], playerId: string | null | undefined): Seat | undefined {
  return seats.find((seat) => seat.playerId === playerId)
}

/** The next player in seat order who is still in the game; the same one when nobody else is. */
export function nextPlayer(seats: readonly Seat[], playerId: string): string {
  const after = seats.findIndex((seat) => seat.playerId === playerId) + 1
  return [...seats.slice(after), ...seats.slice(0, after)].find(isInGame)?.playerId ?? playerId
}

/** Who starts. Seats reach a game already rotated, so this changes with each rematch. */
export function firstPlayer(seats: readonly Seat[]): string {
  const [first] = seats
  if (!first) throw new Error('A game has at least one seat.')
  return first.playerId
}

/** A record with a value for each seat, such as its score. */
export function forEachPlayer<Value>(
  seats: readonly Seat[],
  make: (seat: Seat) => Value,
): Record<string, Value> {
  return Object.fromEntries(seats.map((seat) => [seat.playerId, make(seat)]))
}
