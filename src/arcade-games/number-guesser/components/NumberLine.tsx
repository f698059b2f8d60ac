import type { ReactNode } from 'react'
import { css, Picture, t } from 'abacade/sdk'
import { openStretch, type Clue, type Range } from '../clue'
import { HEATS } from './wording'

const frame = css({ position: 'relative', h: '4.6em', mx: '1.4em', fontWeight: 'black', lineHeight: '1.2' })
const rail = css({
  position: 'absolute',
  top: '2.5em',
  h: '0.6em',
  insetInline: '0',
  bg: 'outline',
  opacity: 0.35,
  borderRadius: 'full',
})
const open = css({
  position: 'absolute',
  top: '2.5em',
  h: '0.6em',
  minW: '0.3em',
  bg: 'ink',
  borderRadius: 'full',
  transition: 'left 600ms, right 600ms',
})
const tick = css({
  position: 'absolute',
  top: '3.1em',
  translate: '-50%',
  color: 'muted',
  _before: { content: '""', display: 'block', w: '2px', h: '0.3em', mx: 'auto', bg: 'muted' },
})
const pin = css({
  position: 'absolute',
  bottom: '1.3em',
  display: 'grid',
  justifyContent: 'center',
  justifyItems: 'center',
  w: '0',
  animation: 'pop 400ms',
})
const flag = css({
  mb: '0.2em',
  px: '0.4em',
  bg: 'tint.solid',
  color: 'white',
  borderRadius: '0.5em',
  fontSize: '1.1em',
})
const dot = css({
  display: 'flex',
  p: '0.1em',
  bg: 'card',
  border: '2px solid {colors.tint.solid}',
  borderRadius: 'full',
})

function ticksOf({ minNumber, maxNumber }: Range): number[] {
  const span = maxNumber - minNumber
  const step = [1, 2, 5, 10, 20, 50, 100].find((size) => span / size <= (maxNumber < 100 ? 10 : 6)) ?? 200
  const round = Array.from({ length: span }, (_, index) => minNumber + index).filter(
    (value) => value % step === 0 && Math.min(value - minNumber, maxNumber - value) > step * 0.7,
  )
  return [minNumber, ...round, maxNumber]
}

interface NumberLineProps {
  clues: readonly Clue[]
  secret: number | null
  config: Range
}

/** The guesses in their places. The line stays dark where "higher" and "lower" have not ruled it out. */
export function NumberLine({ clues, secret, config }: NumberLineProps): ReactNode {
  const { minNumber, maxNumber } = config
  const along = (value: number): number => (100 * (value - minNumber)) / (maxNumber - minNumber)
  const at = (value: number): { left: string } => ({ left: `${along(value)}%` })
  const { low, high } = openStretch(clues, config)
  return (
    <div
      dir="ltr"
      role="img"
      aria-label={t('Number line. The secret is from {low} to {high}.', { low, high })}
      data-spot="number line"
      className={frame}
    >
      <span className={rail} />
      <span className={open} style={{ ...at(low), right: `${100 - along(high)}%` }} />
      {ticksOf(config).map((value) => (
        <span key={value} className={tick} style={at(value)}>
          {value}
        </span>
      ))}
      {secret !== null && (
        <span className={pin} style={at(secret)}>
          <Picture name="gem-stone" size="1.8em" />
        </span>
      )}
      {clues.map(({ value, heat }, index) => (
        <span key={value} data-tint={HEATS[heat].tint} className={pin} style={at(value)}>
          {index === clues.length - 1 && <span className={flag}>{value}</span>}
          <span className={dot}>
            <Picture name={HEATS[heat].picture} size="1em" />
          </span>
        </span>
      ))}
    </div>
  )
}
