import { memo, type ReactNode } from 'react'
import { cx } from '@styled/css'
import { boxSeenBy, overlap, viewBoxOf, type Camera } from '../map/camera'
import { dotRadius, hasDot } from '../map/picking'
import type { Shape } from '../map/scene'
import { land, layer, type Look } from './paint'

interface LandProps {
  shapes: readonly Shape[]
  camera: Camera
  lookOf(shape: Shape): Look | { kind: 'aimed' | 'wrong'; tint?: undefined }
}

/** The outlines in view, and dots for the specks. Nothing in the page says which is which. */
export const Land = memo(function Land({ shapes, camera, lookOf }: LandProps): ReactNode {
  const seen = boxSeenBy(camera)
  const radius = dotRadius(camera.scale) / camera.scale
  const drawn = shapes.flatMap((shape) => {
    const rings = shape.rings.filter(({ box }) => overlap(box, seen))
    const { kind, tint } = lookOf(shape)
    const path = rings.length === shape.rings.length ? shape.path : rings.map((ring) => ring.path).join('')
    return path ? { shape, path, look: { 'data-look': kind, 'data-tint': tint } } : []
  })
  return (
    <svg aria-hidden viewBox={viewBoxOf(camera)} className={cx(layer, land)}>
      {drawn.map(({ shape, path, look }) => (
        <path key={shape.id} d={path} {...look} />
      ))}
      {drawn
        .filter(({ shape, look }) => look['data-look'] !== 'closed' && hasDot(shape, camera.scale))
        .map(({ shape: { id, anchor }, look }) => (
          <circle key={id} cx={anchor[0]} cy={anchor[1]} r={radius} {...look} />
        ))}
    </svg>
  )
})

const LOOKS = { aimed: () => ({ kind: 'aimed' as const }), wrong: () => ({ kind: 'wrong' as const }) }

/** One region, picked out over the map. */
export const Spotlight = memo(function Spotlight(props: {
  shape: Shape
  camera: Camera
  kind: keyof typeof LOOKS
}): ReactNode {
  return <Land shapes={[props.shape]} camera={props.camera} lookOf={LOOKS[props.kind]} />
})
