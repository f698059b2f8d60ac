'use client'
import { useEffect, useState } from 'react'
import { LocalConnection, type LocalOptions } from '@/lib/arcade/client/local-connection'
import type { Seat } from '@/lib/arcade/engine/seat'

/** A session in this browser, running for as long as the component is shown. The options are read once. */
export function useLocalConnection(options: LocalOptions, lineup: Seat[]): LocalConnection {
  const [connection] = useState(() => new LocalConnection(options))
  useEffect(() => connection.run(), [connection])
  useEffect(() => connection.setLineup(lineup), [connection, lineup])
  return connection
}
