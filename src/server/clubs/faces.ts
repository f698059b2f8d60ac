import { inArray } from 'drizzle-orm'
import { NOBODY } from '@/lib/arcade/game/seat'
import type { Face } from '@/lib/clubs/views'
import { shownOutfit, withOutfit } from '../players/outfits'
import type { ClubParts } from './parts'

export type FaceOf = (playerId: string) => Face

/** A player who has been deleted is somebody without a name. */
export async function facesOf(
  { database }: ClubParts,
  playerIds: readonly (string | null)[],
): Promise<FaceOf> {
  const { id, name, avatar, color } = database.tables.players
  const wanted = [...new Set(playerIds.flatMap((playerId) => playerId ?? []))]
  const rows =
    wanted.length === 0
      ? []
      : await database.query
          .select({ id, name, avatar, color, wears: shownOutfit(database.tables) })
          .from(database.tables.players)
          .where(inArray(id, wanted))
  const faces = new Map(rows.map((face) => [face.id, withOutfit(face)]))
  return (playerId) => faces.get(playerId) ?? { id: playerId, name: NOBODY, avatar: 'owl', color: 'teal' }
}
