'use client'
import { useEffect, useState } from 'react'
import { usePlayers } from '@/components/data/queries'
import { readStored, writeStored } from '@/lib/browser-storage'
import type { Player } from '@/lib/players/looks'

const KEY = 'abacade.hot-seat.roster'

function remembered(): Player[] | undefined {
  const players = readStored(KEY)
  return Array.isArray(players) && players.length > 0 ? players : undefined
}

/**
 * This device's players: until the arcade has answered, those who were here last time, so that a slow network
 * changes nobody's seat. Undefined while nothing is known.
 */
export function useRoster(): Player[] | undefined {
  const { data, isError } = usePlayers()
  const [earlier] = useState(remembered)
  useEffect(() => {
    if (data) writeStored(KEY, data.length > 0 ? data : null)
  }, [data])
  return data ?? earlier ?? (isError ? [] : undefined)
}
