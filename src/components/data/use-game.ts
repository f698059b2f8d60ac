'use client'
import { useQuery, type UseQueryResult } from '@tanstack/react-query'
import { games } from '@/arcade-games/game-registry'
import type { Game } from '@/components/session/define-game'

async function load(name: string): Promise<Game> {
  const loader = Object.entries(games).find(([known]) => known === name)?.[1]
  const loaded = await loader?.().catch(() => undefined)
  if (!loaded) throw new Error('This game could not be loaded. Check the Wi-Fi, then reload the page.')
  return loaded.game
}

/** A game's code, fetched when it is first needed. */
export function useGame(name: string): UseQueryResult<Game> {
  return useQuery({
    queryKey: ['game', name],
    queryFn: () => load(name),
    staleTime: Infinity,
    structuralSharing: false,
  })
}
