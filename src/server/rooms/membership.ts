import type { BotLevel } from '@/lib/arcade/game/seat'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { BOT_NAMES } from '@/lib/arcade/room/lineup'
import type { Place } from '@/lib/arcade/room/view'
import { phrase } from '@/lib/language/phrase'
import { worded } from '@/lib/language/words'
import { BOT_AVATAR, COLORS, leastUsed, type Looks } from '@/lib/players/looks'
import { needsLonger, type Need } from '@/lib/players/needs'
import { randomId } from '@/lib/random-id'
import { isRude } from '../rude-words'
import { generateName } from './names'
import { policyOf, type PolicyName } from '@/lib/arcade/room/policy'
import {
  memberById,
  isOwnMember,
  memberOfDevice,
  memberOfUser,
  membersOfUser,
  playerFor,
  type Device,
  presentPlayers,
  type Member,
  type Room,
  type RoomPlayer,
} from '@/lib/arcade/room/document'
import { sendToBack } from './seating'

export type Arriving = Looks & { id: string; needs?: Need[]; age?: number | null }

/** What a member who is not in the room is told. */
export const OUTSIDE: Record<Exclude<Member['status'], 'in'>, Refusal> = {
  left: refusal('not-in-room', phrase('You are not in this room. Join it with its code.')),
  waiting: refusal('approval-needed', phrase('The host will let you in soon.')),
  removed: refusal(
    'removed',
    phrase('The host has taken you out of this room. Only they can let you back in.'),
  ),
  banned: refusal('banned', phrase('The host has closed this room to you.')),
}

export function newRoom(code: string, kind: PolicyName, game: string, { userId, deviceId }: Device): Room {
  const host: Member = { id: randomId(8), userId, deviceId, status: 'in' }
  const options = { locked: false, approval: false, generatedNames: false, reactions: true, autoSeat: true }
  return {
    id: randomId(),
    code,
    kind,
    game,
    ownerId: host.id,
    hostId: host.id,
    options,
    passwordHash: null,
    members: [host],
    players: [],
    tallied: null,
    awaited: [],
    tryOut: null,
  }
}

export function restyle(
  room: Room,
  player: RoomPlayer,
  { name, avatar, color, wears, needs = [], age }: Omit<Arriving, 'id'>,
): void {
  player.hasExtraTime = needsLonger(needs)
  player.hasNoTimer = needs.includes('no-timer') || undefined
  player.hasFewerChoices = needs.includes('fewer-choices') || undefined
  player.age = age ?? undefined
  if (name !== player.typedName) Object.assign(player, { typedName: name, isFiltered: isRude(name) })
  player.avatar = avatar
  player.wears = wears
  const used = presentPlayers(room)
    .filter((other) => other !== player)
    .map((other) => other.color)
  // Two players in one colour could not tell their cards apart.
  player.color = leastUsed([color, player.color, ...COLORS], used)
}

function addPlayer(
  room: Room,
  arriving: Arriving,
  memberId: string | null,
  bot: BotLevel | null,
  place: Place,
): void {
  const { id, avatar, color } = arriving
  const names = {
    name: '',
    baseName: '',
    typedName: '',
    isFiltered: false,
    givenName: null,
    generatedName: generateName(),
  }
  const player: RoomPlayer = {
    id,
    avatar,
    color,
    ...names,
    memberId,
    lentTo: null,
    bot,
    place,
    ready: bot !== null,
    hasExtraTime: false,
    wins: 0,
    played: 0,
  }
  restyle(room, player, arriving)
  room.players.push(player)
}

export function addBot(room: Room, level: BotLevel): void {
  addPlayer(
    room,
    { id: `bot-${randomId(8)}`, name: worded(BOT_NAMES[level]), avatar: BOT_AVATAR, color: 'teal' },
    null,
    level,
    'seat',
  )
}

export function takePlayerOut(player: RoomPlayer, wasRemoved = false): void {
  // Their name is free for somebody else, so it is settled afresh if they come back.
  Object.assign(player, {
    place: 'out',
    lentTo: null,
    ready: false,
    baseName: '',
    wasRemoved: wasRemoved || undefined,
  })
}

/** Forgets those who left, to make space. Whoever was removed or banned is remembered. */
function forgetThoseGone(room: Room): void {
  room.members = room.members.filter(({ id, status }) => status !== 'left' || id === room.ownerId)
  room.players = room.players.filter(
    ({ place, bot, memberId }) => place !== 'out' && (bot || memberById(room, memberId)),
  )
}

function checkSpace(room: Room, members: number, players: number): Refusal | undefined {
  const fits = (): boolean =>
    room.members.length + members <= LIMITS.membersPerRoom &&
    room.players.length + players <= LIMITS.playersPerRoom
  if (!fits()) forgetThoseGone(room)
  if (fits()) return undefined
  return refusal(
    'room-full',
    phrase('This room is full. It holds {membersPerRoom} devices and {playersPerRoom} players.', {
      membersPerRoom: LIMITS.membersPerRoom,
      playersPerRoom: LIMITS.playersPerRoom,
    }),
  )
}

/** Whether a user has to pass the lock, the password and the host's approval. */
export function isNewcomer(room: Room, userId: string): boolean {
  return (memberOfUser(room, userId)?.status ?? 'left') === 'left'
}

