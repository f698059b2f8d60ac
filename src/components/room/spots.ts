import type { Pointer } from '@/lib/arcade/protocol/messages'

// A phone and a projector lay a game out differently, so a place is told by the marked thing that it is on.

type Spot = HTMLElement | SVGElement
type Point = { x: number; y: number }

const within = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value))
const share = (part: number, whole: number): number => Math.round(within(part / whole, 0, 1) * 1000) / 1000

export function spotsIn(stage: Element): Spot[] {
  return [...stage.querySelectorAll<Spot>('[data-spot]')].filter((spot) => {
    const { width, height } = spot.getBoundingClientRect()
    return width > 0 && height > 0
  })
}

/** The nearest point of an element, in the window's pixels. */
export function nearestIn(element: Element, { x, y }: Point): Point {
  const { left, right, top, bottom } = element.getBoundingClientRect()
  return { x: within(x, left, right), y: within(y, top, bottom) }
}

/** Beside the marked things, it takes the nearest: a share of the stage would be on something else elsewhere. */
export function pointerAt(stage: Element, point: Point): Pointer {
  const gapTo = (spot: Spot): number => {
    const { x, y } = nearestIn(spot, point)
    return Math.hypot(x - point.x, y - point.y)
  }
  const spots = spotsIn(stage)
  const gaps = spots.map(gapTo)
  // The last of those that hold the point is the innermost.
  const spot = spots[gaps.lastIndexOf(Math.min(...gaps))]
  // A board may be turned on another screen, where a square's corner would touch other squares.
  if (spot?.hasAttribute('data-turns')) return { spot: spot.dataset.spot ?? null, x: 0.5, y: 0.5 }
  const { left, top, width, height } = (spot ?? stage).getBoundingClientRect()
  return {
    spot: spot?.dataset.spot ?? null,
    x: share(point.x - left, width),
    y: share(point.y - top, height),
  }
}

/** Where that is on this screen, in the window's pixels. Null if this screen does not show the thing. */
export function locate(stage: Element, { spot, x, y }: Pointer): (Point & { on: Element }) | null {
  const on = spot === null ? stage : spotsIn(stage).find(({ dataset }) => dataset.spot === spot)
  if (!on) return null
  const { left, top, width, height } = on.getBoundingClientRect()
  return { on, x: left + x * width, y: top + y * height }
}
