import * as z from 'zod'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { Random } from '@/lib/arcade/game/random'
import type { Looks } from '@/lib/players/looks'
import type { Break } from './learner'

const name = z.string().max(64)

export const breakChoiceSchema = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['PLAY', 'INVITE']), breakId: name, game: name }),
  z.object({ type: z.literal('JOIN'), breakId: name, room: name }),
])

/** To play at once, to wait for a classmate, or to join one who waits. */
export type BreakChoice = z.infer<typeof breakChoiceSchema>

export interface Invitation {
  room: string
  game: string
  from: Looks
}

/** What a pupil can do with their break. */
export interface BreakMenu {
  games: string[]
  hasClassmates: boolean
  invitations: Invitation[]
  /** The code of the room that they are in. */
  room: string | null
}

export function allowedGames(manifests: readonly GameManifest[], { games }: Break): string[] {
  return manifests
    .filter(({ available, practiceBreak }) => available && practiceBreak)
    .map((manifest) => manifest.name)
    .filter((game) => games.length === 0 || games.includes(game))
}

/** A random game is drawn from the break's id, so that asking again draws the same one. */
export function offeredGames(manifests: readonly GameManifest[], current: Break): string[] {
  const allowed = allowedGames(manifests, current)
  return current.choice === 'random' && allowed.length > 0 ? [new Random(current.id).pick(allowed)] : allowed
}
