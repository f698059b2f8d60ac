import { defineProvider, useActions, useArcadeSession } from 'abacade/sdk'
import { validator } from './Validator'

function useValue() {
  const {
    state: view,
    config,
    seats,
    mySeats,
    mover,
    result,
    isSending,
    sendMove,
  } = useArcadeSession(validator)
  const actions = useActions({
    hide: (number: number) => sendMove({ type: 'CHOOSE', data: { number } }),
    pickForMe: () => sendMove({ type: 'PICK_FOR_ME', data: {} }),
    guess: (number: number) => sendMove({ type: 'GUESS', data: { number } }),
    nextRound: () => sendMove({ type: 'NEXT_ROUND', data: {} }),
  })
  return {
    view,
    config,
    seats,
    /** Whoever at this screen is to hide a number or guess one. */
    mover,
    isPlaying: mySeats.length > 0,
    isShared: mySeats.length > 1,
    isOver: result !== null,
    isSending,
    ...actions,
  }
}

export const { Provider, useGame: useNumberGuesser } = defineProvider(useValue)
