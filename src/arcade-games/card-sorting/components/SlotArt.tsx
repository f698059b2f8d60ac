import type { ReactNode } from 'react'
import { css, Picture, type PictureName, type Size } from 'abacade/sdk'
import type { Drop } from './drop'

const PLANTS: PictureName[] = ['seedling', 'herb', 'deciduous-tree']

const bed = css({
  display: 'flex',
  alignItems: 'flex-end',
  justifyContent: 'center',
  flexShrink: 0,
  pb: '0.2em',
  border: '2px dashed {colors.tint.solid}',
  borderRadius: '0.45em',
  transition: 'background 150ms',
  '& > img': { opacity: 0.7 },
  '[data-filled] > &': { borderColor: 'transparent' },
  '[data-inviting] > &': { bg: 'card', '& > img': { opacity: 1, animation: 'bob 1s infinite' } },
  '&[data-target]': { borderStyle: 'solid', outline: '0.2em solid {colors.tint.ink}' },
})
const number = css({ color: 'tint.ink', fontSize: '0.9em', fontWeight: 'black', lineHeight: '1.35' })
const wedge = css({
  position: 'absolute',
  top: '-0.4em',
  bottom: '0.6em',
  zIndex: 40,
  w: '0.4em',
  bg: 'tint.ink',
  border: '1px solid {colors.card}',
  borderRadius: 'full',
  animation: 'pop 150ms',
  '&[data-side=before]': { left: '-0.2em' },
  '&[data-side=after]': { right: '-0.2em' },
})

interface SlotArtProps {
  index: number
  count: number
  card: Size
  /** Set while a card is held over this slot. */
  drop?: Drop
}

/** An empty bed and its number. The plants grow along the row, to show its direction to a child who cannot read. */
export function SlotArt({ index, count, card, drop }: SlotArtProps): ReactNode {
  const plant = PLANTS[Math.floor((PLANTS.length * index) / count)] ?? 'seedling'
  return (
    <>
      <span data-target={(drop && !drop.side) || undefined} className={bed} style={card}>
        <Picture name={plant} size={card.width * (0.3 + (0.6 * index) / (count - 1))} />
      </span>
      <span className={number}>{index + 1}</span>
      {drop?.side && <span data-side={drop.side} className={wedge} />}
    </>
  )
}
