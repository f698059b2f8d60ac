'use client'
import { defineProvider } from 'abacade/sdk'
import { useClassGame } from 'abacade/sdk/class-game-screens'
import { newStall, type Ware } from './economy'
import { validator } from './Validator'

export const { Provider, useGame } = defineProvider(function useValue() {
  const { sendMove, ...game } = useClassGame(validator)
  const stall = game.own ?? newStall()
  return {
    ...game,
    stall,
    buy: (ware: Ware) => sendMove({ type: 'BUY', data: { ware, level: stall[ware] + 1 } }),
    give: () => sendMove({ type: 'GIVE', data: { given: stall.given } }),
  }
})
