import type { Logger } from 'pino'
import type { Catalog } from '@/lib/arcade/game/catalog'
import type { GameRules } from '@/lib/arcade/game/manifest'
import type { Think } from '@/lib/arcade/runner/thinking'
import type { Signal } from '@/lib/arcade/protocol/messages'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import type { SessionStore } from '../sessions/session-store'
import type { Supplies } from '../supplies/supplies'
import type { Attendance } from './attendance'
import type { Room } from '@/lib/arcade/room/document'
import type { RoomStore } from './room-store'

/** The other servers that may hold the same rooms. A room is named by its code. */
export interface Peers {
  /** Brings a room up to date with what the others have stored. */
  syncRoom(code: string): Promise<void>
  roomChanged(code: string): void
  logGrew(code: string): void
  attendanceChanged(room: Room, attendance: Attendance): void
  signalled(code: string, signal: Signal, memberId: string): void
}

/** What the database says of a room now. */
export interface RoomNews {
  revision: number
  /** The members on other servers; null if no other server has a socket in the room. */
  elsewhere: string[] | null
  session: { revision: number; clock: number; clockRevision: number } | undefined
}

/** What every room is built from. */
export interface RoomParts {
  /** Null on SQLite, where there is one server. */
  peers: Peers | null
  catalog: Catalog
  rooms: RoomStore
  sessions: SessionStore
  supplies: Supplies
  think: Think
  log: Logger
}

/** A room's game, or the first game if that one is no longer installed. */
export function rulesOf({ catalog }: RoomParts, room: Room): GameRules {
  const rules = catalog.find(room.game) ?? catalog.find(catalog.manifests[0]?.name ?? '')
  if (!rules) throw new RefusalError(catalog.unknown(room.game))
  return rules
}
