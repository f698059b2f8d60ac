import type { BotLevel } from '../game/seat'
import type { Outsider, Place, RoomOptions, Seating, TryOut } from './view'
import type { Looks } from '@/lib/players/looks'
import { policyOf, type PolicyName } from './policy'

export interface Device {
  userId: string
  deviceId?: string
}

/** One device of a user. */
export interface Member {
  /** Stands for the device in all that the room sends, and stays when a guest becomes an account. */
  id: string
  userId: string
  /** Without one, any device of the user's is this member. */
  deviceId?: string
  status: 'in' | 'left' | Outsider['status']
}

/** A player as one room knows them. `name` is what the room shows. */
export interface RoomPlayer extends Looks {
  id: string
  memberId: string | null
  lentTo: string | null
  bot: BotLevel | null
  /** A player who is `out` is kept, so that a new name or a tally is still there if they come back. */
  place: Place | 'out'
  /** It is `out` by the host's doing. */
  wasRemoved?: true
  /** The child has been handed this seat on another device, where they are this player. */
  continuedAs?: string
  ready: boolean
  isBerserk?: true
  /** These four are in no view. */
  hasExtraTime: boolean
  hasNoTimer?: true
  hasFewerChoices?: true
  age?: number
  typedName: string
  /** The filter caught `typedName`, and the host has not allowed it. */
  isFiltered: boolean
  /** From the host. */
  givenName: string | null
  generatedName: string
  /** What `name` was made from, before any number that tells it from another. */
  baseName: string
  wins: number
  played: number
}

/** A room as it is stored: one document, replaced whole by each change. */
export interface Room {
  id: string
  code: string
  kind: PolicyName
  game: string
  /** The member who made the room or was given it. */
  ownerId: string
  /** The owner, or in a family whoever stands in while the owner is away. */
  hostId: string
  options: RoomOptions
  passwordHash: string | null
  members: Member[]
  /** In seat order, then queue order. */
  players: RoomPlayer[]
  /** The last game that was counted in the tally, and when. */
  tallied: { game: string; at: number } | null
  tryOut: TryOut | null
  /** The tables play the room's game, with the settings that it had when they were made. */
  tables?: Seating & { config: object }
  /** Of a table: the code of the room that it is in. */
  tableIn?: string
  /** While the host plays for the others: how seats were filled before, and who was sent to watch. */
  demonstration?: { autoSeat: boolean; watchers: string[] }
  /** A user who is not in the room, and whose decks its games may draw on. */
  lentBy?: string
  /** The class whose own room it is. */
  classId?: string
  /** By player: their teacher's group, which a game is told only if it makes its teams of them. */
  groups?: Record<string, number>
  /** Nobody is shown a right answer, or whether theirs was. */
  hidesKeys?: boolean
  /** The members whose move a game over days is waiting for. */
  awaited: string[]
}

const TELLING_FIRST: Member['status'][] = ['banned', 'in', 'removed', 'waiting', 'left']

export function membersOfUser(room: Room, userId: string): Member[] {
  return room.members.filter((member) => member.userId === userId)
}

/** The one of a user's devices that says how they stand with the room. */
export function memberOfUser(room: Room, userId: string): Member | undefined {
  const order = ({ id, status }: Member): number =>
    2 * TELLING_FIRST.indexOf(status) + Number(id !== room.ownerId)
  return membersOfUser(room, userId).sort((a, b) => order(a) - order(b))[0]
}

export function isOwnMember(member: Member, { userId, deviceId }: Device): boolean {
  return member.userId === userId && (!deviceId || !member.deviceId || member.deviceId === deviceId)
}

/** A device that has not said who plays on it acts as the user's other one. */
export function memberOfDevice(room: Room, device: Device): Member | undefined {
  return room.members.find((member) => isOwnMember(member, device)) ?? memberOfUser(room, device.userId)
}

/** The user is in the room, but on another device. A teacher's second one is simply hers. */
export function isNewDevice(room: Room, device: Device): boolean {
  const member = memberOfDevice(room, device)
  return (
    member?.status === 'in' &&
    !isOwnMember(member, device) &&
    !(policyOf(room).host === 'fixed' && member.id === room.ownerId)
  )
}

export function ownerUserOf(room: Room): string | undefined {
  return memberById(room, room.ownerId)?.userId
}

export function memberById(room: Room, memberId: string | null): Member | undefined {
  return room.members.find(({ id }) => id === memberId)
}

export function playerById(room: Room, playerId: string): RoomPlayer | undefined {
  return room.players.find(({ id }) => id === playerId)
}

/** The room's player for one on a roster. */
export function playerFor(room: Room, rosterId: string): RoomPlayer | undefined {
  return room.players.find(({ continuedAs }) => continuedAs === rosterId) ?? playerById(room, rosterId)
}

/** The players whose members are in the room, and the bots. */
export function presentPlayers(room: Room): RoomPlayer[] {
  const inside = new Set(room.members.filter(({ status }) => status === 'in').map(({ id }) => id))
  return room.players.filter(
    ({ place, memberId }) => place !== 'out' && (memberId === null || inside.has(memberId)),
  )
}

/** The member who moves for a player now. */
export function driverOf({ lentTo, memberId }: RoomPlayer): string | null {
  return lentTo ?? memberId
}

/** Includes those who are out of the room, whom it still remembers. */
export function playersBrought(room: Room, userId: string): RoomPlayer[] {
  const members = membersOfUser(room, userId)
  return room.players.filter(({ memberId }) => members.some(({ id }) => id === memberId))
}
