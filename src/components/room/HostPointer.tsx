'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { onDemand } from '@/components/ui/on-demand'
import type { Pointer } from '@/lib/arcade/protocol/messages'
import { useRoom } from './RoomTable'

const SHOWN_MS = 6000

const PointerLayer = onDemand(async () => (await import('./PointerLayer')).PointerLayer)

/** Shows everybody where the host points. While `isPointing`, the host's touches point instead of playing. */
export function HostPointer({ isPointing = false }: { isPointing?: boolean }): ReactNode {
  const { connection, isHost } = useRoom()
  const [shownAt, showAt] = useState<Pointer | null>(null)
  useEffect(
    () =>
      connection.onSignal((signal) => {
        if (signal.kind === 'point') showAt(signal.at)
      }),
    [connection],
  )
  useEffect(() => {
    const timer = setTimeout(() => showAt(null), SHOWN_MS)
    return () => clearTimeout(timer)
  }, [shownAt])
  // Anybody else fetches the drawing only once there is something to draw.
  return (isHost || shownAt) && <PointerLayer {...{ shownAt, isPointing }} />
}
