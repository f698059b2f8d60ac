'use client'
import { useTable } from '@/components/session/table'
import { useArcadeSession, type ArcadeSession } from '@/components/session/use-arcade-session'
import type { GameValidator } from '@/lib/arcade/game/validator'
import type { ModuleView } from '@/lib/packages/module-view'

type ModuleMove = { type: 'MOVE'; data: unknown }

/** `useArcadeSession` for the screen of a WebAssembly module, which has no validator to give it. */
export function useModule(): ArcadeSession<object, ModuleView, ModuleMove> {
  // Every module is run by the same rules, which have this view and this move.
  return useArcadeSession(useTable().game.validator as GameValidator<object, unknown, ModuleView, ModuleMove>)
}
