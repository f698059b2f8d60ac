import type { Logger } from 'pino'
import type { Catalog } from '@/lib/arcade/game/catalog'
import type { Classes } from '../classes/classes'
import type { Database } from '../db/database'
import type { Tables } from '../db/tables'
import type { Owner } from '../owner/owner'
import type { Roster } from '../players/roster'
import type { Rooms } from '../rooms/rooms'
import type { Supplies } from '../supplies/supplies'

/** What clubs are built from. */
export interface ClubParts {
  catalog: Catalog
  classes: Classes
  database: Database
  log: Logger
  owner: Owner
  rooms: Rooms
  roster: Roster
  supplies: Supplies
}

export type Row<Table extends keyof Tables> = Tables[Table]['$inferSelect']

export const DONE = { ok: true } as const
export const MINUTE_MS = 60_000
export const HOUR_MS = 60 * MINUTE_MS
export const DAY_MS = 24 * HOUR_MS
