import type { Logger } from 'pino'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import type { Catalog } from '@/lib/arcade/catalog'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { Accounts } from './accounts/accounts'
import { Identity } from './accounts/identity'
import { Merges } from './accounts/merges'
import { authSecret } from './data-folder'
import type { Database } from './db/database'
import { publicOrigin } from './http/public-address'
import { VERSION } from './package-info'
import { Roster } from './players/roster'
import { RoomStore } from './rooms/room-store'
import { Rooms } from './rooms/rooms'
import { SessionStore } from './sessions/session-store'
import type { Settings } from './settings'
import { HotSeatResults } from './stats/hot-seat-results'
import { creditGame } from './stats/credit'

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
  accounts: Accounts
  merges: Merges
  hotSeatResults: HotSeatResults
  joinUrl(code: string, hostHeader?: string | null): string
}

export function createServices(foundations: Foundations): Services {
  const { settings, port, database, catalog, log } = foundations
  const roster = new Roster(database)
  const sessions = new SessionStore(database)
  sessions.onFinished(
    async (transaction, game) => void (await creditGame(database.tables, transaction, game)),
  )
  const identity = new Identity(database, authSecret(settings))
  const rooms = new Rooms({ catalog, rooms: new RoomStore(database), sessions, log }, roster)
  const merges = new Merges(database, rooms, log)
  return {
    ...foundations,
    version: VERSION,
    identity,
    newGuests: new RateLimiterMemory({ points: LIMITS.newGuestsPerMinute, duration: 60 }),
    roster,
    sessions,
    rooms,
    accounts: new Accounts(database, identity, merges),
    merges,
    hotSeatResults: new HotSeatResults(database, catalog),
    joinUrl: (code, hostHeader) => `${publicOrigin(settings, port, hostHeader)}/join/${code}`,
  }
}
