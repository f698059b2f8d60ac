import {
  ignore,
  isInGame,
  nextPlayer,
  phrase,
  refuse,
  type RulesContext,
  type Verdict,
} from 'abacade/sdk/rules'
import { isMatch } from './deck'
import { isTryFull, noteFlip } from './table'
import type { Config, State } from './types'

const MISS_SHOWN_MS = 1500
/** After this many rounds without a flip, everybody has walked off and the timer waits for them. */
const IDLE_ROUNDS = 2

type Context = RulesContext<Config>

function isTimed(state: State, { config, seats }: Context): boolean {
  const players = seats.filter(isInGame).length
  return (
    config.turnClock === 'off' &&
    config.turnTimer > 0 &&
    players > 1 &&
    state.idleTurns < IDLE_ROUNDS * players
  )
}

function stopTimer(state: State, { timers }: Context): void {
  timers.clear('timeUp')
  state.table.deadline = null
}

export function restartTimer(state: State, context: Context): void {
  if (!isTimed(state, context)) return stopTimer(state, context)
  state.table.deadline = context.timers.set('timeUp', context.config.turnTimer * 1000)
}

/** Starts or stops the timer if it should now, and leaves a running one its time. */
export function reviewTimer(state: State, context: Context): void {
  if (isTryFull(state.table)) return
  if (state.table.deadline === null || !isTimed(state, context)) restartTimer(state, context)
}

export function passTurn(state: State, context: Context): void {
  const { table } = state
  for (const index of table.flipped) {
    const card = table.cards[index]
    if (card?.matchedBy === null) card.face = null
  }
  table.flipped = []
  table.streak = 0
  state.current = nextPlayer(context.seats, state.current)
  state.turnNumber += 1
  restartTimer(state, context)
}

export function forfeitTurn(state: State, context: Context): void {
  // A miss ends the turn by itself, and cutting it short would rob the others of their look.
  if (isTryFull(state.table)) return
  state.idleTurns += 1
  passTurn(state, context)
}

function finishTry(state: State, context: Context): void {
  const { table, current } = state
  const [first, second] = table.flipped.map((index) => table.cards[index])
  const tally = state.tallies[current]
  if (!first?.face || !second?.face || !tally) throw new Error('A try is two face-up cards and a player.')
  tally.tries += 1
  if (isMatch(first.face, second.face)) {
    first.matchedBy = second.matchedBy = current
    table.streak += 1
    tally.bestStreak = Math.max(tally.bestStreak, table.streak)
    restartTimer(state, context)
  } else {
    table.streak = 0
    stopTimer(state, context)
    context.timers.set('hideMiss', MISS_SHOWN_MS)
  }
}

export function flip(state: State, index: number, context: Context): Verdict {
  const { table } = state
  const card = table.cards[index]
  const face = state.deck[index]
  if (!card || !face) return refuse(phrase('There is no card there.'))
  if (card.face) return ignore(phrase('That card is already face up.'))
  if (isTryFull(table)) return refuse(phrase('Wait for the cards to turn back over.'))
  card.face = { ...face }
  noteFlip(table, index)
  state.idleTurns = 0
  if (table.flipped.length === 2) finishTry(state, context)
  else reviewTimer(state, context)
}
