import { useState } from 'react'
import { defineProvider, seatOf, useActions, useArcadeSession } from 'abacade/sdk'
import { isFull } from './row'
import type { CardMove } from './types'
import { validator } from './Validator'

function useValue() {
  const {
    state: view,
    config,
    seats,
    turn,
    mySeats,
    mover,
    paused,
    result,
    isSending,
    sendMove,
  } = useArcadeSession(validator)
  const [isSqueezing, setSqueezing] = useState(false)
  const mySorters = mySeats.filter(({ playerId }) => turn.includes(playerId))
  const checker = mySorters.find(({ playerId }) => !view.checkedBy.includes(playerId))
  const actions = useActions({
    setSqueezing,
    moveCard: (move: CardMove) => void (mover && sendMove(move)),
    showNumbers: () => sendMove({ type: 'SHOW_NUMBERS', data: {} }),
    // A Check that overtook the answer to this device's own move would be refused as late.
    check: () => isSending || sendMove({ type: 'CHECK', playerId: checker?.playerId, data: {} }),
  })
  return {
    view,
    config,
    seats,
    mySeats,
    sorters: turn.flatMap((playerId) => seatOf(seats, playerId) ?? []),
    /** Whoever at this screen may move the cards. */
    mover,
    /** For whom Check would be pressed, where several sort at this screen. */
    checksFor: mySorters.length > 1 ? checker : undefined,
    canCheck: mover !== undefined && checker !== undefined && isFull(view.row),
    isSqueezing,
    isOver: result !== null,
    paused,
    isSending,
    ...actions,
  }
}

export const { Provider, useGame: useSorting } = defineProvider(useValue)
