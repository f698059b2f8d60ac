'use client'
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react'
import { css } from '@styled/css'
import type { Bench } from '@/lib/arcade/workbench/bench'
import { serveScreen, windowPort } from '@/lib/arcade/workbench/link'

export const DEVICES = {
  Phone: { width: 360, height: 640, scale: 1 },
  Tablet: { width: 820, height: 1180, scale: 0.5 },
  Projector: { width: 1920, height: 1080, scale: 0.3 },
}

interface ScreenFrameProps {
  bench: Bench
  game: string
  screen: string
  device: (typeof DEVICES)['Phone']
  roundTrip: number
  /** The controls above it. */
  children: ReactNode
}

const controls = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'space-between',
  minH: '11',
  mb: '2',
})
const bezel = css({
  boxSizing: 'content-box',
  overflow: 'clip',
  border: '3px solid {colors.outline}',
  borderRadius: 'control',
})

/** A frame gives a screen its own size, keyboard and dialogs, as a device does. */
export function ScreenFrame({
  bench,
  game,
  screen,
  device,
  roundTrip,
  children,
}: ScreenFrameProps): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null)
  const currentRoundTrip = useEffectEvent(() => roundTrip)
  useEffect(() => {
    const other = frame.current?.contentWindow
    if (other) return serveScreen(bench, screen, windowPort(other), () => currentRoundTrip())
  }, [bench, screen])

  const { width, height, scale } = device
  return (
    <section aria-label={screen}>
      <div className={controls}>{children}</div>
      <div className={bezel} style={{ width: width * scale, height: height * scale }}>
        <iframe
          ref={frame}
          title={`${screen}'s screen`}
          src={`/workbench/${game}?screen=${screen}`}
          style={{ width, height, transform: `scale(${scale})`, transformOrigin: '0 0' }}
        />
      </div>
    </section>
  )
}
