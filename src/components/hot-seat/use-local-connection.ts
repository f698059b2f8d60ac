'use client'
import { useEffect, useState } from 'react'
import { LocalConnection, type LocalOptions } from '@/lib/arcade/client/local-connection'
import { uploadGame } from '@/lib/arcade/client/uploads'
import type { Seat } from '@/lib/arcade/engine/seat'

/** A session in this browser, running for as long as the component is shown. The options are read once. */
export function useLocalConnection(
  options: Omit<LocalOptions, 'onFinished'>,
  lineup: Seat[],
): LocalConnection {
  const [connection] = useState(() => new LocalConnection({ ...options, onFinished: uploadGame }))
  useEffect(() => connection.run(), [connection])
  useEffect(() => connection.setLineup(lineup), [connection, lineup])
  return connection
}
