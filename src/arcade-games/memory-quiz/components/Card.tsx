import type { ReactNode } from 'react'
import { Abacus, Avatar, css, Numeral, Picture, t, wordList, type Seat } from 'abacade/sdk'

const MOST_FACES = 3

const back = css({
  display: 'grid',
  placeItems: 'center',
  boxSize: 'full',
  bgImage: 'linear-gradient(160deg, #5C68C9, #2B3178)',
  border: 'max(2px, 2.5cqmin) solid #FFD23F',
  borderRadius: '12cqmin',
})
const front = css({
  position: 'relative',
  display: 'grid',
  gridTemplateRows: 'minmax(0, 1fr) auto',
  boxSize: 'full',
  p: '5cqmin',
  pb: '0',
  bg: 'card',
  color: 'ink',
  border: 'max(2px, 3cqmin) solid {colors.tint.solid}',
  borderRadius: '12cqmin',
  fontSize: 'max(15px, 26cqmin)',
  fontWeight: 'black',
  lineHeight: '1.25',
  textAlign: 'center',
  animation: 'pop 450ms',
  '&[data-missed]': { borderStyle: 'dashed', borderColor: 'outline' },
})
const badge = css({ position: 'absolute', top: '-7cqmin', right: '-5cqmin', display: 'flex' })
const missed = css({
  px: '0.5em',
  translate: '0 -25%',
  bg: 'ink',
  color: 'paper',
  borderRadius: 'full',
  fontSize: 'max(11px, 14cqmin)',
})

interface CardProps {
  /** Null while it is face down. */
  value: number | null
  columns: number
  /** The side that found it. A card that is face up without one was missed. */
  finders: Pick<Seat, 'name' | 'avatar' | 'color'>[]
}

/** Fills a size container. */
export function Card({ value, columns, finders }: CardProps): ReactNode {
  if (value === null) {
    return (
      <div role="img" aria-label={t('Face down')} className={back}>
        <Picture name="high-voltage" size="58cqmin" />
      </div>
    )
  }
  const isMissed = finders.length === 0
  const fate = isMissed
    ? t('missed')
    : t('found by {finders}', { finders: wordList(finders.map(({ name }) => name)) })
  return (
    <div
      role="img"
      aria-label={`${value}, ${fate}`}
      data-tint={finders[0]?.color}
      data-missed={isMissed || undefined}
      className={front}
    >
      <Abacus value={value} columns={columns} />
      <Numeral value={value} />
      <span className={badge}>
        {isMissed && <span className={missed}>{t('missed')}</span>}
        {finders.slice(0, MOST_FACES).map((finder, index) => (
          <Avatar key={index} looks={finder} size="max(18px, 26cqmin)" />
        ))}
      </span>
    </div>
  )
}
