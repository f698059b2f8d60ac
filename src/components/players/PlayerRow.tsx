import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import type { Looks } from '@/lib/players/looks'

/** As many rows side by side as there is room for. */
export const playerList = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 260px), 1fr))',
  gap: '2',
})

const row = css({
  position: 'relative',
  display: 'flex',
  alignItems: 'center',
  gap: '2',
  minH: '14',
  ps: '2',
  pe: '1',
  bg: 'tint.soft',
  border: '2px solid transparent',
  borderRadius: 'control',
  animation: 'rise 200ms ease-out',
  '&[data-faded]': { bg: 'transparent', borderColor: 'line' },
})
const words = css({ flex: '1', minW: '0', lineHeight: 'tight', textAlign: 'start' })

interface PlayerRowProps {
  looks: Looks
  detail?: ReactNode
  away?: boolean
  /** Not taking part just now. */
  faded?: boolean
  before?: ReactNode
  children?: ReactNode
}

export function PlayerRow({ looks, detail, away, faded, before, children }: PlayerRowProps): ReactNode {
  return (
    <li data-tint={looks.color} data-faded={faded || undefined} className={row}>
      {before}
      <Avatar looks={looks} size={42} away={away} />
      <span className={words}>
        <span className={css({ display: 'block', fontWeight: 'black', truncate: true })}>
          <bdi>{looks.name}</bdi>
        </span>
        {detail && (
          <span
            className={css({ display: 'block', fontSize: 'sm', color: 'muted', overflowWrap: 'anywhere' })}
          >
            {detail}
          </span>
        )}
      </span>
      {children}
    </li>
  )
}
