import { eq } from 'drizzle-orm'
import type { Done } from '@/lib/arcade/protocol/messages'
import { giveWay } from '@/lib/slices'
import { deleteClubsLedOnlyBy } from '../clubs/founding'
import { forgetInClubs } from '../clubs/personal-data'
import { withdraw } from '../classes/transfers'
import { NOT_YOUR_PLAYER } from '../players/roster'
import { LearnerStore } from '../practice/learner-store'
import { playersBrought, type Room } from '@/lib/arcade/room/document'
import { RoomStore } from '../rooms/room-store'
import type { Services } from '../services'
import { forgetNames, logsName } from '../sessions/forget-names'
import type { User } from '../players/identity'

/** All that is needed of a room, since hundreds may be held: `seats` has those that moved to another device. */
interface Visited {
  id: string
  code: string
  seats: Map<string | undefined, string>
}

function visitTo({ id, code, players }: Room): Visited {
  return { id, code, seats: new Map(players.map((player) => [player.continuedAs, player.id])) }
}

/** The logs first, since a game that ends meanwhile is copied from its log to a replay. */
async function forgetPlayers(
  services: Services,
  playerIds: ReadonlySet<string>,
  visited: Iterable<Visited>,
): Promise<void> {
  const { database, rooms, replays } = services
  await forgetInClubs(services, [...playerIds])
  for (const room of visited) {
    const seated = new Set([...playerIds].flatMap((id) => [id, room.seats.get(id) ?? id]))
    if (await logsName(database, room.id, seated))
      await rooms.open.whileUnloaded(room.code, () => forgetNames(database, room.id, seated))
  }
  await replays.forgetNames(playerIds)
}

/** Whatever is deleted goes after its traces, so that a deletion which is cut short can be asked for again. */
export async function erasePlayer(services: Services, userId: string, playerId: string): Promise<Done> {
  const { database, roster, rooms } = services
  if (!(await roster.list(userId)).some(({ id }) => id === playerId)) return NOT_YOUR_PLAYER
  const visited: Visited[] = []
  for await (const { room } of new RoomStore(database).ofUser(userId)) visited.push(visitTo(room))
  await rooms.playerRemoved(userId, playerId)
  await forgetPlayers(services, new Set([playerId]), visited)
  await new LearnerStore(database).forgetHistory(playerId)
  await services.record.forget(playerId)
  return roster.remove(userId, playerId)
}

/** All together, so that a game which thirty of them played is rewritten once. */
async function eraseUsers(services: Services, userIds: readonly string[]): Promise<void> {
  const { database, roster, rooms, replays, decks } = services
  const { users, players } = database.tables
  const playerIds = new Set<string>()
  const visited = new Map<string, Visited>()
  for (const userId of userIds) {
    for (const { id } of await roster.list(userId)) playerIds.add(id)
    for await (const { room } of new RoomStore(database).ofUser(userId)) {
      if (!visited.has(room.id)) visited.set(room.id, visitTo(room))
      for (const { id } of playersBrought(room, userId)) playerIds.add(id)
    }
    await deleteClubsLedOnlyBy(services, userId)
    await rooms.eraseUser(userId)
    await replays.deleteAllOf(userId)
    await giveWay()
  }
  await forgetPlayers(services, playerIds, visited.values())
  for (const userId of userIds) {
    for (const { id } of await decks.list(userId)) await decks.remove({ id, userId }).then(giveWay)
    const own = await roster.list(userId)
    for (const { id } of own) {
      await new LearnerStore(database).forgetHistory(id)
      await services.record.forget(id)
    }
    for (const { id } of own.slice(1))
      await database.query.delete(players).where(eq(players.id, id)).then(giveWay)
    // A pupil's only player goes with their user, or what is left would be a guest.
    await database.query.delete(users).where(eq(users.id, userId)).then(giveWay)
  }
}

export async function eraseData(services: Services, { id }: User): Promise<void> {
  await services.merges.finishAll()
  await services.replays.deleteAllOf(id)
  for (const taught of await services.classes.list(id)) {
    if (taught.role !== 'lead') continue
    // A class that has another teacher is hers too.
    const heir = (await services.staff.of(taught.id)).find(
      ({ userId, role }) => userId && userId !== id && role === 'teacher',
    )?.userId
    await (heir ? services.classes.handOver(taught.id, heir) : eraseClass(services, taught.id))
  }
  await eraseUsers(services, [id])
}

export async function eraseClass(services: Services, classId: string): Promise<void> {
  const { database, classes } = services
  const taught = await classes.find('id', classId)
  if (taught) await classes.closeRoom(taught)
  const nowhereElse = []
  for (const { face, user } of await classes.pupils('classId', classId))
    if (!(await withdraw(database, face.id, classId))) nowhereElse.push(user.id)
  await eraseUsers(services, nowhereElse)
  await database.query.delete(database.tables.classes).where(eq(database.tables.classes.id, classId))
}
