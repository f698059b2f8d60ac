import { eq } from 'drizzle-orm'
import type { StudySummary } from '@/lib/clubs/views'
import { idsOf, type Access } from './access'
import { HOUR_MS, type ClubParts, type Row } from './parts'

export type Study = Row<'studies'>

export async function findStudy({ database }: ClubParts, id: string): Promise<Study | undefined> {
  const { studies } = database.tables
  return (await database.query.select().from(studies).where(eq(studies.id, id)))[0]
}

/** Leaders answer for all that is written in their club, so no study is closed to them. */
export const ownsStudy = (access: Access, { ownerId }: Study): boolean =>
  access.isLeader || idsOf(access).includes(ownerId ?? '')

export const mayEdit = (access: Access, study: Study): boolean =>
  ownsStudy(access, study) || idsOf(access).some((playerId) => study.contributors.includes(playerId))

export const mayRead = (access: Access, study: Study): boolean => study.isOpen || mayEdit(access, study)

/** A presenter who shuts the lid never says that they have stopped. */
export function studySummary(access: Access, study: Study): StudySummary {
  const { id, name, isOpen, presented } = study
  return {
    id,
    name,
    isOpen,
    mayEdit: mayEdit(access, study),
    isPresented: Date.now() - (presented?.at ?? 0) < HOUR_MS / 2,
  }
}
