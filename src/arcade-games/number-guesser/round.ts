import {
  isInGame,
  isPresent,
  nextPlayer,
  phrase,
  refuse,
  type MoveContext,
  type RulesContext,
  type Seat,
  type Verdict,
} from 'abacade/sdk/rules'
import { clueFor } from './clue'
import type { Config } from './config'
import type { FinishedRound, State } from './types'

export const BREAK_SECONDS = 10

export function newRound(chooser: string, seats: readonly Seat[], before?: State): Omit<State, 'rounds'> {
  const guesser = nextPlayer(seats, chooser)
  const completesPair = before?.half === 'first' && before.chooser === guesser && before.guesser === chooser
  const half = completesPair ? 'second' : 'first'
  const isDuel = seats.filter(isInGame).length === 2
  return {
    phase: 'choosing',
    chooser,
    guesser,
    secret: null,
    guesses: [],
    half: isDuel ? half : null,
    deadline: null,
  }
}

export function nextRound(state: State, { seats, timers }: RulesContext<Config>): void {
  timers.clear('nextRound')
  Object.assign(state, newRound(nextPlayer(seats, state.chooser), seats, state))
}

/** Those who can be left to press Next round. */
export function peopleHere(seats: readonly Seat[]): string[] {
  return seats
    .filter(({ bot, standIn, status }) => !bot && !standIn && status === 'here')
    .map(({ playerId }) => playerId)
}

/** Relaxed play has no clock, as long as somebody is there to move it on. */
export function reviewBreak(state: State, { config, seats, timers }: RulesContext<Config>): void {
  if (state.phase !== 'roundOver' || (config.relaxed && peopleHere(seats).length > 0)) return
  state.deadline ??= timers.set('nextRound', BREAK_SECONDS * 1000)
}

function scorersOf({ half, rounds }: State, round: Omit<FinishedRound, 'scorers'>): string[] {
  if (half === 'first') return []
  const rivals = half === 'second' ? [...rounds.slice(-1), round] : [round]
  const hits = rivals.flatMap(({ finder, guesses }) => (finder === null ? [] : { finder, guesses }))
  const fewest = Math.min(...hits.map(({ guesses }) => guesses))
  return hits.filter(({ guesses }) => guesses === fewest).map(({ finder }) => finder)
}

function endRound(state: State, secret: number, finder: string | null, context: RulesContext<Config>): void {
  const round = { chooser: state.chooser, secret, finder, guesses: state.guesses.length }
  state.rounds.push({ ...round, scorers: scorersOf(state, round) })
  state.phase = 'roundOver'
  reviewBreak(state, context)
}

function passTurn(state: State, seats: readonly Seat[]): void {
  state.guesser = nextPlayer(
    seats.filter(({ playerId }) => playerId !== state.chooser),
    state.guesser,
  )
}

function checkRange(value: number, { minNumber, maxNumber }: Config): Verdict {
  if (!Number.isInteger(value) || value < minNumber || value > maxNumber)
    return refuse(phrase('Pick a whole number from {minNumber} to {maxNumber}.', { minNumber, maxNumber }))
}

export function choose(state: State, secret: number, config: Config): Verdict {
  if (state.phase !== 'choosing') return refuse(phrase('The secret number has been chosen already.'))
  const refused = checkRange(secret, config)
  if (refused) return refused
  state.secret = secret
  state.phase = 'guessing'
}

export function chooseAtRandom(state: State, { config, random }: RulesContext<Config>): Verdict {
  return choose(state, random.int(config.minNumber, config.maxNumber), config)
}

export function guess(state: State, value: number, context: MoveContext<Config>): Verdict {
  const { config, seats, playerId } = context
  if (state.phase !== 'guessing' || state.secret === null) return refuse(phrase('It is not time to guess.'))
  const refused = checkRange(value, config)
  if (refused) return refused
  if (state.guesses.some((earlier) => earlier.value === value))
    return refuse(phrase('{value} has been tried. Pick another number.', { value }))
  state.guesses.push({ ...clueFor(value, state.secret, config), playerId })
  if (value === state.secret) endRound(state, value, playerId, context)
  else passTurn(state, seats)
}

/** With nobody to pass the turn to, the round is given up, or the game would wait for ever. */
export function skip(state: State, context: MoveContext<Config>): void {
  if (state.phase === 'roundOver') return nextRound(state, context)
  if (state.secret === null) return void chooseAtRandom(state, context)
  const others = context.seats.filter(
    ({ playerId }) => playerId !== state.chooser && playerId !== state.guesser,
  )
  if (others.some(isPresent)) passTurn(state, context.seats)
  else endRound(state, state.secret, null, context)
}
