import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { shelf } from '@styled/recipes'
import { Avatar } from '@/components/ui/Avatar'
import type { Seat } from '@/lib/arcade/game/seat'
import { t } from '@/lib/language/words'

const list = css({
  alignContent: 'center',
  gap: '0.55em',
  fontWeight: 'extrabold',
  lineHeight: 'tight',
})
const tag = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.45em',
  maxW: 'min(100%, 10em)',
  pe: '0.6em',
  bg: 'card',
  color: 'ink',
  borderRadius: 'full',
  '& > bdi': { truncate: true },
})

/** Players as name tags. They get smaller past `roomFor`, and past four times that the rest are only counted. */
export function Names({ seats, roomFor }: { seats: readonly Seat[]; roomFor: number }): ReactNode {
  const shown = seats.slice(0, Math.ceil(4 * roomFor))
  const size = Math.min(1, Math.sqrt(roomFor / shown.length))
  return (
    <ul className={cx(shelf(), list)} style={{ fontSize: `max(12px, ${size.toFixed(2)}em)` }}>
      {shown.map((seat) => (
        <li key={seat.playerId} className={tag}>
          <Avatar looks={seat} size="1.7em" /> <bdi>{seat.name}</bdi>
        </li>
      ))}
      {shown.length < seats.length && (
        <li>{t('and {count} more', { count: seats.length - shown.length })}</li>
      )}
    </ul>
  )
}
