import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react'
import { css } from 'abacade/sdk'
import { boxSeenBy, overlap, toScreen } from '../map/camera'
import type { Box, Point } from '../map/scene'
import type { Steering } from './use-steering'

const sheet = css({ position: 'absolute', pointerEvents: 'none' })

/** Marks the whole map for the host's pointer, and slides to where that points, or to `news`, if it is out of view. */
export function KeepInView({
  frame,
  steering,
  news,
}: {
  frame: Box
  steering: Steering
  news?: Point
}): ReactNode {
  const { camera, look } = steering
  const show = useEffectEvent((x: number, y: number) => {
    if (!overlap(boxSeenBy(camera), { x, y, width: 0, height: 0 })) look(camera.scale, [x, y])
  })
  const [newsX, newsY] = news ?? []
  useEffect(() => {
    if (newsX !== undefined && newsY !== undefined) show(newsX, newsY)
  }, [newsX, newsY])

  const element = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const map = element.current
    const follow = (event: CustomEventInit<{ x: number; y: number }>): void =>
      event.detail && show(frame.x + event.detail.x * frame.width, frame.y + event.detail.y * frame.height)
    map?.addEventListener('pointedat', follow)
    return () => map?.removeEventListener('pointedat', follow)
  }, [frame])

  const [left, top] = toScreen(camera, [frame.x, frame.y])
  const size = { width: frame.width * camera.scale, height: frame.height * camera.scale }
  return <div ref={element} data-spot="map" className={sheet} style={{ left, top, ...size }} />
}
