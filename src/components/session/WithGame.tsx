'use client'
import type { ReactNode } from 'react'
import { useGame } from '@/components/data/use-game'
import { Loading } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import type { Game } from './define-game'

/** Shows its children once a game's code has arrived. */
export function WithGame({ name, children }: { name: string; children(game: Game): ReactNode }): ReactNode {
  const { data: game, error } = useGame(name)
  if (game) return children(game)
  return error ? <Trouble error={error} /> : <Loading what="Getting the game" />
}
