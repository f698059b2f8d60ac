'use client'
import { useTable } from '@/components/session/table'
import { useArcadeSession, type ArcadeSession } from '@/components/session/use-arcade-session'
import type { ClassGameMove, ClassValidator } from '@/lib/arcade/class-games/define-class-game'
import type { ClassConfig } from '@/lib/arcade/class-games/settings'
import type { ClassView } from '@/lib/arcade/class-games/view'

/** The session, as far as it is the same in every class game. */
export function useSharedSession(): ArcadeSession<ClassConfig, ClassView, ClassGameMove> {
  // These screens are only ever given to a game whose rules `defineClassGame` made.
  return useArcadeSession(useTable().game.validator as ClassValidator)
}
