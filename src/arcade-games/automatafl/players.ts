import type { Square } from 'abacade/sdk/grid'
import {
  isInGame,
  phrase,
  rankPlayers,
  type GameResult,
  type ReadContext,
  type Seat,
} from 'abacade/sdk/rules'
import { cornersOf } from './board'
import type { Config } from './config'
import type { Order, State } from './types'

/** Missing this many rounds running counts as resigning. */
const MOST_MISSED = 3

export const orderOf = (orders: readonly Order[], playerId?: string): Order | undefined =>
  orders.find((order) => order.playerId === playerId)

export const hasDroppedOut = ({ missed }: State, playerId: string): boolean =>
  missed.filter((miss) => miss.playerId === playerId).length >= MOST_MISSED

export const playersOf = (state: State, seats: readonly Seat[]): Seat[] =>
  seats.filter((seat) => isInGame(seat) && !hasDroppedOut(state, seat.playerId))

/** The corners that still count, by whose they are. */
export function goalsOf(state: State, seats: readonly Seat[]): { seat: Seat; corners: Square[] }[] {
  return playersOf(state, seats).map((seat) => ({
    seat,
    corners: cornersOf(seats.indexOf(seat), seats.length),
  }))
}

export function awaited(state: State, { seats }: ReadContext<Config>): string[] {
  return playersOf(state, seats)
    .map(({ playerId }) => playerId)
    .filter((playerId) => !orderOf(state.entered, playerId) && !orderOf(state.locked, playerId))
}

export function result(state: State, { seats, config }: ReadContext<Config>): GameResult | null {
  const staying = playersOf(state, seats).map(({ playerId }) => playerId)
  const wonBy = (winners: string[]): GameResult['players'] =>
    rankPlayers(
      seats.map(({ playerId }) => ({ playerId, score: null })),
      (a, b) => Number(winners.includes(b.playerId)) - Number(winners.includes(a.playerId)),
    )
  if (state.winner) return { players: wonBy([state.winner]) }
  if (staying.length < 2 && seats.some(({ playerId }) => hasDroppedOut(state, playerId)))
    return { players: wonBy(staying), unrated: true }
  if (state.rounds.length < config.maxRounds) return null
  return {
    players: wonBy(staying),
    headline: phrase('A draw after {maxRounds} rounds', { maxRounds: config.maxRounds }),
  }
}
