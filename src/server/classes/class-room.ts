import type { Catalog } from '@/lib/arcade/game/catalog'
import { isRefusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { memberById, membersOfUser, type Device, type Room } from '@/lib/arcade/room/document'
import type { ClassRoomRequest } from '@/lib/classes/requests'
import type { PupilGroup } from '@/lib/classes/views'
import type { LiveRoom } from '../rooms/live-room'
import { dismiss, seatHost } from '../rooms/membership'
import type { Rooms } from '../rooms/rooms'
import type { Classes, StoredClass } from './classes'

interface Parts {
  catalog: Catalog
  classes: Classes
  rooms: Rooms
}

/** By player: the place of their first group among those that have anybody. */
function teamsOf(groups: PupilGroup[] | null): Room['groups'] {
  const filled = (groups ?? []).filter(({ playerIds }) => playerIds.length > 0)
  return Object.fromEntries(
    filled.flatMap(({ playerIds }, team) => playerIds.map((id) => [id, team])).reverse(),
  )
}

export async function liveRoomOf(
  { rooms }: Pick<Parts, 'rooms'>,
  { roomCode }: StoredClass,
): Promise<LiveRoom | undefined> {
  return roomCode ? rooms.open.open(roomCode) : undefined
}

export async function tellRoomOfGroups(
  parts: Parts,
  taught: StoredClass,
  groups: PupilGroup[],
): Promise<void> {
  await (await liveRoomOf(parts, taught))?.change((room) => void (room.groups = teamsOf(groups)))
}

async function findOrMake(parts: Parts, taught: StoredClass, device: Device): Promise<LiveRoom | Refusal> {
  const { classes, rooms } = parts
  const live = await liveRoomOf(parts, taught)
  if (live) return live
  const made = await rooms.create({ userId: device.userId }, { kind: 'class' }, taught.id)
  if (isRefusal(made)) return made
  if (!(await classes.linkRoom(taught.id, made.code))) await classes.closeRoom({ roomCode: made.code })
  const now = await classes.taughtBy(device.userId, taught.id, 'helper')
  return isRefusal(now) ? now : findOrMake(parts, now, device)
}

/** The last game's results are its host's to see, so they are put away first. */
async function takeOver(live: LiveRoom, userId: string): Promise<void> {
  if (live.session.runner.session.phase === 'results') await live.steer({ type: 'GO_TO_SETUP' })
  await live.change((room) => seatHost(room, userId))
}

async function setUp(
  parts: Parts,
  live: LiveRoom,
  game: string,
  config: object,
): Promise<Refusal | undefined> {
  if (live.session.runner.session.phase !== 'setup') await live.steer({ type: 'GO_TO_SETUP' })
  await parts.rooms.command(live, live.room.hostId, { type: 'END_TABLES' })
  const chosen = await parts.rooms.command(live, live.room.hostId, { type: 'CHOOSE_GAME', game })
  const set = chosen.ok ? await live.steer({ type: 'SET_CONFIG', data: config }) : chosen
  return set.ok ? undefined : set
}

/**
 * The class's open room, or else a new one. Whoever asks for it hosts it, unless a colleague is there hosting: then
 * they watch, or take over by naming a game.
 */
export async function openClassRoom(
  parts: Parts,
  taught: StoredClass,
  device: Device,
  { game, config, calls }: ClassRoomRequest,
): Promise<{ code: string } | Refusal> {
  if (game !== undefined && !parts.catalog.find(game)) return parts.catalog.unknown(game)
  const live = await findOrMake(parts, taught, device)
  if (isRefusal(live)) return live
  // A colleague can run again what the class's own teacher ran, with her deck.
  const ties = { classId: taught.id, groups: teamsOf(taught.groups), lentBy: taught.teacherId }
  await live.change((room) => void Object.assign(room, ties))
  const isHostThere = live.audience.attendance.isHere(live.room.ownerId) === true
  if (live.ownerUserId !== device.userId && (game || !isHostThere)) await takeOver(live, device.userId)
  const refused = game === undefined ? undefined : await setUp(parts, live, game, config)
  if (refused) return refused
  if (game || calls)
    await parts.classes.set(taught.id, { calledAt: Date.now(), ...(game && { lastGame: { game, config } }) })
  return { code: live.room.code }
}

/** Shows a former colleague out, on every device. If they were hosting, the class's own teacher is. */
export async function showOut(
  parts: Pick<Parts, 'rooms'>,
  taught: StoredClass,
  userId: string,
): Promise<void> {
  const live = await liveRoomOf(parts, taught)
  await live?.change((room) => {
    if (memberById(room, room.ownerId)?.userId === userId) seatHost(room, taught.teacherId)
    for (const member of membersOfUser(room, userId)) dismiss(room, member, 'removed')
  })
  if (live) await parts.rooms.tables.settle(live)
}
