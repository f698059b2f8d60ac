import type { PupilGroup } from '@/lib/classes/views'
import { standingOf, type Standing } from '@/lib/work/assignment'
import type { Group } from '../classes/group'
import type { Assignment, Progress, Setter } from './assignment-store'

/** A player, as one class or family has them. */
export interface Member {
  playerId: string
  joinedAt: number
  groups: PupilGroup[] | null
}

export const setterOf = ({ taught, adultId }: Group): Setter =>
  taught ? { classId: taught.id, parentId: null } : { classId: null, parentId: adultId }

export const memberOf = ({ taught, joinedAt }: Group, playerId: string): Member => ({
  playerId,
  joinedAt: joinedAt.get(playerId) ?? 0,
  groups: taught?.groups ?? null,
})

function isAddressed({ groupId, playerIds }: Assignment, { playerId, groups }: Member): boolean {
  const chosen = groupId ? (groups?.find(({ id }) => id === groupId)?.playerIds ?? []) : playerIds
  return chosen?.includes(playerId) ?? true
}

/** Null if it is not theirs. A newcomer gets what was not due yet, and whoever has begun it keeps it. */
export function standingIn(
  set: Assignment,
  member: Member,
  progress: Progress,
  now = Date.now(),
): Standing | null {
  const [tries = [], note] = [progress.tries.get(set.id), progress.notes.get(set.id)]
  const isTheirs =
    tries.length > 0 || (isAddressed(set, member) && (note?.dueAt ?? set.dueAt) > member.joinedAt)
  return isTheirs ? standingOf(set, tries, note, now) : null
}
