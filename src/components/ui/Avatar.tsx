import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { t } from '@/lib/language/words'
import type { Looks } from '@/lib/players/looks'
import { Picture } from './Picture'

interface AvatarProps {
  looks: Pick<Looks, 'avatar' | 'color' | 'wears'>
  size?: number | string
  away?: boolean
}

const disc = css({
  position: 'relative',
  display: 'inline-grid',
  placeItems: 'center',
  flexShrink: 0,
  bg: 'tint.soft',
  border: '2px solid {colors.tint.solid}',
  borderRadius: 'full',
})
const asleep = css({ filter: 'grayscale(1)', opacity: 0.55 })
const worn = css({
  position: 'absolute',
  inset: 'calc(-30% - 3px)',
  maxW: 'none',
  boxSize: 'calc(160% + 6px)',
  pointerEvents: 'none',
})
const snore = css({ position: 'absolute', top: '-15%', right: '-15%' })

export function Avatar({ looks, size = 44, away = false }: AvatarProps): ReactNode {
  return (
    <span data-tint={looks.color} className={disc} style={{ width: size, height: size }}>
      <Picture name={looks.avatar} size="74%" className={away ? asleep : undefined} />
      {looks.wears?.split(' ').map((thing) => (
        <img key={thing} src={`/pictures/wear-${thing}.svg`} alt="" className={worn} />
      ))}
      {away && <Picture name="zzz" size="60%" label={t('away')} className={snore} />}
    </span>
  )
}
