import type { Size } from 'abacade/sdk'
import type { Box, Point, Shape } from './scene'

/** The map's point at the middle of the screen, and the pixels in one of its units. */
export interface Camera extends Size {
  centre: Point
  scale: number
}

/** Enough to put a fingertip between the two halves of Saint Martin. */
export const LARGEST_SCALE = 320
/** How much closer a tap in a crowded spot goes. */
export const TAP_ZOOM = 5
/** In pixels: the corner that the zoom buttons cover, and a margin for the crosshair. */
const BUTTONS = { width: 100, height: 50 }
const EDGE = 30
const PHONE_WIDTH = 500
/** How much larger a map has to get to be worth sliding, and the most at which a child still knows where they are. */
const SLIDING_GAIN = { least: 1.5, most: 2.2 }

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value))
export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1])

export const toScreen = ({ centre, scale, width, height }: Camera, [x, y]: Point): Point => [
  (x - centre[0]) * scale + width / 2,
  (y - centre[1]) * scale + height / 2,
]

export const toMap = ({ centre, scale, width, height }: Camera, [x, y]: Point): Point => [
  (x - width / 2) / scale + centre[0],
  (y - height / 2) / scale + centre[1],
]

export function boxSeenBy(camera: Camera): Box {
  const [x, y] = toMap(camera, [0, 0])
  return { x, y, width: camera.width / camera.scale, height: camera.height / camera.scale }
}

export const overlap = (a: Box, b: Box): boolean =>
  a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height

export function viewBoxOf(camera: Camera): string {
  const { x, y, width, height } = boxSeenBy(camera)
  return `${x} ${y} ${width} ${height}`
}

/** The whole frame, with none of it under the buttons. */
export function homeCamera(frame: Box, { width, height }: Size): Camera {
  const isBesideButtons = (width - (frame.width * height) / frame.height) / 2 >= BUTTONS.width
  const kept = isBesideButtons ? 0 : Math.min(BUTTONS.height, height / 4)
  const scale = Math.min(width / frame.width, (height - kept) / frame.height)
  return {
    width,
    height,
    scale,
    centre: [frame.x + frame.width / 2, frame.y + (frame.height + kept / scale) / 2],
  }
}

/** The nearest spot that is well inside the screen, and above the buttons. */
export const clearOfEdges = ({ width, height }: Size, [x, y]: Point): Point => [
  clamp(x, EDGE, width - EDGE),
  clamp(y, EDGE, height - BUTTONS.height - EDGE),
]

/** Zooms to `scale` and brings the map's `point` to the screen's `spot`, as nearly as keeps the frame in view. */
export function aimCamera(camera: Camera, frame: Box, scale: number, point: Point, spot: Point): Camera {
  const home = homeCamera(frame, camera)
  const allowed = clamp(scale, home.scale, LARGEST_SCALE)
  const along = (axis: 0 | 1, pixels: number, units: number): number => {
    const play = (units / 2) * Math.min(1, 1.5 * (1 - home.scale / allowed))
    const wanted = point[axis] - (spot[axis] - pixels / 2) / allowed
    return clamp(wanted, home.centre[axis] - play, home.centre[axis] + play)
  }
  return {
    ...home,
    scale: allowed,
    centre: [along(0, home.width, frame.width), along(1, home.height, frame.height)],
  }
}

export const middleOf = ({ width, height }: Size): Point => [width / 2, height / 2]

/** On an upright phone a wide map would be a thin band, so it opens as tall as the screen, and slides. */
export function openingCamera(frame: Box, size: Size): Camera {
  const home = homeCamera(frame, size)
  const tallest = (size.height - BUTTONS.height) / frame.height
  const slides = size.width < PHONE_WIDTH && tallest > home.scale * SLIDING_GAIN.least
  const scale = Math.min(tallest, home.scale * SLIDING_GAIN.most)
  return slides
    ? { ...home, scale, centre: [home.centre[0], frame.y + (frame.height + BUTTONS.height / scale) / 2] }
    : home
}

/** Half a screen to the left or right, or undefined if the frame ends in view there. */
export function centreAfterSliding(
  { centre, scale, width }: Camera,
  frame: Box,
  way: -1 | 1,
): Point | undefined {
  const half = width / 2 / scale
  const hidden = frame.width / 2 - half - way * (centre[0] - frame.x - frame.width / 2)
  if (hidden * scale < EDGE / 2) return undefined
  return [centre[0] + way * (hidden < 1.4 * half ? hidden : half), centre[1]]
}

/** A region with enough of its surroundings to see where it is. */
export function cameraOn({ anchor, span }: Shape, frame: Box, size: Size): Camera {
  const home = homeCamera(frame, size)
  const scale = Math.min(size.width, size.height) / Math.max(span * 4, 170)
  return aimCamera(home, frame, scale, anchor, middleOf(size))
}
