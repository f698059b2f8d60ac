import { defineProvider, useArcadeSession, useViewerId } from 'abacade/sdk'
import { useChooser } from './components/use-chooser'
import { orderOf } from './players'
import type { Move } from './types'
import { entryOf, validator } from './Validator'

function useValue() {
  const session = useArcadeSession(validator)
  const { state: view, config, seats, turn, mySeats, mover, phase, isSending, sendMove } = session
  const viewerId = useViewerId()
  const firstSeat = seats.findIndex(({ owner }) => owner === viewerId)
  const enter = (playerId: string, move: Move): void =>
    void sendMove({ type: 'ENTER', playerId, data: entryOf(view, move) })
  return {
    view,
    config,
    seats,
    /** Those whose moves are still to come. */
    awaited: turn,
    isMyTurn: mover !== undefined,
    hasLockedMove: mySeats.some(({ playerId }) => orderOf(view.locked, playerId)?.move),
    round: Math.min(config.maxRounds, view.rounds.length + (phase === 'playing' ? 1 : 0)),
    /** The quarter turns that put this device's first player's goal at the bottom. */
    turns: (Math.max(0, firstSeat) * 4) / seats.length,
    chooser: useChooser(session, enter),
    isSending,
  }
}

export const { Provider, useGame: useAutomatafl } = defineProvider(useValue)
