import type { ReactNode } from 'react'
import { column, css, cx, Picture } from 'abacade/sdk'

const sky = css({
  position: 'relative',
  isolation: 'isolate',
  alignItems: 'center',
  gap: '0.5em',
  minW: '0',
  p: '0.6em',
  overflow: 'hidden',
  bgImage: 'radial-gradient(circle at 50% 45%, #46509B, #1B1F4B 75%)',
  borderRadius: 'panel',
  color: 'white',
  fontSize: 'clamp(15px, 3.4cqmin, 34px)',
  fontWeight: 'extrabold',
  textAlign: 'center',
})
const cloud = css({
  position: 'absolute',
  zIndex: -1,
  display: 'flex',
  opacity: 0.2,
})

const CLOUDS = [
  { left: '-3%', top: '6%' },
  { right: '-2%', top: '16%' },
  { left: '7%', bottom: '5%' },
  { right: '8%', bottom: '-4%' },
]

/** The stormy night behind the cards. It stands still, so that nothing competes with them or with a tap. */
export function Sky({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={cx(column(), sky)}>
      {CLOUDS.map((place, index) => (
        <span key={index} className={cloud} style={place}>
          <Picture name={index % 3 === 0 ? 'cloud' : 'cloud-with-lightning'} size="24cqmin" />
        </span>
      ))}
      {children}
    </div>
  )
}