export const LOCKED: Refusal = refusal('room-locked', phrase('This room is locked. Ask the host to open it.'))

function bring(room: Room, member: Member, arriving: Arriving, place: Place): void {
  const known = playerFor(room, arriving.id)
  if (!known) return addPlayer(room, arriving, member.id, null, place)
  if (known.place === 'out') {
    Object.assign(known, { memberId: member.id, wasRemoved: undefined })
    if (known.id === arriving.id) delete known.continuedAs
    restyle(room, known, arriving)
    return sendToBack(room, known, place)
  }
  if (place === 'watch' || memberById(room, known.memberId)?.userId !== member.userId) return
  if (known.memberId !== member.id) Object.assign(known, { memberId: member.id, lentTo: null })
  if (known.place === 'watch') sendToBack(room, known, place)
}

/**
 * Lets a device in, or puts it at the door, with its players, who leave any other device of the user's.
 * The password has been checked by now.
 */
export function admit(room: Room, device: Device, players: Arriving[], place: Place): Refusal | undefined {
  const { userId, deviceId } = device
  const [usual, known] = [memberOfUser(room, userId), memberOfDevice(room, device)]
  for (const status of [usual?.status, known?.status])
    if (status === 'removed' || status === 'banned') return OUTSIDE[status]
  const isEmpty = !room.members.some((member) => member.status === 'in')
  const isOwner = usual?.id === room.ownerId
  if (isNewcomer(room, userId) && !isOwner && room.options.locked) return LOCKED
  const setsOut =
    known?.status === 'in' && !isOwnMember(known, device) && (players.length > 0 || place === 'watch')
  const member: Member = known && !setsOut ? known : { id: randomId(8), userId, status: 'left' }
  const isOutside = member.status === 'left'
  const full = checkSpace(room, Number(isOutside), players.filter(({ id }) => !playerFor(room, id)).length)
  if (full) return full

  if (!room.members.includes(member)) room.members.push(member)
  if (isOutside || !member.deviceId) member.deviceId = deviceId
  const inherits = isEmpty && policyOf(room).host !== 'fixed'
  const isExpected = isOwner || inherits || usual?.status === 'in'
  if (isOutside) member.status = room.options.approval && !isExpected ? 'waiting' : 'in'
  if (inherits) room.ownerId = room.hostId = member.id
  for (const arriving of players) bring(room, member, arriving, place)
}

/** Takes a member out of the room. Whoever is let back in joins the queue with the players they had. */
export function dismiss(room: Room, member: Member, status: Exclude<Member['status'], 'in'>): void {
  member.status = status
  for (const player of [...room.players]) {
    if (player.lentTo === member.id) player.lentTo = null
    if (player.memberId !== member.id) continue
    if (status === 'left') takePlayerOut(player)
    else if (player.place === 'seat') sendToBack(room, player, 'queue')
  }
  if (room.hostId === member.id) room.hostId = room.ownerId
  if (room.ownerId !== member.id || policyOf(room).host === 'fixed') return
  const heir =
    room.hostId === member.id ? room.members.find((other) => other.status === 'in')?.id : room.hostId
  if (heir) room.ownerId = room.hostId = heir
}

/** Gives a class's room to another of its staff, whatever its door says. */
export function seatHost(room: Room, userId: string): void {
  const member: Member = memberOfUser(room, userId) ?? { id: randomId(8), userId, status: 'in' }
  if (!room.members.includes(member)) room.members.push(member)
  for (const own of membersOfUser(room, userId)) own.status = 'in'
  room.ownerId = room.hostId = member.id
}

/** Makes two members one, which keeps the id of `kept`. */
function absorb(room: Room, kept: Member, gone: Member): void {
  const after = (memberId: string): string => (memberId === gone.id ? kept.id : memberId)
  room.hostId = after(room.hostId)
  for (const player of room.players) {
    player.memberId &&= after(player.memberId)
    player.lentTo &&= after(player.lentTo)
  }
  room.members = room.members.filter((member) => member !== gone)
}

/** A guest has signed in to an account. Their device keeps its seats, unless it is now the teacher's. A ban on either holds. */
export function moveMember(room: Room, fromUserId: string, toUserId: string): void {
  for (const member of membersOfUser(room, fromUserId)) member.userId = toUserId
  const members = membersOfUser(room, toUserId)
  const owner = members.find(({ id }) => id === room.ownerId)
  const shutOut = (['banned', 'removed'] as const).find((status) =>
    members.some((member) => member.status === status),
  )
  for (const member of members) {
    if (!owner && shutOut) dismiss(room, member, shutOut)
    else if (owner && member !== owner && (policyOf(room).host === 'fixed' || member.status !== 'in'))
      absorb(room, owner, member)
  }
}

/** Leaves no trace of a user who deletes their data. */
export function eraseMember(room: Room, userId: string, playerIds: readonly string[]): void {
  for (const member of membersOfUser(room, userId)) {
    dismiss(room, member, 'left')
    room.members = room.members.filter((other) => other !== member)
    room.players = room.players.filter(
      ({ id, memberId }) => memberId !== member.id && !playerIds.includes(id),
    )
  }
}
