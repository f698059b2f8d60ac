import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { classChangesSchema, type ClassChanges } from '@/lib/classes/requests'
import type { StaffRole } from '@/lib/classes/staff'
import type { ClassView } from '@/lib/classes/views'
import { ageNow } from '@/lib/players/age'
import { USUAL_GOAL } from '@/lib/rewards/views'
import { tellRoomOfGroups } from '@/server/classes/class-room'
import { giveAge } from '@/server/classes/groups'
import { sharedPupils } from '@/server/classes/transfers'
import { eraseClass } from '@/server/privacy/erasure'
import { classRoute } from '@/server/http/class-route'
import { publicOrigin } from '@/server/network/public-address'
import { lastAddress } from '@/server/storage/last-address'

const NEWS_MS = 14 * 24 * 60 * 60 * 1000

export const GET = classRoute(async ({ services, request, taught }): Promise<ClassView> => {
  const { id, name, code, quickSwap, roomCode, role, lastGame, timeZone } = taught
  const shared = await sharedPupils(services.database, id)
  const hasKeys = role !== 'helper'
  const origin = publicOrigin(services.settings, services.port, request.headers.get('host'))
  const pupils = (await services.classes.pupils('classId', id)).map(
    ({ face, needs, language, given, card, pictures }) => ({
      ...face,
      ...(given.age && { age: ageNow(given, Date.now()) }),
      needs,
      ...(language && { language }),
      pictures: hasKeys ? pictures : [],
      cardUrl: hasKeys ? `${origin}/card/${card}` : '',
      ...(shared.has(face.id) && { isShared: true }),
    }),
  )
  const { moved } = (await lastAddress(services.database)) ?? {}
  const isNews = moved && moved.at > Math.max(taught.createdAt, Date.now() - NEWS_MS)
  const isHere = (playerId: string): boolean => pupils.some((pupil) => pupil.id === playerId)
  const groups = (hasKeys ? (taught.groups ?? []) : []).map((group) => ({
    ...group,
    playerIds: group.playerIds.filter(isHere),
  }))
  return {
    ...{ id, name, code, quickSwap, roomCode, role, lastGame, timeZone, origin, pupils, groups },
    isArchived: taught.archivedAt !== null,
    closesGames: taught.closesGames ?? false,
    closesWardrobe: taught.closesWardrobe ?? false,
    weeklyGoal: taught.weeklyGoal ?? USUAL_GOAL,
    ...(isNews && { movedFrom: moved.from }),
  }
}, 'helper')

/** Closing the games is a part of running a lesson. */
function leastRoleFor({ isArchived, closesGames: _, ...rest }: ClassChanges): StaffRole {
  if (isArchived !== undefined) return 'lead'
  return Object.values(rest).some((value) => value !== undefined) ? 'teacher' : 'helper'
}

export const PATCH = classRoute(async ({ services, taught, userId, body }) => {
  const { age, ...changes } = await body(classChangesSchema, LIMITS.pupilListBytes)
  const least = leastRoleFor({ age, ...changes })
  const allowed = await services.classes.taughtBy(userId, taught.id, least)
  if (isRefusal(allowed)) return allowed
  await services.classes.update(taught, changes)
  if (changes.groups) await tellRoomOfGroups(services, taught, changes.groups)
  if (changes.closesWardrobe !== undefined) await services.wardrobes.tellRoomsOf(taught.id)
  if (age !== undefined) await giveAge(services, taught.id, age)
  return { ok: true }
}, 'helper')

export const DELETE = classRoute(async ({ services, taught }) => {
  await eraseClass(services, taught.id)
  return { ok: true }
}, 'lead')
