import type { RulesContext } from 'abacade/sdk/rules'
import type { Config } from './config'
import { openInput } from './input'
import { playersIn } from './sides'
import type { State } from './types'

export const COUNTDOWN_MS = 3000
const BLANK_MS = 200

export function showNext(state: State, context: RulesContext<Config>): void {
  const { config, timers } = context
  state.deadline = null
  if (state.position + 1 === state.cards.length) return openInput(state, context)
  state.position++
  state.isFaceUp = true
  if (!config.relaxed) timers.set('hide', config.displayTime * 1000)
}

export function hide(state: State, { timers }: RulesContext<Config>): void {
  state.isFaceUp = false
  for (const side of state.sides) side.status = 'playing'
  timers.set('showNext', BLANK_MS)
}

export function isWaitingOnCard(state: State, config: Config): boolean {
  return config.relaxed && state.isFaceUp
}

export function hideIfAllReady(state: State, context: RulesContext<Config>): void {
  const isLooking = state.sides.some(
    (side) => side.status === 'playing' && playersIn(side, context.seats).length > 0,
  )
  if (isWaitingOnCard(state, context.config) && !isLooking) hide(state, context)
}
