import { memo, useEffect, useState, type FC } from 'react'
import { Avatar, css, t, type Seat } from 'abacade/sdk'
import type { stageOf } from '../table'
import type { Card, Face } from '../types'
import { cardLabel } from './card-label'
import { CardBack } from './CardBack'
import { CardFront } from './CardFront'

const FLIP_MS = 380

const button = css({
  position: 'absolute',
  inset: '0',
  boxSize: 'full',
  borderRadius: '12cqmin',
  userSelect: 'none',
  touchAction: 'manipulation',
  WebkitTapHighlightColor: 'transparent',
  transition: 'translate 150ms, opacity 300ms',
  '&[aria-disabled=false]': {
    cursor: 'pointer',
    '@media (hover: hover)': { _hover: { translate: '0 -3cqmin' } },
  },
  '&[data-pointed]': { translate: '0 -3cqmin', outline: 'max(3px, 2.5cqmin) solid {colors.tint.ink}' },
  // Pairs found earlier step back, so that the cards in play stand out.
  '&[data-found]:not([data-try], :focus-visible)': { opacity: 0.7 },
  '&[data-try=match]': { animation: 'bob 300ms 350ms 2' },
  '&[data-try=miss]': { animation: 'shake 400ms 550ms' },
})
// A flat flip: where WebKit draws without a GPU, it shows the wrong side of a card that is turned in three dimensions.
const flipper = css({
  position: 'absolute',
  inset: '0',
  // So that the card's changes of cursor and hover do not restyle every bead on it.
  cursor: 'auto',
  pointerEvents: 'none',
  transitionProperty: 'transform',
  transitionTimingFunction: 'cubic-bezier(0.3, 0.7, 0.3, 1)',
  '&[data-up]': { transform: 'scaleX(-1)' },
})
const reverse = css({
  position: 'absolute',
  inset: '0',
  transform: 'scaleX(-1)',
  opacity: 0,
  // By then the card is edge on.
  transition: 'opacity 70ms step-end',
  '[data-up] > &': { opacity: 1 },
})
const pointer = css({
  position: 'absolute',
  inset: '0',
  display: 'grid',
  placeItems: 'center',
  animation: 'pop 200ms',
})

/** Keeps a face for as long as its card takes to turn back, and then leaves no trace of it in the page. */
function useLingering(face: Face | null): Face | null {
  const [last, setLast] = useState(face)
  if (face && face !== last) setLast(face)
  useEffect(() => {
    if (face) return
    const turning = setTimeout(() => setLast(null), FLIP_MS)
    return () => clearTimeout(turning)
  }, [face])
  return face ?? last
}

interface CardButtonProps {
  card: Card
  index: number
  tabIndex: number
  abacusColumns: number
  /** How the try stands, if this card is in it. */
  stage: ReturnType<typeof stageOf> | undefined
  canFlip: boolean
  finder: Seat | undefined
  pointing: Seat | undefined
  flip(index: number): void
  hover(index: number | null): void
}

export const CardButton: FC<CardButtonProps> = memo(function CardButton({
  card,
  index,
  tabIndex,
  abacusColumns,
  stage,
  canFlip,
  finder,
  pointing,
  flip,
  hover,
}) {
  const face = useLingering(card.face)
  const isUp = stage !== undefined || card.face !== null
  return (
    <button
      type="button"
      aria-label={
        cardLabel(index, card.face, abacusColumns) +
        (finder ? `, ${t('found by {name}', { name: finder.name })}` : '')
      }
      aria-disabled={!canFlip}
      tabIndex={tabIndex}
      data-try={stage}
      data-found={card.matchedBy !== null || undefined}
      data-pointed={pointing?.name}
      data-tint={pointing?.color}
      className={button}
      onClick={() => flip(index)}
      onPointerEnter={({ pointerType }) => pointerType !== 'touch' && hover(index)}
      onPointerLeave={() => hover(null)}
      onFocus={({ target }) => target.matches(':focus-visible') && hover(index)}
      onBlur={() => hover(null)}
    >
      <span
        aria-hidden
        data-up={isUp || undefined}
        className={flipper}
        style={{ transitionDuration: `${FLIP_MS}ms` }}
      >
        <CardBack />
        <span className={reverse}>
          <CardFront face={face} columns={abacusColumns} finder={finder} />
        </span>
      </span>
      {pointing && !isUp && (
        <span className={pointer}>
          <Avatar looks={pointing} size="58cqmin" />
        </span>
      )}
    </button>
  )
})
