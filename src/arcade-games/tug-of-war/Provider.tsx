'use client'
import { defineProvider } from 'abacade/sdk'
import { useClassGame } from 'abacade/sdk/class-game-screens'
import { validator } from './Validator'

export const { Provider, useGame } = defineProvider(function useValue() {
  return useClassGame(validator)
})
