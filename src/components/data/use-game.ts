'use client'
import { useQuery, type UseQueryResult } from '@tanstack/react-query'
import { createContext, use } from 'react'
import type { Bots } from '@/components/hot-seat/bots'
import type { Game } from '@/components/session/define-game'

/** Where a page gets games from. The app hands it down, so that no screen names a game. */
export interface GameSource extends Bots {
  load(name: string): Promise<{ game: Game }> | undefined
}

export const GameSourceContext = createContext<GameSource | null>(null)

export function useGameSource(): GameSource {
  const source = use(GameSourceContext)
  if (!source) throw new Error('Games can only be shown inside <Providers>.')
  return source
}

/** A game's code, fetched when it is first needed. */
export function useGame(name: string): UseQueryResult<Game> {
  const source = useGameSource()
  return useQuery({
    queryKey: ['game', name],
    async queryFn() {
      const loaded = await source.load(name)?.catch(() => undefined)
      if (!loaded) throw new Error('This game could not be loaded. Check the Wi-Fi, then reload the page.')
      return loaded.game
    },
    staleTime: Infinity,
    structuralSharing: false,
  })
}
