import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { seatOf, type Seat } from '@/lib/arcade/game/seat'
import { t, worded } from '@/lib/language/words'

const MOST_SHOWN = 200

const pairs = css({
  display: 'grid',
  gridTemplateColumns: 'auto minmax(0, 1fr)',
  alignItems: 'baseline',
  rowGap: '1',
  columnGap: '3',
  '& > dt': { color: 'muted' },
})
const items = css({
  display: 'flex',
  flexWrap: 'wrap',
  gap: '1',
  '&:has(> li > :is(ul, dl))': { flexDirection: 'column' },
})
const word = css({ fontSize: 'md', whiteSpace: 'normal', overflowWrap: 'anywhere' })

const labelOf = (key: string): string =>
  key
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .replace(/^./, (first) => first.toUpperCase())

/** Any JSON as something to read, with players' names in place of their ids. */
export function Facts({ value, seats }: { value: unknown; seats: readonly Seat[] }): ReactNode {
  if (Array.isArray(value))
    return (
      <ul className={items}>
        {value.slice(0, MOST_SHOWN).map((item, at) => (
          <li key={at}>
            <Facts value={item} seats={seats} />
          </li>
        ))}
      </ul>
    )
  if (typeof value === 'object' && value !== null)
    return (
      <dl className={pairs}>
        {Object.entries(value)
          .slice(0, MOST_SHOWN)
          .flatMap(([key, inner]) => [
            <dt key={`name ${key}`}>
              <bdi>{seatOf(seats, key)?.name ?? worded(labelOf(key))}</bdi>
            </dt>,
            <dd key={`value ${key}`}>
              <Facts value={inner} seats={seats} />
            </dd>,
          ])}
      </dl>
    )
  const seat = seatOf(seats, String(value))
  const text = typeof value === 'boolean' ? (value ? t('Yes') : t('No')) : String(value ?? '–')
  return (
    <bdi data-tint={seat?.color} className={`${chip()} ${word}`}>
      {seat?.name ?? text}
    </bdi>
  )
}
