import { polygonContains } from 'd3-polygon'
import { clamp, distance, LARGEST_SCALE, overlap } from './camera'
import type { Point, Shape } from './scene'

/** In pixels across. A region below `SMALL` is hard to point at, and a speck below `SPECK` is drawn as a dot. */
export const SMALL = 15
const SPECK = 8
/** Half of a 44 px target. */
const FINGER = 22
/** Around a region that can be seen, a tap is taken to be this exact. */
const STEADY_FINGER = 12
/** A region this wide has room to be tapped clear of any dot on it. */
const ROOMY = 80

/** The shapes of a scene, and those among them that can be guessed now. */
export interface Targets {
  all: readonly Shape[]
  open: readonly Shape[]
}

// Zoomed far out everything is small, so only what is also small on the map gets a dot.
export const hasDot = ({ span }: Shape, scale: number): boolean => span < SPECK && span * scale < SPECK
export const dotRadius = (scale: number): number => clamp(2.4 + scale * 2, 3, 9)

/** The dots that a region's outline may cover. None if it is a dot itself, which belongs on top. */
export function dotsOn(shape: Shape, shapes: readonly Shape[], scale: number): Shape[] {
  if (hasDot(shape, scale)) return []
  const reach = dotRadius(scale) / scale
  return shapes.filter((other) => {
    const dot = {
      x: other.anchor[0] - reach,
      y: other.anchor[1] - reach,
      width: 2 * reach,
      height: 2 * reach,
    }
    return hasDot(other, scale) && shape.rings.some(({ box }) => overlap(box, dot))
  })
}

export function nearest(shapes: readonly Shape[], point: Point): Shape | undefined {
  return shapes.reduce<Shape | undefined>(
    (best, shape) => (best && distance(best.anchor, point) <= distance(shape.anchor, point) ? best : shape),
    undefined,
  )
}

/** The smallest region whose outline holds the point. A hole is a second ring around it, and so counts it out. */
function groundAt(shapes: readonly Shape[], point: Point): Shape | undefined {
  const spot = { x: point[0], y: point[1], width: 0, height: 0 }
  return shapes.findLast(
    ({ rings }) =>
      rings.filter(({ box, points }) => overlap(box, spot) && polygonContains(points, point)).length % 2 ===
      1,
  )
}

/** What is under the crosshair. A dot counts as its region. */
export function pick({ all, open }: Targets, point: Point, scale: number): Shape | undefined {
  const ground = groundAt(all, point)
  if (ground && hasDot(ground, scale) && open.includes(ground)) return ground
  const dots = open.filter(
    (shape) => hasDot(shape, scale) && distance(shape.anchor, point) * scale <= dotRadius(scale) + 1,
  )
  return nearest(dots, point) ?? ground
}

/** What a finger meant, or `closer` where it covers more than one answer and the map should zoom in. */
export function readTap({ all, open }: Targets, point: Point, scale: number): Shape | 'closer' | undefined {
  const ground = groundAt(all, point)
  const small = open.filter(
    (shape) =>
      shape.waist * scale < SMALL &&
      (shape === ground ||
        distance(shape.anchor, point) * scale <= (hasDot(shape, scale) ? FINGER : STEADY_FINGER)),
  )
  const [only, another] = small
  if (!only) return ground
  const hasRival = ground && ground !== only && open.includes(ground) && ground.span * scale < ROOMY
  if (!another && !hasRival) return only
  return scale < LARGEST_SCALE ? 'closer' : nearest(small, point)
}
