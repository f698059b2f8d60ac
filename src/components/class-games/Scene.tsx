'use client'
import { useState, type CSSProperties, type ReactNode } from 'react'
import { css } from '@styled/css'

/** A scene is 1,000 wide and 500 high. This is so many of those units, as a CSS length. */
export const units = (count: number): string => `${count / 10}cqw`

const surround = css({
  position: 'absolute',
  inset: '0',
  display: 'grid',
  gridTemplateRows: '3fr auto 1fr',
  justifyContent: 'center',
})
const world = css({
  position: 'relative',
  gridRow: '2',
  width: 'min(100cqw, 200cqh)',
  height: 'min(50cqw, 100cqh)',
  containerType: 'size',
  fontWeight: 'black',
  lineHeight: '1.1',
  userSelect: 'none',
})
const backdrop = css({ position: 'absolute', inset: '0', boxSize: 'full', overflow: 'visible' })
const place = css({
  position: 'absolute',
  top: '0',
  left: '0',
  textAlign: 'center',
  whiteSpace: 'nowrap',
  '& svg': { overflow: 'visible' },
})
const figure = css({
  position: 'relative',
  display: 'grid',
  justifyItems: 'center',
  transformOrigin: '50% 90%',
})
const lettering = css({
  display: 'inline-flex',
  alignItems: 'center',
  gap: '0.25em',
  px: '0.5em',
  py: '0.15em',
  borderRadius: '0.6em',
  boxShadow: '0 0.12em 0 rgb(0 0 0 / 0.25)',
})

interface SceneProps {
  /** What a screen reader says of it. */
  label: string
  /** SVG that stands still. It should run on well past the edges, which show on a screen of another shape. */
  backdrop: ReactNode
  children: ReactNode
}

/** A picture of 1,000 by 500 units, as large as fits, with `Sprite`s on it. */
export function Scene({ label, backdrop: scenery, children }: SceneProps): ReactNode {
  return (
    <div dir="ltr" role="img" aria-label={label} data-spot="scene" className={surround}>
      <div aria-hidden className={world}>
        <svg viewBox="0 0 1000 500" className={backdrop}>
          {scenery}
        </svg>
        {children}
      </div>
    </div>
  )
}

const LOOPS = {
  sway: 'ease-in-out infinite alternate',
  hover: 'ease-in-out infinite alternate',
  drift: 'ease-in-out infinite alternate',
  flutter: 'ease-in-out infinite alternate',
  glow: 'ease-in-out infinite alternate',
  leap: 'ease-out infinite',
  stroll: 'linear infinite alternate',
}

interface SpriteProps {
  /** Where the middle of its foot is. */
  x: number
  y: number
  /** What is inside fills this width, and 1em is as much. */
  size: number
  /** How long it takes to get to a new place. */
  glideMs?: number
  /** What it does all the time, and the seconds that this takes. */
  loop?: [motion: keyof typeof LOOPS, seconds: number]
  /** It jumps each time this changes. */
  cue?: number
  children: ReactNode
}

/** How often `cue` has changed since it was first drawn. */
function useChanges(cue: number | undefined): number {
  const [seen, setSeen] = useState({ cue, changes: 0 })
  if (seen.cue !== cue) setSeen({ cue, changes: seen.changes + 1 })
  return seen.changes
}

/** A figure in a `Scene`. The browser moves it off the thread that answers taps, and not at all with reduced motion. */
export function Sprite({ x, y, size, glideMs, loop, cue, children }: SpriteProps): ReactNode {
  const changes = useChanges(cue)
  // Figures that begin in different places are out of step with each other.
  const [headStart] = useState((Math.abs(x * 37 + y * 11) % 100) / 50)
  const looping: CSSProperties | undefined = loop && {
    animation: `${loop[0]} ${loop[1]}s ${-headStart * loop[1]}s ${LOOPS[loop[0]]}`,
  }
  return (
    <div
      className={place}
      style={{
        width: units(size),
        fontSize: units(size),
        transform: `translate(${units(x - size / 2)}, calc(${units(y)} - 100%))`,
        transition: glideMs ? `transform ${glideMs}ms ${glideMs < 1000 ? 'ease-out' : 'linear'}` : undefined,
      }}
    >
      <div key={changes} style={changes > 0 ? { animation: 'leap 500ms ease-out' } : undefined}>
        <div className={figure} style={looping}>
          {children}
        </div>
      </div>
    </div>
  )
}

/** It pops up and floats away each time `cue` changes. */
export function Burst({
  cue,
  seconds = 1.2,
  children,
  ...where
}: Pick<SpriteProps, 'x' | 'y' | 'size' | 'children'> & { cue: number; seconds?: number }): ReactNode {
  const changes = useChanges(cue)
  return (
    changes > 0 && (
      <Sprite {...where}>
        <div key={changes} className={figure} style={{ opacity: 0, animation: `soar ${seconds}s ease-out` }}>
          {children}
        </div>
      </Sprite>
    )
  )
}

/** Words on a board, so many units high. A scene's colours are its own, in either theme. */
export function Sign({
  size,
  color,
  ink = 'white',
  children,
}: {
  size: number
  color: string
  ink?: string
  children: ReactNode
}): ReactNode {
  return (
    <span className={lettering} style={{ fontSize: units(size), background: color, color: ink }}>
      {children}
    </span>
  )
}

/** A bar that fills from 0 to 1, as wide as its sprite. */
export function Meter({ share, color, height }: { share: number; color: string; height: number }): ReactNode {
  return (
    <span
      className={css({
        display: 'block',
        w: 'full',
        bg: 'rgb(30 20 50 / 0.45)',
        borderRadius: 'full',
        overflow: 'hidden',
      })}
      style={{ height: units(height), border: `${units(height / 6)} solid white` }}
    >
      <span
        className={css({
          display: 'block',
          h: 'full',
          transformOrigin: 'left',
          transition: 'transform 400ms',
        })}
        style={{ background: color, transform: `scaleX(${Math.min(1, share)})` }}
      />
    </span>
  )
}
