import type { BotLevel } from '@/lib/arcade/engine/seat'
import type { Outsider, Place, RoomKind, RoomOptions, TryOut } from '@/lib/arcade/room/view'
import type { Looks } from '@/lib/players/looks'

export interface Member {
  /** Stands for the user in all that the room sends, and stays when a guest becomes an account. */
  id: string
  userId: string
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
  ready: boolean
  /** It is in no view. */
  hasExtraTime: boolean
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
  kind: RoomKind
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
  /** The members whose move a game over days is waiting for. */
  awaited: string[]
}

export function memberOfUser(room: Room, userId: string): Member | undefined {
  return room.members.find((member) => member.userId === userId)
}

export function memberById(room: Room, memberId: string | null): Member | undefined {
  return room.members.find(({ id }) => id === memberId)
}

export function playerById(room: Room, playerId: string): RoomPlayer | undefined {
  return room.players.find(({ id }) => id === playerId)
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
