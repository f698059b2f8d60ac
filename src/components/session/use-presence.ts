'use client'
import { useEffect, useEffectEvent, useMemo, useState } from 'react'
import type * as z from 'zod'
import { seatOf, type Seat } from '@/lib/arcade/game/seat'
import { throttle } from '@/lib/throttle'
import { useSession, useTable } from './table'

const SHARE_INTERVAL_MS = 100

export interface Presence<Data> {
  /** What players on other devices are sharing now. */
  others: { seat: Seat; data: Data }[]
  /** Tells the others what a player of this device is doing; null takes it back. */
  share(playerId: string, data: Data | null): void
}

/** Passing things such as a hovered card, in the shape of the validator's `presence`. Lossy, public and never stored. */
export function usePresence<Data>({ presence }: { presence?: z.ZodType<Data> }): Presence<Data> {
  const { connection } = useTable()
  const { seats } = useSession('seats')
  const [shared, setShared] = useState<Record<string, Data | undefined>>({})

  useEffect(
    () =>
      connection.onSignal((signal) => {
        if (signal.kind !== 'presence') return
        const data = signal.data === null ? undefined : presence?.safeParse(signal.data).data
        setShared((before) => ({ ...before, [signal.playerId]: data }))
      }),
    [connection, presence],
  )
  const share = useMemo(
    () =>
      throttle(SHARE_INTERVAL_MS, (playerId: string, data: Data | null) =>
        connection.signal({ kind: 'presence', playerId, data }),
      ),
    [connection],
  )
  const others = Object.entries(shared).flatMap(([playerId, data]) => {
    const seat = seatOf(seats, playerId)
    return seat?.status === 'here' && data !== undefined ? [{ seat, data }] : []
  })
  return { others, share }
}

/** Shares `data` for a player of this device, until it is null or the player changes. It returns what others share. */
export function useSharing<Data>(
  validator: { presence?: z.ZodType<Data> },
  playerId: string | undefined,
  data: Data | null,
): Presence<Data>['others'] {
  const { others, share } = usePresence(validator)
  const shareNow = useEffectEvent(() => playerId && share(playerId, data))
  const content = JSON.stringify(data)
  useEffect(() => void shareNow(), [share, playerId, content])
  useEffect(() => (playerId ? () => share(playerId, null) : undefined), [share, playerId])
  return others
}
