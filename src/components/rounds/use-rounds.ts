'use client'
import { useTable } from '@/components/session/table'
import { useArcadeSession, type ArcadeSession } from '@/components/session/use-arcade-session'
import type { RoundsMove, RoundsValidator } from '@/lib/arcade/rounds/define-rounds'
import type { RoundsView } from '@/lib/arcade/rounds/view'

export function useRounds(): ArcadeSession<object, RoundsView, RoundsMove> {
  // These screens are only ever given to a game whose rules `defineRounds` made.
  return useArcadeSession(useTable().game.validator as RoundsValidator)
}
