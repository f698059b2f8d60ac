'use client'
import { useRef, type ReactNode } from 'react'
import { css, useFrames } from 'abacade/sdk'

const PUFFS = 7

const chimney = css({
  position: 'absolute',
  left: '7.5em',
  bottom: '7.4em',
  _motionReduce: { display: 'none' },
})
const puff = css({
  position: 'absolute',
  bottom: '0',
  boxSize: '2em',
  bg: 'white',
  borderRadius: 'full',
  boxShadow: '0.6em 0.2em 0 -0.2em white, -0.6em 0.25em 0 -0.3em #EEF1F5',
  willChange: 'transform, opacity',
})

/** Puffs that come faster, grow larger and lean further back as `steamAt` goes from 0 to 1. */
export function Smoke({ steamAt }: { steamAt(time: number): number }): ReactNode {
  const cloud = useRef<HTMLDivElement>(null)
  const plume = useRef({ phase: 0, steam: 0 })
  useFrames((time, elapsed) => {
    const steam = plume.current.steam + (steamAt(time) - plume.current.steam) * Math.min(1, elapsed / 300)
    const phase = plume.current.phase + (elapsed / 1000) * (0.3 + steam)
    plume.current = { phase, steam }
    cloud.current?.querySelectorAll('span').forEach(({ style }, index) => {
      const age = (phase + index / PUFFS) % 1
      const [back, up] = [age * (2 + 24 * steam), Math.sqrt(age) * (7 + (index % 3))]
      style.transform = `translate(${-back}em, ${-up}em) scale(${0.4 + age * (1 + 1.6 * steam)})`
      style.opacity = String(0.95 * (1 - age * age))
    })
  })
  return (
    <div ref={cloud} className={chimney}>
      {Array.from({ length: PUFFS }, (_, index) => (
        <span key={index} className={puff} />
      ))}
    </div>
  )
}
