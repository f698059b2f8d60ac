'use client'
import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query'
import { api } from '@/components/data/api'
import type { RequestOptions } from '@/lib/arcade/client/request'
import type { LeaderAct, MemberAct } from '@/lib/clubs/requests'
import type { ClubView, MatchDetail, TournamentView } from '@/lib/clubs/views'

export const LIVE_MS = 2000
/** Starts every key here, so that one change refreshes whatever is on the screen. */
const CLUBS = 'clubs'

/** `path` is under /api. A page keeps what it last had while the network is away. */
export function useClubData<Data>(
  path: string | null,
  everyMs: number | false = LIVE_MS,
): UseQueryResult<Data> {
  return useQuery({
    queryKey: [CLUBS, path],
    queryFn: () => api.call<Data>(`/api/${path}`),
    enabled: path !== null,
    refetchInterval: everyMs,
    gcTime: 0,
  })
}

export const useClub = (id: string): UseQueryResult<ClubView> => useClubData(`clubs/${id}`)

/** With the pairings of its latest round alone. */
export const useTournament = (id: string | null): UseQueryResult<TournamentView> =>
  useClubData(id && `tournaments/${id}?latest`)

export const useMatch = (idOrCode: string, everyMs: number | false = LIVE_MS): UseQueryResult<MatchDetail> =>
  useClubData(`matches/${encodeURIComponent(idOrCode)}`, everyMs)

/** Sends its input as the body. It is pending until the screen shows the change. */
export function useSend<Body = object, Reply = { id: string }>(
  path: string,
  method: RequestOptions['method'] = 'POST',
): UseMutationResult<Reply, Error, Body> {
  const client = useQueryClient()
  return useMutation({
    mutationFn: (body: Body) => api.call<Reply>(`/api/${path}`, { method, body }),
    // What has been deleted cannot be read again, and its page is being left.
    onSuccess: () => (method === 'DELETE' ? undefined : client.invalidateQueries({ queryKey: [CLUBS] })),
  })
}

export const useLeaderAct = (clubId: string): UseMutationResult<object, Error, LeaderAct> =>
  useSend(`clubs/${clubId}/desk`)

export const useMemberAct = (clubId: string): UseMutationResult<object, Error, MemberAct> =>
  useSend(`clubs/${clubId}/members`)
