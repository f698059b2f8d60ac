'use client'
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import { api } from '@/components/data/api'
import { PracticeApi } from '@/lib/practice/practice-api'
import type { BreakChoice, BreakMenu } from '@/lib/practice/break-games'
import type { BreakView } from '@/lib/practice/pupil-view'

const POLL_MS = 1500
const TICK_MS = 200

interface BreakChoosing {
  menu: BreakMenu | undefined
  /** Resolves to whether it was done. */
  choose(choice: BreakChoice): Promise<boolean>
  isChoosing: boolean
  refused: Error | null
  clearRefused(): void
}

export function useBreakMenu(playerId: string, breakId: string): BreakChoosing {
  const client = useQueryClient()
  const queryKey = ['practice', playerId, 'break', breakId]
  const practice = new PracticeApi(api, playerId)
  const polled = useQuery({
    queryKey,
    queryFn: () => practice.breakMenu(),
    refetchInterval: POLL_MS,
    gcTime: 0,
  })
  const choices = useMutation({
    mutationFn: (choice: BreakChoice) => practice.chooseBreakGame(choice),
    async onSuccess(menu) {
      await client.cancelQueries({ queryKey })
      client.setQueryData(queryKey, menu)
    },
  })
  return {
    menu: polled.data,
    choose: (choice) => choices.mutateAsync(choice).then(Boolean, () => false),
    isChoosing: choices.isPending,
    refused: choices.error,
    clearRefused: choices.reset,
  }
}

/** Counts down from the server's last word, on a clock that setting the device's time does not move. */
export function useSecondsLeft({ msLeft }: BreakView): number {
  const [seconds, setSeconds] = useState(Math.ceil(msLeft / 1000))
  useEffect(() => {
    const endsAt = performance.now() + msLeft
    // A reply that was slow on its way must not make the clock step back.
    const tick = (): void =>
      setSeconds((shown) => {
        const left = Math.max(0, Math.ceil((endsAt - performance.now()) / 1000))
        return left === shown + 1 ? shown : left
      })
    const ticking = setInterval(tick, TICK_MS)
    return () => clearInterval(ticking)
  }, [msLeft])
  return seconds
}
