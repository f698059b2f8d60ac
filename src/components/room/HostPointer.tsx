'use client'
import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react'
import { css } from '@styled/css'
import { Picture } from '@/components/ui/Picture'
import type { Pointer } from '@/lib/arcade/protocol/messages'
import { throttle } from '@/lib/throttle'
import { useRoom } from './RoomTable'

const SEND_INTERVAL_MS = 60
const SHOWN_MS = 6000
const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }

const layer = css({
  position: 'absolute',
  inset: '0',
  zIndex: 5,
  pointerEvents: 'none',
  '&[tabindex]': { pointerEvents: 'auto', cursor: 'crosshair', touchAction: 'none' },
})
const ring = css({
  position: 'absolute',
  boxSize: '1.6em',
  fontSize: 'clamp(36px, 8cqmin, 80px)',
  translate: '-50% -50%',
  border: '0.1em solid #F18F01',
  borderRadius: 'full',
  boxShadow: '0 0 0 0.06em white, 0 0 0.6em #F18F01',
  pointerEvents: 'none',
  transition: 'left 90ms linear, top 90ms linear',
  animation: 'pop 200ms',
})
const hand = css({ position: 'absolute', top: '60%', left: '25%', animation: 'bob 900ms infinite' })

const spotsIn = (stage: Element): HTMLElement[] => [...stage.querySelectorAll<HTMLElement>('[data-spot]')]
const clamp = (share: number): number => Math.round(Math.min(1, Math.max(0, share)) * 1000) / 1000

/** A phone and a projector lay a game out differently, so a place is told by the marked thing that it is on. */
function pointerAt(stage: Element, clientX: number, clientY: number): Pointer {
  const spot = spotsIn(stage).findLast((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect()
    return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom
  })
  const { left, top, width, height } = (spot ?? stage).getBoundingClientRect()
  return {
    spot: spot?.dataset.spot ?? null,
    x: clamp((clientX - left) / width),
    y: clamp((clientY - top) / height),
  }
}

function placeOn(stage: Element, { spot, x, y }: Pointer): { left: number; top: number } | null {
  const box = (
    spot === null ? stage : spotsIn(stage).find(({ dataset }) => dataset.spot === spot)
  )?.getBoundingClientRect()
  const origin = stage.getBoundingClientRect()
  return box
    ? { left: box.left - origin.left + x * box.width, top: box.top - origin.top + y * box.height }
    : null
}

/** Shows everybody where the host points. While `isPointing`, the host's touches point instead of playing. */
export function HostPointer({ isPointing = false }: { isPointing?: boolean }): ReactNode {
  const { connection } = useRoom()
  const element = useRef<HTMLDivElement>(null)
  const keyedSpot = useRef(-1)
  const [place, setPlace] = useState<{ left: number; top: number } | null>(null)
  const send = useMemo(
    () => throttle(SEND_INTERVAL_MS, (at: Pointer | null) => connection.signal({ kind: 'point', at })),
    [connection],
  )

  useEffect(
    () =>
      connection.onSignal((signal) => {
        const stage = element.current?.parentElement
        if (signal.kind === 'point' && stage) setPlace(signal.at && placeOn(stage, signal.at))
      }),
    [connection],
  )
  useEffect(() => {
    const timer = setTimeout(() => setPlace(null), SHOWN_MS)
    return () => clearTimeout(timer)
  }, [place])
  useEffect(() => {
    if (!isPointing) return
    element.current?.focus()
    return () => send(null)
  }, [isPointing, send])

  const point = ({
    currentTarget: { parentElement: stage },
    clientX,
    clientY,
    buttons,
  }: PointerEvent): void => {
    if (stage && buttons > 0) send(pointerAt(stage, clientX, clientY))
  }
  const step = ({ currentTarget: { parentElement: stage }, key }: KeyboardEvent): void => {
    const spots = stage ? spotsIn(stage) : []
    if (!ARROWS[key] || spots.length === 0) return
    keyedSpot.current = (keyedSpot.current + ARROWS[key] + spots.length) % spots.length
    send({ spot: spots[keyedSpot.current]?.dataset.spot ?? null, x: 0.5, y: 0.5 })
  }
  const pointing = {
    tabIndex: 0,
    role: 'application',
    'aria-label': 'Point by touching, or with the arrow keys',
    onPointerDown: point,
    onPointerMove: point,
    onKeyDown: step,
  }
  return (
    <div ref={element} className={layer} {...(isPointing && pointing)}>
      {place && (
        <span role="img" aria-label="The host is pointing here" className={ring} style={place}>
          <Picture name="backhand-index-pointing-up" size="1.1em" className={hand} />
        </span>
      )}
    </div>
  )
}
