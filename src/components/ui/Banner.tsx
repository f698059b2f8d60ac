import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css } from '@styled/css'
import type { Color } from '@/lib/players/looks'
import { Picture } from './Picture'

interface BannerProps {
  picture: PictureName
  color: Color
  text: ReactNode
  /** Buttons. */
  children?: ReactNode
}

const banner = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '2',
  flexShrink: 0,
  minH: '9',
  px: '3',
  py: '1',
  bg: 'tint.soft',
  color: 'tint.ink',
  fontSize: { base: 'sm', md: 'md' },
  fontWeight: 'extrabold',
  lineHeight: 'tight',
})

/** A strip across the screen for something that stays true for a while. */
export function Banner({ picture, color, text, children }: BannerProps): ReactNode {
  return (
    <div data-tint={color} className={banner}>
      <Picture name={picture} />
      <span role="status" className={css({ minW: '0', overflowWrap: 'anywhere' })}>
        {text}
      </span>
      {children}
    </div>
  )
}
