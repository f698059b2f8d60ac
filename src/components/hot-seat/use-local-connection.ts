'use client'
import { useEffect, useState } from 'react'
import { useGameSource } from '@/components/data/use-game'
import { useHasNeed } from '@/components/players/use-needs'
import { LocalConnection, type LocalOptions } from '@/lib/arcade/hot-seat/local-connection'
import { uploadGame } from '@/lib/arcade/hot-seat/uploads'
import type { Seat } from '@/lib/arcade/game/seat'
import type { Player } from '@/lib/players/looks'
import { usePlayers } from '@/components/data/queries'
import { usualAge } from '@/lib/players/age'
import { NEEDS } from '@/lib/players/needs'
import { useIsHeld } from '@/components/pupil/orders'

/** A session in this browser, running for as long as the component is shown. The options are read once. */
export function useLocalConnection(
  options: Omit<LocalOptions, 'onFinished' | 'think'>,
  lineup: Seat[],
  roster?: readonly Player[],
): LocalConnection {
  const { think } = useGameSource()
  const [connection] = useState(() => new LocalConnection({ ...options, think, onFinished: uploadGame }))
  const isHeld = useIsHeld()
  useEffect(() => (isHeld ? undefined : connection.run()), [connection, isHeld])
  const has = useHasNeed(
    lineup.map(({ playerId }) => playerId),
    roster,
  )
  useEffect(() => connection.setLineup(lineup, NEEDS.filter(has)))
  const known = usePlayers().data ?? roster
  const age = usualAge(known?.filter(({ id }) => lineup.some(({ playerId }) => playerId === id)) ?? [])
  const isKnown = known !== undefined && lineup.length > 0
  useEffect(() => (isKnown ? connection.suitAge(age) : undefined), [connection, isKnown, age])
  return connection
}
