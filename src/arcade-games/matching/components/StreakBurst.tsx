import type { ReactNode } from 'react'
import { css, Picture } from 'abacade/sdk'
import { cheerFor } from './cheer'

const sky = css({
  position: 'absolute',
  inset: '0',
  display: 'flex',
  alignItems: 'flex-end',
  justifyContent: 'space-evenly',
  overflow: 'hidden',
  pointerEvents: 'none',
})
const spark = css({ opacity: 0, animation: 'floatAway 1.3s ease-out' })

/** Stars, flames or crowns rise over the table, more of them for a greater streak. */
export function StreakBurst({ streak }: { streak: number }): ReactNode {
  const cheer = cheerFor(streak)
  if (!cheer) return null
  return (
    <div key={streak} aria-hidden className={sky}>
      {Array.from({ length: cheer.from + 3 }, (_, index) => {
        const scatter = (index * 3) % 5
        return (
          <span
            key={index}
            className={spark}
            style={{ animationDelay: `${scatter * 90}ms`, marginBottom: `${scatter * 6}cqh` }}
          >
            <Picture name={cheer.picture} size="11cqmin" />
          </span>
        )
      })}
    </div>
  )
}
