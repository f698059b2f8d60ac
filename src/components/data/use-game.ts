'use client'
import { createContext, use } from 'react'
import type { Bots } from '@/components/hot-seat/bots'
import type { Game } from '@/components/session/define-game'

/** Where a page gets games from. The app hands it down, so that no screen names a game. */
export interface GameSource extends Bots {
  load(name: string, isRemote: boolean): Promise<{ game: Game } | undefined>
  playsWithoutZod: readonly string[]
}

export const GameSourceContext = createContext<GameSource | null>(null)

export function useGameSource(): GameSource {
  const source = use(GameSourceContext)
  if (!source) throw new Error('Games can only be shown inside <Providers>.')
  return source
}
