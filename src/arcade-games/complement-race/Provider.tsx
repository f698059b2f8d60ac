import { defineProvider, useActions, useArcadeSession, type Seat } from 'abacade/sdk'
import type { Racer } from './types'
import { validator } from './Validator'

export interface Entrant {
  seat: Seat
  racer: Racer
}

function useValue() {
  const {
    state: view,
    config,
    seats,
    mySeats,
    mover,
    isHost,
    phase,
    isSending,
    sendMove,
  } = useArcadeSession(validator)
  const entrants = seats.flatMap((seat): Entrant[] => {
    const racer = view.racers[seat.playerId]
    return racer ? [{ seat, racer }] : []
  })
  const mine = entrants.find(({ seat }) => mySeats.includes(seat))
  const desk = mine && view.desks[mine.seat.playerId]
  const question = desk?.question
  const actions = useActions({
    /** Resolves to whether it was taken. */
    async answer(digit: number) {
      if (!question || isSending) return false
      return (await sendMove({ type: 'ANSWER', data: { questionId: question.id, digit } })).ok
    },
    finish: () => void sendMove({ type: 'FINISH', data: {} }),
  })
  return {
    view,
    config,
    entrants,
    /** This device's player. A spectator has none. */
    me: mine && desk && { ...mine, desk },
    canAnswer: mover !== undefined && question?.miss === null,
    isHost,
    isOver: phase !== 'playing',
    ...actions,
  }
}

export const { Provider, useGame: useRace } = defineProvider(useValue)
