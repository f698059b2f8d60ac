import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import { leads, type Access } from './access'
import type { ClubParts } from './parts'

/** `act` is a sentence without its subject, such as "Muted". It names nobody, so that a deleted player leaves no name. */
export async function logAct(
  parts: ClubParts,
  { club, userId }: Access,
  act: string,
  { aboutId, detail = '' }: { aboutId?: string; detail?: string } = {},
): Promise<void> {
  const { query, tables } = parts.database
  await query
    .insert(tables.clubLog)
    .values({ id: randomId(), clubId: club.id, userId, act, aboutId, detail, at: Date.now() })
  if (!(await leads(parts, userId, club)))
    await parts.owner.log(userId, phrase('In the club {name}: {act}', { name: club.name, act }))
}
