import { distance } from './camera'
import { nearest, pick, SMALL, type Targets } from './picking'
import type { Point, Shape } from './scene'

/** In pixels. */
const NEAR = 22
const QUICK_MOVE = 50
const LONGEST_KEY_STEP = 24
/** How wide the magnifier tries to show a region. */
const COMFORTABLE = 60
/** A few steps, so that the picture holds still as the pointer moves. */
const POWERS = [8, 12, 16, 24, 40, 60] as const

export const DWELL_MS = 500

/** The small region that the magnifier is out for, if one is near. */
export function focusOf({ open }: Targets, point: Point, scale: number): Shape | undefined {
  const small = open.filter(({ span }) => span * scale < SMALL)
  const closest = nearest(small, point)
  return closest && distance(closest.anchor, point) * scale <= NEAR ? closest : undefined
}

/** For a region `across` pixels wide and `gap` pixels off, which stays within a lens of this `radius` if it can. */
export function magnification(across: number, gap: number, radius: number, hasDwelt: boolean): number {
  const strongest = hasDwelt && across < 1 ? 60 : 24
  const wanted = Math.min(COMFORTABLE / across, (0.8 * radius) / gap, strongest)
  return POWERS.findLast((power) => power <= wanted) ?? POWERS[0]
}

/** The share of the pointer's speed at which the crosshair crosses a small region. */
export function gearAt(targets: Targets, point: Point, scale: number): number {
  const focus = focusOf(targets, point, scale)
  if (!focus) return 1
  const across = focus.span * scale
  if (distance(focus.anchor, point) * scale > Math.max(across / 2, 1.5)) return 1
  return across < 1 ? 0.03 : across < 5 ? 0.1 : 0.25
}

/** Where the crosshair goes when the pointer moves, in pixels. Once out of a low gear, it catches up smoothly. */
export function follow(crosshair: Point, from: Point, to: Point, gear: number): Point {
  const moved = distance(from, to)
  if (moved > QUICK_MOVE) return to
  const lag = distance(crosshair, from)
  const caughtUp = gear === 1 && lag > 0 ? Math.min(1, moved / lag / 2) : 0
  const along = (axis: 0 | 1): number =>
    crosshair[axis] + (to[axis] - from[axis]) * gear + (from[axis] - crosshair[axis]) * caughtUp
  return [along(0), along(1)]
}

/** An arrow key's step. It stops on reaching another region, so that none is jumped over. */
export function stepFrom(targets: Targets, start: Point, [dx, dy]: Point, scale: number): Point {
  const after = (pixels: number): Point => [
    start[0] + (dx * pixels) / scale,
    start[1] + (dy * pixels) / scale,
  ]
  const left = pick(targets, start, scale)
  for (let pixels = 2; pixels < LONGEST_KEY_STEP; pixels += 2) {
    const reached = pick(targets, after(pixels), scale)
    if (reached && reached !== left && targets.open.includes(reached)) return after(pixels)
  }
  return after(LONGEST_KEY_STEP)
}
