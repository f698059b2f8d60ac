'use client'
import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query'
import type { RecoveryState } from '@/lib/arcade/client/account-api'
import { accountApi } from './mutations'

const queryKey = ['recovery']

export function useRecovery(): UseQueryResult<RecoveryState> {
  return useQuery({ queryKey, queryFn: () => accountApi.recovery(), staleTime: 0 })
}

export function useMakeCode(): UseMutationResult<{ code: string }, Error, void> {
  const client = useQueryClient()
  return useMutation({
    mutationFn: () => accountApi.makeRecoveryCode(),
    onSuccess: () => void client.invalidateQueries({ queryKey }),
    gcTime: 0,
  })
}
