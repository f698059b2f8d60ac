import { t, wordList } from '@/lib/language/words'
import type { Looks } from '@/lib/players/looks'
import type { BotLevel } from '../game/seat'

/** In a family anybody may steer and hosting passes on by itself. In a class only the host steers. */
export const ROOM_KINDS = ['family', 'class'] as const
export type RoomKind = (typeof ROOM_KINDS)[number]

/** Where a player stands for the next round: in a seat, in line for one, or content to watch. */
export type Place = 'seat' | 'queue' | 'watch'

export interface RoomOptions {
  /** Nobody new gets in. */
  locked: boolean
  /** Newcomers wait for the host. */
  approval: boolean
  generatedNames: boolean
  reactions: boolean
  /** Free seats go to the queue by themselves; otherwise the host hands them out. */
  autoSeat: boolean
}

export interface RoomPlayerView extends Looks {
  id: string
  /** The player on a roster whose seat it is, where the host has handed it to another device. */
  continuedAs?: string
  /** Null for a bot. */
  memberId: string | null
  /** The member to whom the host has handed this player's controls for now. */
  lentTo: string | null
  bot: BotLevel | null
  place: Place
  ready: boolean
  away: boolean
  /** This evening's tally, over all games. */
  wins: number
  played: number
}

/** Somebody who is not in the room, as the host sees them. */
export interface Outsider {
  memberId: string
  status: 'waiting' | 'removed' | 'banned'
  names: string[]
}

export const namesOf = ({ names }: Outsider): string => wordList(names) || t('A watcher')

export interface HostDesk {
  /** False for somebody who stands in, and so may neither close the room nor pass it on. */
  isOwner: boolean
  isDemonstrating: boolean
  outsiders: Outsider[]
  /** Members who brought no player and are connected now. */
  guests: string[]
  /** By player: the name that they typed, where the room shows another. */
  typedNames: Record<string, { name: string; why: 'filtered' | 'renamed' | 'generated' }>
}

/** Every watcher is playing this game on their own device. */
export interface TryOut {
  id: string
  game: string
  config: object
}

/** The room's players are split among tables, each of which is a room of its own. */
export interface Seating {
  /** Changes with each reshuffle. */
  id: string
  /** The most at one table. */
  size: number
  isPaused: boolean
  list: { code: string; playerIds: string[] }[]
}

export interface RoomView {
  code: string
  kind: RoomKind
  /** Who starts, pauses and sets up games, and arranges the seats. */
  steeredBy: 'members' | 'host' | 'arcade'
  /** Only the host is shown others' rows of a discreet result. */
  isDiscreet: boolean
  /** It is a club's game, which `GET /api/matches/CODE` tells more of. */
  isInClub?: true
  game: string
  hostId: string
  hostAway: boolean
  /** An address that other devices can open. */
  joinUrl: string
  options: RoomOptions
  hasPassword: boolean
  /** In seat order, then queue order. */
  players: RoomPlayerView[]
  /** Connected devices with no seat. */
  watchers: number
  tryOut: TryOut | null
  tables?: Seating
  /** Something that everybody should be told, such as why their game was ended. */
  notice: string | null
  /** For the host alone, and never for a projector. */
  desk: HostDesk | null
}

/** What anybody with the code may know before they go in. */
export interface RoomDoor {
  code: string
  kind: RoomKind
  game: string
  locked: boolean
  hasPassword: boolean
  generatedNames: boolean
  /** Whether the user who asks is in the room already. */
  isMember: boolean
  /** They are, but on another device, and this one has yet to say who plays on it. */
  isNewDevice: boolean
}

/** One line of "my rooms". */
export interface RoomSummary {
  code: string
  kind: RoomKind
  game: string
  isHost: boolean
  /** A game over days is waiting for this user. */
  isMyTurn: boolean
  players: Looks[]
  playerCount: number
  lastActiveAt: number
}
