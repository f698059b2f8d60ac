import { eq } from 'drizzle-orm'
import type { ClassSummary } from '@/lib/classes/views'
import type { Player } from '@/lib/players/looks'
import { standingOf } from '../owner/standing'
import { clubDataOfLeader, clubDataOfPlayer } from '../clubs/personal-data'
import type { StoredPupil } from '../classes/classes'
import { sealedSheets } from '../record/attempt-sheets'
import { oneByOne } from '../responses/json-stream'
import { memberOfUser, playersBrought, type Room } from '@/lib/arcade/room/document'
import { RoomStore } from '../rooms/room-store'
import type { Services } from '../services'
import { allPastGames, readRecords } from '../stats/records'
import { allNotesOf } from '../supplies/notes'
import { worksheetsSharedBy } from '../worksheets/links'
import type { User } from '../players/identity'

async function describePlayer(services: Services, player: Player, isPupilAsking: boolean): Promise<object> {
  const { database, practice, record: answers, assignments } = services
  const { games } = await readRecords(database, player.id)
  const sealed = isPupilAsking ? await sealedSheets(database, player.id) : new Set()
  const { tries, notes } = await assignments.store.progressOf(player.id)
  const records = oneByOne(games, (record) => ({
    ...record,
    recent: undefined,
    results: allPastGames(database, player.id, record.game),
  }))
  return {
    ...player,
    records,
    practice: await practice.personalData(player.id),
    answers: oneByOne(answers.sheetsOf(player.id), (sheet) =>
      sealed.has(sheet.id)
        ? { ...sheet, answers: sheet.answers.map(({ prompt, given }) => ({ prompt, given })) }
        : sheet,
    ),
    attempts: [...tries].flatMap(([assignmentId, each]) =>
      each.map(({ roomCode, ...attempt }) => ({
        assignmentId,
        ...attempt,
        ...(sealed.has(attempt.sheetId) &&
          attempt.finishedAt === null && { right: undefined, missesInRow: undefined }),
      })),
    ),
    markNotes: Object.fromEntries(notes),
    // It names the questions that were missed.
    knowledge: sealed.size > 0 ? undefined : Object.fromEntries(await answers.knowledgeOf(player.id)),
    clubs: await clubDataOfPlayer(services, player.id),
    wardrobe: await services.wardrobes.personalData(player.id),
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

async function describeClass(services: Services, { id, name, code, role }: ClassSummary): Promise<object> {
  if (role === 'helper') return { name, role }
  const pupils = await services.classes.pupils('classId', id)
  // What a visitor has done in their own class is not this one's.
  const describe = ({ user, face, classId }: StoredPupil): object =>
    classId === id ? exportData(services, user) : face
  return {
    name,
    code,
    role,
    groups: (await services.classes.find('id', id))?.groups,
    assignments: await services.assignments.store.of({ classId: id, parentId: null }),
    pupils: oneByOne(pupils, describe),
  }
}

/**
 * All that the arcade holds about a user and their pupils, but for what lets them in, and nothing about anybody else.
 * Its long lists are only read as `jsonResponse` comes to them.
 */
export async function exportData(services: Services, { id, isPupil = false }: User): Promise<object> {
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
    players: oneByOne(await roster.list(id), (player) => describePlayer(services, player, isPupil)),
    rooms: oneByOne(new RoomStore(database).ofUser(id), ({ room }) => describeRoom(room, id)),
    decks: services.decks.personalData(id),
    ...(await standingOf(database, id)),
    sharedWorksheets: await worksheetsSharedBy(database, id),
    clubs: await clubDataOfLeader(services, id),
    assignments: await services.assignments.store.of({ classId: null, parentId: id }),
    pupilIn: (await door.whoIs(id))?.className,
    classes: oneByOne(await classes.list(id), (taught) => describeClass(services, taught)),
  }
}
