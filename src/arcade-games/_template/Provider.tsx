import { defineProvider, useActions, useArcadeSession } from 'abacade/sdk'
import { validator } from './Validator'

function useValue() {
  const { state, mover, sendMove } = useArcadeSession(validator)
  const actions = useActions({ open: (box: number) => sendMove({ type: 'OPEN', data: { box } }) })
  return { boxes: state.boxes, isMyTurn: mover !== undefined, ...actions }
}

export const { Provider, useGame } = defineProvider(useValue)
