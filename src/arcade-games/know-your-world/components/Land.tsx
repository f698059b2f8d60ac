import { memo, type ReactNode } from 'react'
import { cx } from 'abacade/sdk'
import { boxSeenBy, overlap, viewBoxOf, type Camera } from '../map/camera'
import { dotRadius, dotsOn, hasDot } from '../map/picking'
import type { Shape } from '../map/scene'
import { land, layer, type Look } from './paint'

interface LandProps {
  shapes: readonly Shape[]
  camera: Camera
  /** In pixels. */
  border?: number
  lookOf(shape: Shape): Look | { kind: 'aimed' | 'wrong'; tint?: undefined }
}

/** The outlines in view, and dots for the specks. Nothing in the page says which is which. */
export const Land = memo(function Land({ shapes, camera, lookOf, border = 0.9 }: LandProps): ReactNode {
  const seen = boxSeenBy(camera)
  const radius = dotRadius(camera.scale) / camera.scale
  const drawn = shapes
    .filter(({ rings }) => rings.some(({ box }) => overlap(box, seen)))
    .map((shape) => {
      const { kind, tint } = lookOf(shape)
      return { shape, look: { 'data-look': kind, 'data-tint': tint } }
    })
  return (
    <svg
      aria-hidden
      viewBox={viewBoxOf(camera)}
      strokeWidth={border / camera.scale}
      className={cx(layer, land)}
    >
      {drawn.map(({ shape, look }) => (
        <path key={shape.id} d={shape.path} {...look} />
      ))}
      {drawn
        .filter(({ shape, look }) => look['data-look'] !== 'closed' && hasDot(shape, camera.scale))
        .map(({ shape: { id, anchor }, look }) => (
          <circle key={id} cx={anchor[0]} cy={anchor[1]} r={radius} {...look} />
        ))}
    </svg>
  )
})

interface SpotlightProps extends Omit<LandProps, 'border'> {
  shape: Shape
  kind: 'aimed' | 'wrong'
}

/** One region, picked out over the map. The dots of `shapes` that lie on it are drawn again, or it would hide them. */
export const Spotlight = memo(function Spotlight({
  shape,
  kind,
  shapes,
  camera,
  lookOf,
}: SpotlightProps): ReactNode {
  return (
    <>
      <Land shapes={[shape]} camera={camera} border={2} lookOf={() => ({ kind })} />
      <Land shapes={dotsOn(shape, shapes, camera.scale)} camera={camera} lookOf={lookOf} />
    </>
  )
})
