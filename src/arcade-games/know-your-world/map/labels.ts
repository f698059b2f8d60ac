import { overlap, toScreen, type Camera } from './camera'
import { hasDot } from './picking'
import type { Box, Point, Shape } from './scene'

export interface Label {
  shape: Shape
  text: string
}

/** The labels that fit without covering one another, earliest first. Zooming in makes room for the rest. */
export function placeLabels<Item extends Label>(
  labels: readonly Item[],
  camera: Camera,
  fontSize: number,
): (Item & { at: Point })[] {
  const screen = { x: 0, y: 0, width: camera.width, height: camera.height }
  const taken: Box[] = []
  return labels.flatMap((label) => {
    const [x, y] = toScreen(camera, label.shape.anchor)
    if (!overlap(screen, { x, y, width: 0, height: 0 })) return []
    const [width, height] = [(label.text.length * 0.56 + 1) * fontSize, fontSize * 1.25]
    const at: Point = [
      Math.max(width / 2, Math.min(x, camera.width - width / 2)),
      hasDot(label.shape, camera.scale) ? y + (y > 2 * fontSize ? -1.2 : 1.2) * fontSize : y,
    ]
    const box = { x: at[0] - width / 2, y: at[1] - height / 2, width, height }
    if (taken.some((other) => overlap(other, box))) return []
    taken.push(box)
    return [{ ...label, at }]
  })
}
