'use client'
import {
  keepPreviousData,
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query'
import { api } from '@/components/data/api'
import { OwnerApi, type Person } from '@/lib/owner/owner-api'

export const ownerApi: OwnerApi = new OwnerApi(api)

export function useIsOwner(): UseQueryResult<boolean> {
  return useQuery({ queryKey: ['owner', 'is'], queryFn: () => ownerApi.isOwner() })
}

export function usePeople(search: string): UseQueryResult<{ people: Person[]; hasMore: boolean }> {
  return useQuery({
    queryKey: ['owner', 'people', search],
    queryFn: () => ownerApi.people(search),
    placeholderData: keepPreviousData,
  })
}

/** Any act can change any part of the page, and adds to its log. */
export function useAct<Input, Result>(
  mutationFn: (input: Input) => Promise<Result>,
): UseMutationResult<Result, Error, Input> {
  const client = useQueryClient()
  return useMutation({ mutationFn, onSettled: () => client.invalidateQueries({ queryKey: ['owner'] }) })
}
