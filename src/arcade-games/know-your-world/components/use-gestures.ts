import { useRef, type DOMAttributes, type MouseEvent, type PointerEvent } from 'react'
import { clamp, clearOfEdges, distance, TAP_ZOOM, toMap, toScreen } from '../map/camera'
import { follow, gearAt } from '../map/magnifying'
import { pick, readTap, type Targets } from '../map/picking'
import type { Point, Shape } from '../map/scene'
import type { Aim, Steering } from './use-steering'

/** In pixels. */
const TAP_SLOP = 10
const CROSSHAIR_GRIP = 40

interface Gesture {
  kind: 'tap' | 'aim' | 'pan' | 'pinch'
  start: Point
  /** The point of the map that is held. */
  held: Point
  /** The scale for each pixel between two fingers. */
  scalePerPixel: number
}

function spotOf({ clientX, clientY, currentTarget }: MouseEvent): Point {
  const { left, top } = currentTarget.getBoundingClientRect()
  return [clientX - left, clientY - top]
}

const midway = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]

/** Mouse and fingers. Only a click or a tap chooses: a drag aims or pans, and a pinch or the wheel zooms. */
export function useGestures(
  { camera, aim, isZoomed, setAim, look }: Steering,
  targets: Targets,
  choose: (shape: Shape | undefined) => void,
): DOMAttributes<HTMLElement> {
  const pointers = useRef(new Map<number, Point>())
  const gesture = useRef<Gesture | null>(null)
  const lastSpot = useRef<Point | null>(null)

  function moveCrosshair(spot: Point, by: Aim['by']): void {
    const from = lastSpot.current
    const followed =
      aim?.by === by && from
        ? follow(toScreen(camera, aim.point), from, spot, gearAt(targets, aim.point, camera.scale))
        : spot
    lastSpot.current = spot
    setAim({ point: toMap(camera, followed), by })
  }

  function tap(point: Point): void {
    const read = readTap(targets, point, camera.scale)
    setAim(read === 'closer' ? { point, by: 'tap' } : null)
    // The spot stays under the finger, so that a double tap lands on the same place.
    if (read === 'closer') look(camera.scale * TAP_ZOOM, point, clearOfEdges(camera, toScreen(camera, point)))
    else choose(read)
  }

  /** Zoomed in, a drag moves the map unless it takes hold of the crosshair. */
  function startDrag(now: Gesture, isMouse: boolean): void {
    const hasGrip = aim !== null && distance(toScreen(camera, aim.point), now.start) < CROSSHAIR_GRIP
    now.kind = isMouse || (isZoomed && !hasGrip) ? 'pan' : 'aim'
    if (!isMouse) lastSpot.current = null
  }

  function release({ pointerId }: PointerEvent): void {
    pointers.current.delete(pointerId)
    if (pointers.current.size === 0) gesture.current = null
  }

  return {
    onPointerDown(event) {
      if (event.button !== 0) return
      event.currentTarget.setPointerCapture(event.pointerId)
      const spot = spotOf(event)
      const [other] = pointers.current.values()
      pointers.current.set(event.pointerId, spot)
      const start = other ? midway(spot, other) : spot
      const scalePerPixel = other ? camera.scale / Math.max(1, distance(spot, other)) : 0
      gesture.current = { kind: other ? 'pinch' : 'tap', start, held: toMap(camera, start), scalePerPixel }
      if (other) setAim(null)
    },
    onPointerMove(event) {
      const [spot, now, isMouse] = [spotOf(event), gesture.current, event.pointerType === 'mouse']
      if (!now) return isMouse ? moveCrosshair(spot, 'mouse') : undefined
      if (!pointers.current.has(event.pointerId)) return
      pointers.current.set(event.pointerId, spot)
      if (now.kind === 'tap' && distance(now.start, spot) > TAP_SLOP) startDrag(now, isMouse)
      const [first, second] = pointers.current.values()
      if (now.kind === 'aim') moveCrosshair(spot, 'drag')
      if (now.kind === 'pan') look(camera.scale, now.held, spot)
      if (now.kind === 'pinch' && first && second)
        look(now.scalePerPixel * distance(first, second), now.held, midway(first, second))
    },
    onPointerUp(event) {
      const now = gesture.current
      release(event)
      if (now?.kind !== 'tap') return
      if (event.pointerType !== 'mouse') return tap(now.held)
      choose(pick(targets, aim?.by === 'mouse' ? aim.point : now.held, camera.scale))
    },
    onPointerCancel: release,
    onPointerLeave({ pointerType }) {
      if (pointerType === 'mouse' && aim?.by === 'mouse') setAim(null)
    },
    onWheel(event) {
      const spot = spotOf(event)
      // A pinch on a trackpad comes as small turns of the wheel, with Control.
      const doublings = clamp(-event.deltaY / (event.ctrlKey ? 60 : 200), -1, 1)
      look(camera.scale * 2 ** doublings, toMap(camera, spot), spot)
    },
    onKeyUp({ key }) {
      if (key === 'Escape' && aim?.by === 'mouse' && lastSpot.current)
        setAim({ ...aim, point: toMap(camera, lastSpot.current) })
    },
  }
}
