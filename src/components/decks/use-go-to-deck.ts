'use client'
import { useMutation, type UseMutationResult } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'

/** Makes a deck, and opens it in the editor. */
export function useGoToDeck<Input = void>(
  mutationFn: (input: Input) => Promise<{ id: string }>,
): UseMutationResult<{ id: string }, Error, Input> {
  const router = useRouter()
  return useMutation({ mutationFn, onSuccess: ({ id }) => router.push(`/decks/${id}`) })
}
