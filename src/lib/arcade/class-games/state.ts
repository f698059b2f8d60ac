import * as z from 'zod'
import { poolSchema, type Pool, type Stream } from '@/lib/questions/stream'
import { LIMITS } from '../protocol/limits'

export const classMaterialSchema = z.object({
  pool: poolSchema,
  /** Each person's right answers a minute when they last played, in the order of the seats. */
  paces: z.array(z.number().min(0).nullable()).max(LIMITS.playersPerRoom),
})

export type ClassMaterial = z.input<typeof classMaterialSchema>

/** Questions are asked only in `play`, and a countdown comes before each spell of it. */
export type ClassPhase = 'intro' | 'rest' | 'countdown' | 'play' | 'over'

/** Where one player, or one team, answers its own questions. */
export interface Desk {
  stream: Stream
  /** The game time from which its question can be answered. */
  opensAt: number
  /** Rises with misses and falls with right answers. It sets the wait after a miss. */
  heat: number
  /** Where a team shares the desk: who gave each answer. */
  by?: string[]
}

export interface ClassState<World = unknown, Scene = unknown, Wall = unknown> {
  pool: Pool
  phase: ClassPhase
  /** When the phase began, and when it ends. */
  since: number
  until: number
  /** In the spells of play that are over. */
  playedMs: number
  desks: Record<string, Desk>
  answerCount: number
  /** The game's own state. */
  world: World
  /** The world as it was last pictured. Hundreds of views are made from it. */
  shown: { scene: Scene; wall: Wall }
  /** The world has changed since then, and a timer will picture it again. */
  isStale: boolean
  /** The host added time or ended it, so its scores compare with no others. */
  isAltered: boolean
}

/** Up to this many see all that the wall does, and see each change at once. */
export const SMALL_CLASS = 8
