'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { Picture } from '@/components/ui/Picture'
import type { Seat } from '@/lib/arcade/game/seat'
import { t } from '@/lib/language/words'
import { ChessClock } from './ChessClock'
import { useSession, useViewerId } from './table'

const bar = css({
  display: 'flex',
  justifyContent: 'center',
  gap: { base: '1.5', md: '3' },
  flexShrink: 0,
  w: 'full',
  pt: '2',
})
// Where cards are narrow, the detail gets a line of its own, since a score matters more than a long name.
const stacked = {
  display: 'grid',
  gridTemplateColumns: 'auto minmax(0, 1fr)',
  flex: '1 1 0 !important',
  columnGap: '0.2em',
  px: '0.25em',
  py: '0.15em',
  fontSize: '13px',
  '& > :last-child': {
    display: 'contents',
    '& > :last-child': { gridColumn: 'span 2', justifyContent: 'center' },
  },
} as const
const card = css({
  position: 'relative',
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  columnGap: '0.4em',
  flex: '0 1 auto',
  minW: '0',
  px: '0.55em',
  py: '0.25em',
  fontSize: 'clamp(14px, 2.6vmin, 28px)',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'control',
  transition: 'background 200ms, color 200ms',
  '&[aria-current]': {
    flexShrink: 0.3,
    bg: 'tint.solid',
    borderColor: 'tint.edge',
    color: 'white',
    boxShadow: 'lifted',
  },
  '[data-crowded] > &': { '@container (max-width: 480px)': stacked },
  '[data-crowded=very] > &': { '@container (max-width: 1000px)': stacked },
  '&[data-absent]': { borderStyle: 'dashed', borderColor: 'outline' },
})
const hand = css({
  position: 'absolute',
  top: '-0.75em',
  insetStart: '-0.3em',
  fontSize: '1.15em',
  animation: 'bob 1s infinite',
})
const words = css({ minW: '0', lineHeight: '1.15', '& > bdi': { display: 'block', truncate: true } })
// The detail gives way, so that the clock always shows.
const underName = css({ display: 'flex', alignItems: 'center', columnGap: '0.3em', fontSize: '0.9em' })

function absence({ status, standIn }: Seat): string | null {
  if (standIn) return t('bot is playing')
  return {
    here: null,
    away: t('away'),
    left: t('left // has left the game'),
    removed: t('removed // from the room'),
    resigned: t('resigned'),
  }[status]
}

interface PlayerBarProps {
  /** The line under each name, such as a score. */
  detail?(seat: Seat): ReactNode
  /** Whom to mark as playing, where that is not simply whoever may move. */
  current?: readonly string[]
}

/** The players in turn order. A pointing hand and a filled card show whose turn it is, with no reading needed. */
export function PlayerBar({ detail, current }: PlayerBarProps): ReactNode {
  const { seats, turn } = useSession('seats', 'turn')
  const viewerId = useViewerId()
  const sharesScreen = seats.every(({ owner }) => owner === viewerId || owner === null)
  return (
    <ul
      aria-label={t('Players')}
      data-crowded={seats.length > 4 ? 'very' : seats.length > 2 || undefined}
      className={bar}
    >
      {seats.map((seat) => {
        const isCurrent = (current ?? turn).includes(seat.playerId)
        const absent = absence(seat)
        return (
          <li
            key={seat.playerId}
            data-tint={seat.color}
            data-absent={absent ?? undefined}
            aria-current={isCurrent || undefined}
            className={card}
          >
            {isCurrent && (
              <span className={hand}>
                <Picture name="backhand-index-pointing-down" size="1em" />
              </span>
            )}
            <Avatar looks={seat} size={seats.length > 2 ? '1.9em' : '2.3em'} away={absent !== null} />
            <span className={words}>
              <bdi className={css({ fontWeight: 'black' })}>
                {seat.name}
                {seat.owner === viewerId && !sharesScreen && ` ${t('(you)')}`}
              </bdi>
              <span className={underName}>
                <span className={css({ truncate: true })}>
                  {detail?.(seat)}
                  {absent && <em>{detail ? ` · ${absent}` : absent}</em>}
                </span>
                <ChessClock playerId={seat.playerId} />
              </span>
            </span>
          </li>
        )
      })}
    </ul>
  )
}
