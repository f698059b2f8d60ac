import { memo, type FC } from 'react'
import { Abacus, centred, css, cx, describeBeads, digitsOf, Numeral, Picture, t, worded } from 'abacade/sdk'

/** Seven and nought are as wide as 45, so that width tells nothing. */
const COLUMNS = 2

const frame = css({ position: 'relative', display: 'block', boxSize: 'full', containerType: 'size' })
const face = css({
  position: 'absolute',
  inset: '0',
  flexDirection: 'column',
  bg: 'card',
  color: 'ink',
  borderRadius: '11cqw',
  overflow: 'hidden',
  boxShadow: '0 3cqw 5cqw rgb(0 0 0 / 0.3)',
  '&[data-down]': { bg: 'tint.solid', border: '5cqw solid {colors.tint.edge}' },
})
const numeral = css({
  fontSize: 'max(14px, 34cqw)',
  fontWeight: 'black',
  lineHeight: '1.1',
  animation: 'pop 300ms',
})

export function describeCard(value: number, showsNumber: boolean): string {
  return showsNumber ? t('number {value}', { value }) : worded(describeBeads(digitsOf(value, COLUMNS)))
}

interface CardFaceProps {
  value: number | null
  showsNumber: boolean
  isCompact?: boolean
}

/** Fills its parent. Without a value it lies face down. */
export const CardFace: FC<CardFaceProps> = memo(function CardFace({ value, showsNumber, isCompact }) {
  return (
    <span aria-hidden className={frame}>
      <span data-down={value === null || undefined} className={cx(centred(), face)}>
        {value === null ? (
          <Picture name="herb" size="64cqw" />
        ) : (
          <Abacus value={value} columns={COLUMNS} compact={isCompact} />
        )}
        {value !== null && showsNumber && (
          <span className={numeral}>
            <Numeral value={value} />
          </span>
        )}
      </span>
    </span>
  )
})
