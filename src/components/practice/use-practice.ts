'use client'
import { useMutation, useQuery, useQueryClient, type UseQueryResult } from '@tanstack/react-query'
import { useMemo } from 'react'
import { api } from '@/components/data/api'
import { PracticeApi } from '@/lib/practice/practice-api'
import type { Beads, LearnerMove } from '@/lib/practice/commands'
import type { Garden, PupilView } from '@/lib/practice/pupil-view'
import { throttle } from '@/lib/throttle'

const POLL_MS = 1000
const BEADS_MS = 400

/** Resolves to the new view, or to null if the move was refused. */
export type SendMove = (move: LearnerMove) => Promise<PupilView | null>

interface PupilPractice {
  view: PupilView | undefined
  /** Why the last poll failed. */
  trouble: Error | null
  send: SendMove
  refused: Error | null
  clearRefused(): void
  showBeads(beads: Beads): void
}

export function usePractice(playerId: string): PupilPractice {
  const client = useQueryClient()
  const queryKey = ['practice', playerId, 'view']
  const practice = useMemo(() => new PracticeApi(api, playerId), [playerId])
  const polled = useQuery({ queryKey, queryFn: () => practice.view(), refetchInterval: POLL_MS, gcTime: 0 })
  const moves = useMutation({
    mutationFn: (move: LearnerMove) => practice.move(move),
    async onSuccess(view) {
      // A poll that left before the move would otherwise put the old problem back.
      await client.cancelQueries({ queryKey })
      client.setQueryData<PupilView>(queryKey, (shown) =>
        shown && shown.revision > view.revision ? shown : view,
      )
    },
  })
  // Beads that get lost cost nothing, and the poll reports a lost connection.
  const showBeads = useMemo(
    () => throttle(BEADS_MS, (beads: Beads) => void practice.showBeads(beads).catch(() => null)),
    [practice],
  )
  return {
    view: polled.data,
    trouble: polled.error,
    send: (move) => moves.mutateAsync(move).catch(() => null),
    refused: moves.error,
    clearRefused: moves.reset,
    showBeads,
  }
}

/** Read again whenever the learner's revision changes. */
export function useSkillMap(playerId: string, revision: number): UseQueryResult<Garden> {
  return useQuery({
    queryKey: ['practice', playerId, 'map', revision],
    queryFn: () => new PracticeApi(api, playerId).map(),
    placeholderData: (previous) => previous,
    gcTime: 0,
  })
}
