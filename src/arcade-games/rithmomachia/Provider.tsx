import { useMemo } from 'react'
import { defineProvider, useActions, useArcadeSession } from 'abacade/sdk'
import { BLACK, boardOf, WHITE, type Side } from './pieces'
import type { Claim } from './state'
import { writeTurn, type Turn } from './turn'
import { validator } from './Validator'

function useValue() {
  const { state: view, config, seats, mySeats, mover, phase, sendMove } = useArcadeSession(validator)
  const board = useMemo(() => boardOf(view.places), [view.places])
  const sideOf = (playerId?: string): Side => (playerId === seats[BLACK]?.playerId ? BLACK : WHITE)
  const actions = useActions({
    play: (turn: Turn) => sendMove({ type: 'MOVE', data: writeTurn(board, turn) }),
    claimDraw: (claim: Claim) => sendMove({ type: 'CLAIM_DRAW', data: { claim } }),
  })
  return {
    view,
    config,
    board,
    sideOf,
    /** A spectator sits with White. */
    mySide: sideOf(mySeats[0]?.playerId),
    isMyTurn: mover !== undefined,
    /** The ground on which this screen may claim a draw. */
    claim: phase === 'playing' && mySeats.length > 0 ? view.claims[0] : undefined,
    ...actions,
  }
}

export const { Provider, useGame: useRithmomachia } = defineProvider(useValue)
