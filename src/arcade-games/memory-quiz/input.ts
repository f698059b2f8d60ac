import { phrase, refuse, type ReadContext, type RulesContext, type Verdict } from 'abacade/sdk/rules'
import { HELP, RANGES, type Config } from './config'
import { chargedTo, livesOf, playersIn } from './sides'
import type { Judged, Side, State } from './types'

const IDLE_MS = 60_000

function restartIdleTimer(state: State, { config, timers }: RulesContext<Config>): void {
  if (!config.relaxed) state.deadline = timers.set('end', IDLE_MS)
}

export function openInput(state: State, context: RulesContext<Config>): void {
  state.phase = 'input'
  const longest = Math.max(...state.sides.map(({ help }) => HELP[help].headStart))
  for (const side of state.sides) {
    const wait = longest - HELP[side.help].headStart
    if (wait === 0) continue
    side.status = 'held'
    side.opensAt = context.timers.set('release', wait, side.id)
  }
  restartIdleTimer(state, context)
  endIfFinished(state, context)
}

export function end(state: State): void {
  state.phase = 'over'
  state.deadline = null
}

export function isStillGuessing(state: State, side: Side, { config, seats }: ReadContext<Config>): boolean {
  return side.status !== 'done' && livesOf(state, side, config) > 0 && playersIn(side, seats).length > 0
}

export function endIfFinished(state: State, context: ReadContext<Config>): void {
  const allFound = state.cards.every(({ foundBy }) => foundBy !== null)
  const allStopped = !state.sides.some((side) => isStillGuessing(state, side, context))
  if (state.phase === 'input' && (allFound || allStopped)) end(state)
}

function judge(state: State, side: Side, value: number): Judged['verdict'] {
  const card = state.cards.find((shown) => shown.value === value)
  if (card?.foundBy || chargedTo(state, side).includes(value)) return 'repeat'
  if (card) card.foundBy = side.id
  else side.wrong.push(value)
  return card ? 'found' : 'wrong'
}

export function guess(state: State, side: Side, value: number, context: RulesContext<Config>): Verdict {
  const { min, max } = RANGES[context.config.selectedDifficulty]
  if (!Number.isInteger(value) || value < min || value > max)
    return refuse(phrase('The cards are whole numbers from {min} to {max}.', { min, max }))
  side.last = { value, verdict: judge(state, side, value) }
  side.guesses++
  restartIdleTimer(state, context)
  endIfFinished(state, context)
}
