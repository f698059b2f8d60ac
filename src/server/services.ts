import type { Logger } from 'pino'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import type { Catalog } from '@/lib/arcade/catalog'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { Identity } from './accounts/identity'
import { authSecret } from './data-folder'
import type { Database } from './db/database'
import { publicOrigin } from './http/public-address'
import { VERSION } from './package-info'
import { Roster } from './players/roster'
import { RoomStore } from './rooms/room-store'
import { Rooms } from './rooms/rooms'
import { SessionStore } from './sessions/session-store'
import type { Settings } from './settings'

export interface Foundations {
  settings: Settings
  /** The port really listened on, which differs from the setting when that is 0. */
  port: number
  database: Database
  catalog: Catalog
  log: Logger
}

/** Everything that routes and sockets call. */
export interface Services extends Foundations {
  version: string
  identity: Identity
  /** By address. */
  newGuests: RateLimiterMemory
  roster: Roster
  sessions: SessionStore
  rooms: Rooms
  joinUrl(code: string, hostHeader?: string | null): string
}

export function createServices(foundations: Foundations): Services {
  const { settings, port, database, catalog, log } = foundations
  const roster = new Roster(database)
  const sessions = new SessionStore(database)
  return {
    ...foundations,
    version: VERSION,
    identity: new Identity(database, authSecret(settings)),
    newGuests: new RateLimiterMemory({ points: LIMITS.newGuestsPerMinute, duration: 60 }),
    roster,
    sessions,
    rooms: new Rooms({ catalog, rooms: new RoomStore(database), sessions, log }, roster),
    joinUrl: (code, hostHeader) => `${publicOrigin(settings, port, hostHeader)}/join/${code}`,
  }
}
