import { useMemo, useState } from 'react'
import { defineProvider, seatOf, useActions, useArcadeSession, useSharing, wordedMaths } from 'abacade/sdk'
import { DECK_SIZES } from './deck'
import { isTryFull, stageOf } from './table'
import type { Card, Config } from './types'
import { validator } from './Validator'

/** A deck's cards stay as their author wrote them. */
function inOwnLanguage(cards: Card[], { source }: Config): Card[] {
  const parts = source?.kind === 'mix' ? source.sources : [source]
  if (!parts.every((part) => part?.kind === 'topic' || part?.kind === 'tables-check')) return cards
  return cards.map((card) =>
    card.face && 'text' in card.face
      ? { ...card, face: { ...card.face, text: wordedMaths(card.face.text) } }
      : card,
  )
}

function useValue() {
  const { state, config, seats, turn, mover, sendMove } = useArcadeSession(validator)
  const view = useMemo(() => ({ ...state, cards: inOwnLanguage(state.cards, config) }), [state, config])
  const [hovered, hover] = useState<number | null>(null)
  const others = useSharing(validator, mover?.playerId, hovered === null ? null : { index: hovered })
  const current = seatOf(seats, turn[0])
  const isMyTurn = mover !== undefined
  const canFlip = (index: number): boolean =>
    isMyTurn && !isTryFull(view) && !view.flipped.includes(index) && !view.cards[index]?.face
  const actions = useActions({
    hover,
    flip(index: number) {
      if (canFlip(index)) void sendMove({ type: 'FLIP_CARD', data: { index } })
    },
  })
  return {
    view,
    stage: stageOf(view),
    config,
    seats,
    /** Whose turn it is; nobody's once the game is over. */
    current,
    isMyTurn,
    /** Every abacus in a deck is as wide as its widest could be, so that width tells nothing. */
    abacusColumns: String(DECK_SIZES[config.pairs].highest).length,
    /** The card that the current player is pointing at on another device. */
    theirHover: others.find(({ seat }) => seat.playerId === current?.playerId)?.data.index ?? null,
    canFlip,
    ...actions,
  }
}

export const { Provider, useGame: useMatching } = defineProvider(useValue)
