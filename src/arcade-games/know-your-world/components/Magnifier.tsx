import { useEffect, useState, type ReactNode } from 'react'
import { css, cx } from 'abacade/sdk'
import { clamp, distance, toScreen, type Camera } from '../map/camera'
import { DWELL_MS, magnification } from '../map/magnifying'
import type { Point, Shape } from '../map/scene'
import { Land, Spotlight } from './Land'
import { centredOn, floating, mapColors, type LookOf } from './paint'

const lens = css({
  position: 'absolute',
  overflow: 'hidden',
  outline: '3px solid {colors.ink}',
  borderRadius: 'control',
  pointerEvents: 'none',
  willChange: 'transform',
})
const power = css({
  position: 'absolute',
  right: '0',
  bottom: '0',
  px: '1.5',
  bg: 'ink',
  color: 'card',
  fontSize: 'xs',
})
const covered = css({ outline: '1.5px dashed {colors.ink}' })

export function Crosshair({ at }: { at: Point }): ReactNode {
  const cross = 'M2 20h13M25 20h13M20 2v13M20 25v13'
  return (
    <svg aria-hidden data-crosshair width={40} height={40} className={floating} style={centredOn(at)}>
      <path d={cross} stroke="#FFF" strokeWidth={5} strokeLinecap="round" />
      <path d={cross} stroke="#1F1A16" strokeWidth={2} strokeLinecap="round" />
    </svg>
  )
}

function useHasDwelt(on: Shape): boolean {
  const [dweltOn, setDweltOn] = useState<Shape | null>(null)
  useEffect(() => {
    const timer = setTimeout(() => setDweltOn(on), DWELL_MS)
    return () => clearTimeout(timer)
  }, [on])
  return dweltOn === on
}

interface MagnifierProps {
  shapes: readonly Shape[]
  lookOf: LookOf
  camera: Camera
  point: Point
  /** The small region that it is out for. */
  focus: Shape
  picked: Shape | undefined
}

/** A close view of the crosshair, in a corner away from it, and a dashed box around what it covers. */
export function Magnifier({ shapes, lookOf, camera, point, focus, picked }: MagnifierProps): ReactNode {
  const side = clamp(Math.min(camera.width, camera.height) * 0.36, 110, 260)
  const gap = distance(focus.anchor, point) * camera.scale
  const times = magnification(focus.span * camera.scale, gap, side / 2, useHasDwelt(focus))
  const close: Camera = { width: side, height: side, centre: point, scale: camera.scale * times }
  const at = toScreen(camera, point)
  // At the top, since a hand covers what is below its finger.
  const corner = { top: 10, [at[0] < camera.width / 2 ? 'right' : 'left']: 10 }
  return (
    <>
      <div
        className={cx(floating, covered)}
        style={{ ...centredOn(at), width: side / times, height: side / times }}
      />
      <div
        aria-hidden
        data-magnifier
        className={cx(lens, mapColors)}
        style={{ ...corner, width: side, height: side }}
      >
        <Land shapes={shapes} camera={close} lookOf={lookOf} />
        {picked && <Spotlight shape={picked} camera={close} kind="aimed" shapes={shapes} lookOf={lookOf} />}
        <Crosshair at={[side / 2, side / 2]} />
        <span className={power}>{Math.round(times)}×</span>
      </div>
    </>
  )
}
