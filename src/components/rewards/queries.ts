'use client'
import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query'
import { api } from '@/components/data/api'
import { sendUploads } from '@/lib/arcade/hot-seat/uploads'
import { RewardApi } from '@/lib/rewards/reward-api'
import type { Goal, WardrobeView } from '@/lib/rewards/views'

const GLANCE_MS = 20_000

export const rewardApi = new RewardApi(api)

export function useWardrobe(playerId: string): UseQueryResult<WardrobeView> {
  return useQuery({
    queryKey: ['wardrobe', playerId],
    // The game that has only just ended may still be on its way.
    queryFn: () => sendUploads().then(() => rewardApi.wardrobe(playerId)),
    refetchInterval: GLANCE_MS,
    gcTime: 0,
  })
}

/** Changes are sent in the order that they were made, and the rest of the page follows them. */
export function useWardrobeChange<Input>(
  playerId: string,
  mutationFn: (input: Input) => Promise<WardrobeView>,
): UseMutationResult<WardrobeView, Error, Input> {
  const client = useQueryClient()
  const queryKey = ['wardrobe', playerId]
  return useMutation({
    mutationFn,
    scope: { id: 'wardrobe' },
    async onSuccess(wardrobe) {
      await client.cancelQueries({ queryKey })
      client.setQueryData(queryKey, wardrobe)
      for (const key of ['players', 'device user']) void client.invalidateQueries({ queryKey: [key] })
    },
  })
}

export function useGoals(): Goal[] {
  const query = {
    queryKey: ['goals'],
    queryFn: () => rewardApi.goals(),
    refetchInterval: GLANCE_MS,
    gcTime: 0,
  }
  return useQuery(query).data ?? []
}
