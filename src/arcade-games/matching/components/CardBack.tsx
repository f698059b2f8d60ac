import { memo, type FC } from 'react'
import { css } from 'abacade/sdk'

const back = css({
  position: 'absolute',
  inset: '0',
  display: 'grid',
  placeItems: 'center',
  bg: 'purple.solid',
  backgroundImage:
    'repeating-conic-gradient(from 45deg, rgb(255 255 255 / 0.11) 0 25%, transparent 0 50%), linear-gradient(160deg, transparent 30%, rgb(30 0 70 / 0.3))',
  backgroundSize: '19cqmin 19cqmin, 100% 100%',
  backgroundPosition: 'center',
  borderRadius: '12cqmin',
  boxShadow: '0 2.5cqmin 0 {colors.purple.edge}',
  _before: {
    content: '""',
    position: 'absolute',
    inset: '5.5cqmin',
    border: 'max(1px, 1.3cqmin) solid rgb(255 226 160 / 0.7)',
    borderRadius: '7.5cqmin',
  },
})

/** The same on every card: a lattice, and a golden bead on its rod. It fills a size container. */
export const CardBack: FC = memo(function CardBack() {
  return (
    <span className={back}>
      <svg viewBox="-20 -20 40 40" aria-hidden className={css({ boxSize: '46cqmin' })}>
        <circle r={19} fill="#532D8B" stroke="#FFE2A0" strokeOpacity={0.7} strokeWidth={1.2} />
        <path d="M0-13V13" stroke="#FFE2A0" strokeWidth={2.2} strokeLinecap="round" />
        <path d="M-3-7.5H3L12.5 0H-12.5Z" fill="#FFD466" />
        <path d="M-3 7.5H3L12.5 0H-12.5Z" fill="#E8A62A" />
      </svg>
    </span>
  )
})
