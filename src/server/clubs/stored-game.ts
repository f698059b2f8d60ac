import { eq } from 'drizzle-orm'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { flatten } from '@/lib/arcade/saved-games/flatten'
import type { SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { phrase } from '@/lib/language/phrase'
import { sizeOf } from '../db/bytes'
import type { ClubParts } from './parts'

export const NO_GAME: Refusal = refusal('not-found', phrase('There is no replay of that game.'))
const TOO_LONG = refusal('too-large', phrase('That game is too long to study.'))
const BYTES_PER_ENTRY = 250

/** A finished game that is no host's secret, and is short enough to be read at one go. */
export async function storedGame({ database }: ClubParts, replayId: string): Promise<SavedGame | Refusal> {
  const { query, tables } = database
  const { replays } = tables
  const [head] = await query
    .select({ onlyFor: replays.onlyFor, bytes: sizeOf(replays.entries) })
    .from(replays)
    .where(eq(replays.id, replayId))
  if (head && head.bytes > CLUB_LIMITS.studiedEntries * BYTES_PER_ENTRY) return TOO_LONG
  const [row] =
    head?.onlyFor === null ? await query.select().from(replays).where(eq(replays.id, replayId)) : []
  if (!row) return NO_GAME
  const entries = flatten(row.entries)
  return entries.length > CLUB_LIMITS.studiedEntries
    ? TOO_LONG
    : { game: row.game, version: row.version, entries }
}
