import { useEffect, useMemo, useState } from 'react'
import type { Size } from 'abacade/sdk'
import { aimCamera, cameraOn, homeCamera, middleOf, openingCamera, type Camera } from '../map/camera'
import type { Box, Point, Shape } from '../map/scene'

/** How long the camera rests before the map is drawn afresh. */
const SETTLE_MS = 120

export interface Aim {
  /** On the map. */
  point: Point
  by: 'mouse' | 'drag' | 'tap' | 'keys'
}

export const isByFinger = (aim: Aim | null): boolean => aim?.by === 'drag' || aim?.by === 'tap'

export interface Steering {
  camera: Camera
  /** The camera that the land was last drawn for. While the two differ, that picture is only stretched. */
  drawn: Camera
  isZoomed: boolean
  aim: Aim | null
  setAim(aim: Aim | null): void
  /** Zooms to `scale`, with the map's `point` at the screen's `spot`. */
  look(scale: number, point: Point, spot?: Point): void
  goHome(): void
}

interface Stance {
  camera: Camera
  aim: Aim | null
}

/** The camera and the crosshair. Each new `shot` starts from the opening view, or from `subject` if there is one. */
export function useSteering(frame: Box, size: Size, shot: string, subject: Shape | undefined): Steering {
  const home = useMemo(() => homeCamera(frame, size), [frame, size])
  const opening = (): Camera => (subject ? cameraOn(subject, frame, size) : openingCamera(frame, size))
  const [{ camera, aim }, setStance] = useState<Stance>(() => ({ camera: opening(), aim: null }))
  const [drawn, setDrawn] = useState(camera)
  const [seen, setSeen] = useState({ shot, home })

  if (seen.shot !== shot || seen.home !== home) {
    const fresh = opening()
    // A screen that only changes size keeps the player's zoom, or else how far they had slid.
    const isZoomedIn = camera.scale > openingCamera(frame, seen.home).scale
    const [scale, centre]: [number, Point] = isZoomedIn
      ? [camera.scale, camera.centre]
      : [fresh.scale, [camera.centre[0], fresh.centre[1]]]
    const next =
      seen.shot === shot && (isZoomedIn || !subject)
        ? aimCamera(home, frame, scale, centre, middleOf(home))
        : fresh
    setSeen({ shot, home })
    setStance({ camera: next, aim: seen.shot === shot || aim?.by === 'keys' ? aim : null })
    setDrawn(next)
  }
  useEffect(() => {
    const timer = setTimeout(() => setDrawn(camera), SETTLE_MS)
    return () => clearTimeout(timer)
  }, [camera])

  return {
    camera,
    drawn,
    isZoomed: camera.scale > home.scale,
    aim,
    setAim: (next) => setStance((before) => ({ ...before, aim: next })),
    look: (scale, point, spot = middleOf(home)) =>
      setStance((before) => ({ ...before, camera: aimCamera(home, frame, scale, point, spot) })),
    goHome: () => setStance((before) => ({ ...before, camera: home })),
  }
}
