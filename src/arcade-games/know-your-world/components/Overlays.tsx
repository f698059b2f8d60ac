import type { ReactNode } from 'react'
import { Avatar, css, cx, useSharing } from 'abacade/sdk'
import { toScreen, type Camera } from '../map/camera'
import type { Box, Point, Shape } from '../map/scene'
import { validator } from '../Validator'
import { centredOn, floating, layer } from './paint'

const ring = css({
  fill: 'purple.solid/15',
  stroke: 'purple.ink',
  strokeWidth: '3px',
  strokeDasharray: '9 6',
})
const halo = css({
  boxSize: '16',
  border: '4px solid {colors.orange.ink}',
  borderRadius: 'full',
  animation: 'pop 750ms 4',
})
const gliding = css({ transition: 'transform 110ms linear' })
const pointer = css({
  display: 'flex',
  translate: '50% 50%',
  p: '1px',
  bg: 'tint.solid',
  borderRadius: '0 50% 50% 50%',
})

/** A quarter of the map wide, and off centre so that its middle is no give-away. */
export function circleAround(
  { anchor: [x, y] }: Shape,
  bearing: number,
  frame: Box,
): { centre: Point; radius: number } {
  const radius = frame.width / 8
  const angle = (bearing * Math.PI) / 180
  return { centre: [x + 0.55 * radius * Math.cos(angle), y + 0.55 * radius * Math.sin(angle)], radius }
}

export function HintCircle({
  centre,
  radius,
  camera,
}: {
  centre: Point
  radius: number
  camera: Camera
}): ReactNode {
  const [left, top] = toScreen(camera, centre)
  return (
    <svg aria-hidden data-hint-circle className={cx(layer, ring)}>
      <circle cx={left} cy={top} r={radius * camera.scale} />
    </svg>
  )
}

export function Pulse({ at }: { at: Point }): ReactNode {
  return (
    <div className={floating} style={centredOn(at)}>
      <div className={halo} />
    </div>
  )
}

/** Shares this device's crosshair, and shows everybody else's. */
export function Cursors({
  camera,
  playerId,
  point,
}: {
  camera: Camera
  playerId?: string
  point?: Point
}): ReactNode {
  return useSharing(validator, playerId, point ?? null).map(({ seat, data }) => (
    <div
      key={seat.playerId}
      data-cursor={seat.name}
      className={cx(floating, gliding)}
      style={centredOn(toScreen(camera, data))}
    >
      <span data-tint={seat.color} className={pointer}>
        <Avatar looks={seat} size={30} />
      </span>
    </div>
  ))
}
