'use client'
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query'
import { TEACHING, useTeaching } from '@/components/classes/queries'
import { api } from '@/components/data/api'
import type { Span } from '@/lib/work/requests'
import type { Markbook, Needs, OwnWork, WorkForm, WorkList } from '@/lib/work/views'
import { WorkApi } from '@/lib/work/work-api'

const FRESH_MS = 5000

export const workApi = new WorkApi(api)

/** Only a page that has some work keeps asking for more, unless it is a pupil's. */
export function useOwnWork(isPupil = true): UseQueryResult<OwnWork[]> {
  return useQuery({
    queryKey: ['own work'],
    queryFn: () => workApi.own(),
    refetchInterval: ({ state }) => (isPupil || Boolean(state.data?.length)) && FRESH_MS,
    gcTime: 0,
  })
}

export function useWorkList(groupId: string): UseQueryResult<WorkList> {
  return useTeaching(['work', groupId], () => workApi.list(groupId), FRESH_MS)
}

export function useMarkbook(groupId: string, span: Span): UseQueryResult<Markbook> {
  return useQuery({
    queryKey: [TEACHING, 'markbook', groupId, span],
    queryFn: () => workApi.markbook(groupId, span),
    placeholderData: keepPreviousData,
    gcTime: 0,
  })
}

export function useSharedNeeds(groupId: string): UseQueryResult<Needs> {
  return useTeaching(['needs', groupId], () => workApi.needs(groupId))
}

export function useWorkForm(game: string): WorkForm | undefined {
  const queryFn = (): Promise<WorkForm> => api.call(`/api/games/${encodeURIComponent(game)}/form`)
  return useQuery({ queryKey: ['work form', game], queryFn, staleTime: Infinity }).data
}
