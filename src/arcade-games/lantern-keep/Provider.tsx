'use client'
import { defineProvider } from 'abacade/sdk'
import { useClassGame } from 'abacade/sdk/class-game-screens'
import type { KINDS } from './keep'
import { validator } from './Validator'

export const { Provider, useGame } = defineProvider(function useValue() {
  const { sendMove, ...game } = useClassGame(validator)
  const { sparks = 0, built = 0 } = game.own ?? {}
  return {
    ...game,
    sparks,
    build: (path: number, kind: (typeof KINDS)[number]) =>
      sendMove({ type: 'BUILD', data: { path, kind, built } }),
  }
})
