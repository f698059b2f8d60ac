import { eq } from 'drizzle-orm'
import type { ClassSummary } from '@/lib/classes/views'
import type { Player } from '@/lib/players/looks'
import { memberOfUser, type Room } from '../rooms/room'
import { RoomStore } from '../rooms/room-store'
import type { Services } from '../services'
import { forgetNames, logsName } from '../sessions/forget-names'
import { pastGames, readRecords } from '../stats/records'
import { allNotesOf } from '../supplies/notes'
import { worksheetsSharedBy } from '../worksheets/links'
import type { User } from './identity'

/** Includes those who have left the roster since, whom the room still remembers. */
function playersBrought(room: Room, userId: string): Room['players'] {
  const member = memberOfUser(room, userId)
  return room.players.filter(({ memberId }) => memberId === member?.id)
}

async function describePlayer({ database, practice }: Services, player: Player): Promise<object> {
  const { games } = await readRecords(database, player.id)
  const records = games.map(async (record) => ({
    ...record,
    recent: undefined,
    results: await pastGames(database, player.id, record.game, record.played),
  }))
  return {
    ...player,
    records: await Promise.all(records),
    practice: await practice.personalData(player.id),
    gameNotes: await allNotesOf(database.tables, database.query, player.id),
  }
}

function describeRoom(room: Room, userId: string): object {
  const member = memberOfUser(room, userId)
  const players = playersBrought(room, userId).map(({ id, name, played, wins }) => ({
    id,
    name,
    played,
    wins,
  }))
  return {
    code: room.code,
    kind: room.kind,
    game: room.game,
    status: member?.status,
    isHost: member?.id === room.ownerId,
    players,
  }
}

async function describeClass(services: Services, { id, name, code }: ClassSummary): Promise<object> {
  const pupils = []
  for (const { user } of await services.classes.pupils('classId', id))
    pupils.push(await exportData(services, user))
  return { name, code, pupils }
}

/** All that the arcade holds about a user and their pupils, but for what lets them in, and nothing about anybody else. */
export async function exportData(services: Services, { id }: User): Promise<object> {
  const { database, roster, classes, door } = services
  const { users, accounts } = database.tables
  const { provider, subject, name } = accounts
  const [user] = await database.query
    .select({ id: users.id, createdAt: users.createdAt, account: { provider, subject, name } })
    .from(users)
    .leftJoin(accounts, eq(accounts.userId, users.id))
    .where(eq(users.id, id))
  return {
    exportedAt: Date.now(),
    ...user,
    players: await Promise.all((await roster.list(id)).map((player) => describePlayer(services, player))),
    rooms: (await new RoomStore(database).ofUser(id)).map(({ room }) => describeRoom(room, id)),
    decks: await services.decks.personalData(id),
    sharedWorksheets: await worksheetsSharedBy(database, id),
    pupilIn: (await door.whoIs(id))?.className,
    classes: await Promise.all((await classes.list(id)).map((taught) => describeClass(services, taught))),
  }
}

/** The user's own row goes last, so that a deletion which is cut short can be asked for again. */
export async function eraseData(services: Services, { id }: User): Promise<void> {
  const { database, roster, rooms, merges, classes } = services
  await merges.finishAll()
  for (const taught of await classes.list(id)) await eraseClass(services, taught.id)
  const onRoster = await roster.list(id)
  const visited = await new RoomStore(database).ofUser(id)
  await services.replays.forgetNames(onRoster.map((player) => player.id))
  await rooms.eraseUser(id)
  for (const { room } of visited) {
    const playerIds = [...onRoster, ...playersBrought(room, id)].map((player) => player.id)
    if (await logsName(database, room.id, playerIds)) {
      await rooms.open.whileUnloaded(room.code, () => forgetNames(database, room.id, playerIds))
    }
  }
  const { users } = database.tables
  await database.query.delete(users).where(eq(users.id, id))
}

/** Its room and its pupils go first, for the same reason. */
export async function eraseClass(services: Services, classId: string): Promise<void> {
  const { database, classes } = services
  const taught = await classes.find('id', classId)
  if (taught) await classes.closeRoom(taught)
  for (const { user } of await classes.pupils('classId', classId)) await eraseData(services, user)
  await database.query.delete(database.tables.classes).where(eq(database.tables.classes.id, classId))
}
