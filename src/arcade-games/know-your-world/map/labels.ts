import { clamp, overlap, toScreen, type Camera } from './camera'
import { dotRadius, hasDot } from './picking'
import type { Box, Point, Shape } from './scene'

export interface Label {
  shape: Shape
  text: string
  /** While nothing is being looked for, it may lie over other places. */
  mayCover?: boolean
}

/** In pixels: how much of a place, around its anchor, no label may touch. */
const MOST_KEPT_CLEAR = 10

function heartOf({ anchor, span }: Shape, camera: Camera): Box {
  const [x, y] = toScreen(camera, anchor)
  const reach = clamp((span * camera.scale) / 2, dotRadius(camera.scale), MOST_KEPT_CLEAR)
  return { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach }
}

/**
 * The labels that fit without covering one another or an `open` place, earliest first.
 * Zooming in makes room for the rest.
 */
export function placeLabels<Item extends Label>(
  labels: readonly Item[],
  open: readonly Shape[],
  camera: Camera,
  fontSize: number,
): (Item & { at: Point; box: Box })[] {
  const screen = { x: 0, y: 0, width: camera.width, height: camera.height }
  const hearts = open.map((shape) => ({ shape, box: heartOf(shape, camera) }))
  const taken: Box[] = []
  return labels.flatMap((label) => {
    const [x, y] = toScreen(camera, label.shape.anchor)
    if (!overlap(screen, { x, y, width: 0, height: 0 })) return []
    // With room for a picture.
    const [width, height] = [
      (label.text.length * 0.56 + (label.mayCover ? 1 : 2)) * fontSize,
      fontSize * 1.25,
    ]
    const middle = Math.max(width / 2, Math.min(x, camera.width - width / 2))
    const beside = y > 2 * fontSize ? [-1.2, 1.2] : [1.2]
    const lines = hasDot(label.shape, camera.scale) ? beside : label.mayCover ? [0] : [0, ...beside]
    const kept = label.mayCover
      ? []
      : hearts.filter(({ shape }) => shape !== label.shape).map(({ box }) => box)
    const box = lines
      .map((line) => ({ x: middle - width / 2, y: y + line * fontSize - height / 2, width, height }))
      .find((place) => ![...taken, ...kept].some((other) => overlap(other, place)))
    if (!box) return []
    taken.push(box)
    return [{ ...label, box, at: [middle, box.y + height / 2] }]
  })
}
