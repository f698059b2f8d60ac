'use client'
import { useMutation, type UseMutationResult } from '@tanstack/react-query'
import { shrinkPicture } from './shrink-picture'
import { deckApi } from './use-decks'

export const PICTURE_TYPES = 'image/png,image/jpeg,image/webp,image/gif'

/** Stores a picture with a deck, and hands over its id. */
export function useUpload(
  deckId: string,
  onStored: (id: string) => void,
): UseMutationResult<{ id: string }, Error, File> {
  return useMutation({
    mutationFn: async (file: File) => deckApi.addPicture(deckId, await shrinkPicture(file)),
    onSuccess: ({ id }) => onStored(id),
  })
}
