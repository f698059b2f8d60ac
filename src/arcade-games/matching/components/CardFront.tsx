import { memo, type FC, type ReactNode } from 'react'
import { Abacus, Avatar, centred, css, cx, Numeral, Picture, t, type Seat } from 'abacade/sdk'
import { PICTURES } from '../deck'
import type { Face, Target } from '../types'
import { SideArt } from './SideArt'

const TARGET_COLORS = { 5: 'orange', 10: 'blue' } as const

const front = css({
  position: 'absolute',
  inset: '0',
  flexDirection: 'column',
  gap: '4cqmin',
  p: '3cqmin',
  bg: 'card',
  color: 'ink',
  border: 'max(2px, 2cqmin) solid {colors.outline}',
  borderRadius: '12cqmin',
  boxShadow: '0 2.5cqmin 0 {colors.line}',
  fontWeight: 'black',
  lineHeight: 'none',
  '&[data-tint]': {
    bg: 'tint.soft',
    borderColor: 'tint.solid',
    boxShadow: '0 2.5cqmin 0 {colors.tint.edge}',
  },
})
const badge = css({
  position: 'absolute',
  top: '-7cqmin',
  right: '-7cqmin',
  display: 'flex',
  animation: 'pop 350ms 250ms backwards',
})
const counters = css({ display: 'grid', gridTemplateColumns: 'repeat(5, 9cqmin)', gap: '2cqmin' })
const counter = css({
  h: '9cqmin',
  border: 'max(1px, 1.2cqmin) solid {colors.tint.ink}',
  borderRadius: 'full',
  '&[data-filled]': { bg: 'tint.ink' },
})
const ribbon = css({
  px: '6cqmin',
  py: '2.5cqmin',
  bg: 'tint.solid',
  color: 'white',
  borderRadius: 'full',
  fontSize: 'max(10px, 14cqmin)',
  whiteSpace: 'nowrap',
})

/** The empty counters show a child who cannot read yet how many are missing. */
function Complement({ value, target }: { value: number; target: Target }): ReactNode {
  return (
    <span data-tint={TARGET_COLORS[target]} className={css({ display: 'contents' })}>
      <span className={css({ fontSize: '42cqmin', lineHeight: '0.85', color: 'tint.ink' })}>{value}</span>
      <span className={counters}>
        {Array.from({ length: target }, (_, place) => (
          <span key={place} data-filled={place < value || undefined} className={counter} />
        ))}
      </span>
      <span className={ribbon}>{t('makes {target}', { target })}</span>
    </span>
  )
}

function FaceArt({ face, columns }: { face: Face; columns: number }): ReactNode {
  if (face.kind === 'complement') return <Complement value={face.value} target={face.target} />
  if ('text' in face) return <SideArt side={face} isAnswer={face.kind === 'answer'} />
  if (face.kind === 'picture') return <Picture name={PICTURES[face.value] ?? 'star'} size="70cqmin" />
  if (face.kind === 'abacus') return <Abacus value={face.value} columns={columns} />
  return (
    <span style={{ fontSize: columns > 2 ? '44cqmin' : '56cqmin' }}>
      <Numeral value={face.value} />
    </span>
  )
}

interface CardFrontProps {
  /** Null leaves it blank, as it is until the server tells the face. */
  face: Face | null
  columns: number
  finder?: Seat
}

/** It fills a size container. */
export const CardFront: FC<CardFrontProps> = memo(function CardFront({ face, columns, finder }) {
  return (
    <span data-tint={finder?.color} className={cx(centred(), front)}>
      {face && <FaceArt face={face} columns={columns} />}
      {finder && (
        <span className={badge}>
          <Avatar looks={finder} size="max(22px, 28cqmin)" />
        </span>
      )}
    </span>
  )
})
