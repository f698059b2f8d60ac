'use client'
import { useEffect, useState } from 'react'
import { LocalConnection, type LocalOptions } from '@/lib/arcade/client/local-connection'
import { uploadGame } from '@/lib/arcade/client/uploads'
import type { Seat } from '@/lib/arcade/engine/seat'
import { think } from './think'

/** A session in this browser, running for as long as the component is shown. The options are read once. */
export function useLocalConnection(
  options: Omit<LocalOptions, 'onFinished' | 'think'>,
  lineup: Seat[],
): LocalConnection {
  const [connection] = useState(() => new LocalConnection({ ...options, think, onFinished: uploadGame }))
  useEffect(() => connection.run(), [connection])
  useEffect(() => connection.setLineup(lineup), [connection, lineup])
  return connection
}
