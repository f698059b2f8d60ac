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
import { LibraryApi, type LibraryView } from '@/lib/decks/library'

export const libraryApi: LibraryApi = new LibraryApi(api)

export function useLibrary(wanted: Parameters<LibraryApi['view']>[0] = {}): UseQueryResult<LibraryView> {
  return useQuery({
    queryKey: ['library', wanted],
    queryFn: () => libraryApi.view(wanted),
    placeholderData: keepPreviousData,
    staleTime: 0,
  })
}

export function useLibraryChange<Input>(
  mutationFn: (input: Input) => Promise<unknown>,
): UseMutationResult<unknown, Error, Input> {
  const client = useQueryClient()
  return useMutation({ mutationFn, onSettled: () => client.invalidateQueries({ queryKey: ['library'] }) })
}
