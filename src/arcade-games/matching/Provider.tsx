'use client'
import { createContext, use, type ReactNode } from 'react'
import { seatOf, useArcadeSession, type Seat } from 'abacade/sdk'
import { useHover } from './components/use-hover'
import { DECK_SIZES } from './deck'
import { isTryFull, stageOf, type TryStage } from './table'
import type { Config, View } from './types'
import { validator } from './Validator'

interface Matching {
  view: View
  stage: TryStage
  config: Config
  seats: readonly Seat[]
  /** Whose turn it is; nobody's once the game is over. */
  current: Seat | undefined
  isMyTurn: boolean
  /** Every abacus in a deck is as wide as its widest could be, so that width tells nothing. */
  abacusColumns: number
  canFlip(index: number): boolean
  flip(index: number): void
  /** The card that the current player is pointing at on another device. */
  theirHover: number | null
  hover(index: number | null): void
}

const MatchingContext = createContext<Matching | null>(null)

export function useMatching(): Matching {
  const matching = use(MatchingContext)
  if (!matching) throw new Error("Matching's screens can only be shown inside its <Provider>.")
  return matching
}

export function Provider({ children }: { children: ReactNode }): ReactNode {
  const { state: view, config, seats, turn, mover, sendMove } = useArcadeSession(validator)
  const current = seatOf(seats, turn[0])
  const hovering = useHover(current?.playerId, mover?.playerId)
  const isMyTurn = mover !== undefined
  const canFlip = (index: number): boolean =>
    isMyTurn && !isTryFull(view) && !view.flipped.includes(index) && !view.cards[index]?.face

  const matching: Matching = {
    view,
    stage: stageOf(view),
    config,
    seats,
    current,
    isMyTurn,
    abacusColumns: String(DECK_SIZES[config.pairs].highest).length,
    canFlip,
    flip(index) {
      if (canFlip(index)) void sendMove({ type: 'FLIP_CARD', data: { index } })
    },
    ...hovering,
  }
  return <MatchingContext value={matching}>{children}</MatchingContext>
}
