import { defineProvider, seatOf, useActions, useArcadeSession } from 'abacade/sdk'
import { validator } from './Validator'

function useValue() {
  const {
    state: view,
    config,
    seats,
    mySeats,
    mover,
    isHost,
    paused,
    isSending,
    sendMove,
  } = useArcadeSession(validator)
  const actions = useActions({
    moveBeads: (value: number) =>
      sendMove({ type: isHost ? 'MOVE_BEADS' : 'MOVE_HANDED_BEADS', data: { value } }),
    showSum: (text: string) => sendMove({ type: 'SHOW_SUM', data: { text } }),
    goToStep: (done: number) => void sendMove({ type: 'GO_TO_STEP', data: { done } }),
    handTo: (pupil: string | null) => sendMove({ type: 'HAND_TO', data: { pupil } }),
    setTask: (text: string) => sendMove({ type: 'SET_TASK', data: { text } }),
    workOn: (task: number, playerId: string, value: number) =>
      void sendMove({ type: 'WORK', playerId, data: { task, value } }),
    reveal: () => sendMove({ type: 'REVEAL', data: {} }),
    clear: () => sendMove({ type: 'CLEAR', data: {} }),
    endLesson: () => sendMove({ type: 'END_LESSON', data: {} }),
  })
  return {
    ...view,
    showNumbers: config.showNumbers,
    pupils: seats,
    myPupils: mySeats,
    isTeacher: isHost,
    /** The pupil who has been handed the class abacus. */
    holder: seatOf(seats, view.board.holder),
    isHolderHere: mover !== undefined,
    paused,
    isSending,
    ...actions,
  }
}

export const { Provider, useGame: useLesson } = defineProvider(useValue)
