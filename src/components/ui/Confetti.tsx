import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { COLORS } from '@/lib/players/looks'

const PIECES = 56

const sky = css({
  position: 'fixed',
  inset: '0',
  overflow: 'hidden',
  pointerEvents: 'none',
  _motionReduce: { display: 'none' },
})
const bead = css({
  position: 'absolute',
  top: '-30px',
  w: '22px',
  h: '14px',
  bg: 'tint.solid',
  clipPath: 'polygon(0 50%, 50% 0, 100% 50%, 50% 100%)',
  animation: 'fall 3s ease-in both',
})

/** A shower of beads, once. Multiples of primes scatter them. */
export function Confetti(): ReactNode {
  return (
    <div aria-hidden className={sky}>
      {Array.from({ length: PIECES }, (_, index) => (
        <span
          key={index}
          data-tint={COLORS[index % COLORS.length]}
          className={bead}
          style={{
            left: `${(index * 37) % 100}%`,
            animationDelay: `${(index * 131) % 1400}ms`,
            animationDuration: `${2000 + ((index * 271) % 1500)}ms`,
          }}
        />
      ))}
    </div>
  )
}
