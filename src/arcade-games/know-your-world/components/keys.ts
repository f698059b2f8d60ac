import type { KeyboardEvent } from 'react'
import { phrase } from 'abacade/sdk'
import { clamp, clearOfEdges, distance, toScreen } from '../map/camera'
import { stepFrom } from '../map/magnifying'
import type { Targets } from '../map/picking'
import type { Box, Point } from '../map/scene'
import type { Steering } from './use-steering'

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}
const ZOOMS: Record<string, number> = { '+': 2, '=': 2, '-': 0.5, _: 0.5 }

export const KEY_HELP = phrase(
  'Arrow keys move the crosshair, plus and minus zoom, Enter chooses, and H asks for a hint.',
)

export function zoomBy({ camera, aim, look }: Steering, times: number): void {
  look(camera.scale * times, aim?.point ?? camera.centre)
}

function walk(
  { camera, aim, setAim, look }: Steering,
  targets: Targets,
  frame: Box,
  way: Point,
  isFine: boolean,
): void {
  const from = aim?.point ?? camera.centre
  const [x, y] = isFine
    ? [from[0] + way[0] / camera.scale, from[1] + way[1] / camera.scale]
    : stepFrom(targets, from, way, camera.scale)
  const point: Point = [clamp(x, frame.x, frame.x + frame.width), clamp(y, frame.y, frame.y + frame.height)]
  setAim({ point, by: 'keys' })
  const spot = toScreen(camera, point)
  const kept = clearOfEdges(camera, spot)
  if (distance(spot, kept) > 0) look(camera.scale, point, kept)
}

/** Arrows, plus and minus, and Enter, on the map. */
export function pressKey(
  event: KeyboardEvent,
  steering: Steering,
  targets: Targets,
  frame: Box,
  select: () => void,
): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const [way, times] = [ARROWS[event.key], ZOOMS[event.key]]
  if (way) walk(steering, targets, frame, way, event.shiftKey)
  else if (times) zoomBy(steering, times)
  else if (event.key !== 'Enter' && event.key !== ' ') return
  else if (!event.repeat) select()
  event.preventDefault()
}
