'use client'
import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react'
import { css } from '@styled/css'
import { Picture } from '@/components/ui/Picture'
import { readingKey } from '@/components/ui/reading-key'
import type { Pointer } from '@/lib/arcade/protocol/messages'
import { t } from '@/lib/language/words'
import { throttle } from '@/lib/throttle'
import { useRoom } from './RoomTable'
import { locate, nearestIn, pointerAt, spotsIn } from './spots'

const SEND_INTERVAL_MS = 60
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

/** It follows its spot, which may be racing along, or slide into view. */
function Ring({ at }: { at: Pointer }): ReactNode {
  const element = useRef<HTMLSpanElement>(null)
  useLayoutEffect(() => {
    const shown = element.current
    const stage = shown?.closest('[data-stage]')
    if (!shown || !stage) return
    let frame = 0
    let told: Element | undefined
    const follow = (): void => {
      const place = locate(stage, at)
      shown.hidden = !place
      if (place?.on !== told) place?.on.dispatchEvent(new CustomEvent('pointedat', { detail: at }))
      told = place?.on
      if (place) {
        const [{ x, y }, { left, top }] = [nearestIn(stage, place), stage.getBoundingClientRect()]
        Object.assign(shown.style, { left: `${x - left}px`, top: `${y - top}px` })
      }
      frame = requestAnimationFrame(follow)
    }
    follow()
    return () => cancelAnimationFrame(frame)
  }, [at])
  return (
    <span ref={element} role="img" aria-label={t('The host is pointing here')} className={ring}>
      <Picture name="backhand-index-pointing-up" size="1.1em" className={hand} />
    </span>
  )
}

export function PointerLayer({
  shownAt,
  isPointing,
}: {
  shownAt: Pointer | null
  isPointing: boolean
}): ReactNode {
  const { connection } = useRoom()
  const element = useRef<HTMLDivElement>(null)
  const keyedSpot = useRef(-1)
  const send = useMemo(
    () => throttle(SEND_INTERVAL_MS, (at: Pointer | null) => connection.signal({ kind: 'point', at })),
    [connection],
  )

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
    if (stage && buttons > 0) send(pointerAt(stage, { x: clientX, y: clientY }))
  }
  const step = (event: KeyboardEvent): void => {
    const [stage, key] = [event.currentTarget.parentElement, readingKey(event)]
    const spots = stage ? spotsIn(stage) : []
    if (!ARROWS[key] || spots.length === 0) return
    keyedSpot.current = (keyedSpot.current + ARROWS[key] + spots.length) % spots.length
    send({ spot: spots[keyedSpot.current]?.dataset.spot ?? null, x: 0.5, y: 0.5 })
  }
  const pointing = {
    tabIndex: 0,
    role: 'application',
    'aria-label': t('Point by touching, or with the arrow keys'),
    onPointerDown: point,
    onPointerMove: point,
    onKeyDown: step,
  }
  return (
    <div ref={element} className={layer} {...(isPointing && pointing)}>
      {shownAt && <Ring at={shownAt} />}
    </div>
  )
}
