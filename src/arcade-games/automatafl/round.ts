import type { Square } from 'abacade/sdk/grid'
import { phrase, refuse, seatOf, type MoveContext, type RulesContext, type Verdict } from 'abacade/sdk/rules'
import { decide } from './automaton'
import { grid, isStraight, raysFrom } from './board'
import type { Config } from './config'
import { conflictOf, movePieces } from './moving'
import { awaited, goalsOf, hasDroppedOut, orderOf, playersOf } from './players'
import type { Move, Order, State } from './types'

type Context = RulesContext<Config>

/** How long the screens take to show a round. The move timer allows for it. */
export const SHOW_MS = 5000

export const isFree = ({ position, marks }: State, square: Square): boolean =>
  square !== position.automaton && !marks.includes(square)

/** Where a move from this square may end, whatever is in the way. */
export const targetsFrom = (state: State, from: Square): Square[] =>
  raysFrom(from).flatMap((ray) => ray.filter((square) => isFree(state, square)))

export const hasMoveFrom = (state: State, from: Square): boolean =>
  isFree(state, from) && targetsFrom(state, from).length > 0

export function whyNotSquare({ position, marks }: State, square: Square): string | undefined {
  if (square === position.automaton) return phrase('A move cannot start or end on the robot.')
  if (marks.includes(square))
    return phrase('{name} is crossed out until this round ends.', { name: grid.nameOf(square) })
}

/** An empty start and a blocked path are allowed, since another player's move may change them. */
export function whyNot(state: State, move: Move): string | undefined {
  if (!isStraight(move)) return phrase('Move to another square in the same row or column.')
  return whyNotSquare(state, move.from) ?? whyNotSquare(state, move.to)
}

export function startTimer(state: State, { config, timers }: Context, extra = 0): void {
  if (config.turnClock === 'off' && config.moveTimer > 0)
    state.deadline = timers.set('timeUp', config.moveTimer * 1000 + extra)
}

function playRound(state: State, orders: Order[], context: Context): void {
  const made = orders.flatMap(({ playerId, move }) => (move ? { playerId, move } : []))
  const before = { cells: [...state.position.cells], automaton: state.position.automaton }
  const { cells, fates } = movePieces(
    before,
    made.map(({ move }) => move),
  )
  const { to } = decide({ ...before, cells }, context.config.columnRule)
  const goal = goalsOf(state, context.seats).find(({ corners }) => corners.includes(to))
  if (goal && to !== before.automaton) state.winner = goal.seat.playerId
  state.before = before
  state.position = { cells, automaton: to }
  const played = made.map((order, index) => ({ ...order, fate: fates[index] ?? phrase('no piece') }))
  state.rounds.push({ played, automaton: to })
  state.missed = state.missed.filter(
    ({ playerId }) =>
      hasDroppedOut(state, playerId) ||
      state.missed.some((miss) => miss.playerId === playerId && miss.round === state.rounds.length),
  )
  Object.assign(state, { entry: 1, locked: [], lost: [], marks: [] })
  startTimer(state, context, SHOW_MS)
}

function reveal(state: State, context: Context): void {
  const all = [...state.locked, ...state.entered]
  const orders = context.seats.flatMap(({ playerId }) => orderOf(all, playerId) ?? [])
  const conflictsOf = ({ move }: Order): Square[] =>
    orders.flatMap((other) => (move && other.move && conflictOf(move, other.move)) ?? [])
  state.entered = []
  state.lost = orders.filter((order) => conflictsOf(order).length > 0)
  state.locked = orders.filter((order) => conflictsOf(order).length === 0)
  state.marks.push(...new Set(orders.flatMap(conflictsOf)))
  const mustEnterAgain = state.lost.length > 0 && grid.squares.some((from) => hasMoveFrom(state, from))
  if (!mustEnterAgain) return playRound(state, state.locked, context)
  state.entry++
  startTimer(state, context)
}

/** Withdraws the moves of those who have gone, and reveals the rest once nobody is awaited. */
export function review(state: State, context: Context): void {
  const players = playersOf(state, context.seats)
  state.entered = state.entered.filter(({ playerId }) => seatOf(players, playerId))
  state.locked = state.locked.filter(({ playerId }) => seatOf(players, playerId))
  if (players.length > 1 && awaited(state, context).length === 0) reveal(state, context)
}

export function enter(state: State, move: Move, context: MoveContext<Config>): Verdict {
  const { playerId } = context
  if (hasDroppedOut(state, playerId))
    return refuse(phrase('You missed three rounds, so you are out of this game.'))
  if (orderOf(state.locked, playerId))
    return refuse(phrase('Your move stands. Only those who clashed choose again.'))
  const reason = whyNot(state, move)
  if (reason) return refuse(reason)
  state.entered = [...state.entered.filter((order) => order.playerId !== playerId), { playerId, move }]
  state.missed = state.missed.filter((miss) => miss.playerId !== playerId)
  review(state, context)
}

export function timeUp(state: State, context: Context): void {
  for (const playerId of awaited(state, context)) state.entered.push({ playerId, move: null })
  review(state, context)
}

export function skip(state: State, context: MoveContext<Config>): void {
  const { playerId, seats } = context
  if (seatOf(seats, playerId)?.status === 'away')
    state.missed.push({ playerId, round: state.rounds.length + 1 })
  state.entered.push({ playerId, move: null })
  review(state, context)
}
