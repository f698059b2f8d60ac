import { defineProvider, useActions, useArcadeSession } from 'abacade/sdk'
import { columnsOf } from './config'
import { sideOf } from './sides'
import { validator } from './Validator'

function useValue() {
  const {
    state: view,
    config,
    seats,
    mySeats,
    mover,
    paused,
    isSending,
    sendMove,
  } = useArcadeSession(validator)
  const mayGoOn = mover !== undefined && !isSending
  const actions = useActions({
    goOn: () => mayGoOn && sendMove({ type: 'READY', data: {} }),
    guess: (number: number) => sendMove({ type: 'GUESS', data: { number } }),
    finish: () => sendMove({ type: 'DONE', data: {} }),
  })
  return {
    view,
    config,
    seats,
    paused,
    columns: columnsOf(config),
    /** A spectator has none. */
    mySide: sideOf(view.sides, mySeats[0]?.playerId),
    found: view.cards.filter(({ foundBy }) => foundBy).length,
    isMyTurn: mover !== undefined,
    mayGoOn,
    ...actions,
  }
}

export const { Provider, useGame: useMemoryQuiz } = defineProvider(useValue)
