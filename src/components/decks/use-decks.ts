'use client'
import { useQuery, type UseQueryResult } from '@tanstack/react-query'
import { api } from '@/components/data/api'
import type { DeckSummary } from '@/lib/decks/deck'
import { DeckApi } from '@/lib/decks/deck-api'

export const deckApi: DeckApi = new DeckApi(api)

export function useDecks(): UseQueryResult<DeckSummary[]> {
  return useQuery({
    queryKey: ['decks'],
    queryFn: async () => (await api.call<{ decks: DeckSummary[] }>('/api/decks')).decks,
  })
}
