import { and, eq, isNull, like, lt, or } from 'drizzle-orm'

import { isOverDays } from '@/lib/clubs/terms'
import { sidesOf } from '@/lib/clubs/tournaments/field'
import { mapInPieces } from '../pieces'
import { prefixOf } from '../rooms/room-store'
import { Serial } from '../serial'
import { membersOf } from './access'
import { dropExpired, serveQueues } from './challenges'
import { direct } from './director'
import { closeRooms, isUnfinished } from './matches'
import { MINUTE_MS, type ClubParts } from './parts'
import { LONGEST_SLOW_TURN_MS, referee } from './referee'

const BUSY_MS = 500
/** With nothing going on. Another server may begin something and die, but a lone one is woken by its own routes. */
const IDLE_MS = { shared: 2000, alone: MINUTE_MS }
const MATCHES_AT_ONCE = 5
/** How long the room of a finished game stays, for a last look and a "Good game!". */
const AFTERGLOW_MS = 10 * MINUTE_MS

/**
 * Moves on all that is stored as unfinished: tournaments, queues and matches. It holds nothing itself and each step can
 * be repeated, so a restart loses nothing and every server can run one. It also keeps each match's room in memory,
 * where its clock runs.
 */
export class ClubKeeper {
  readonly #parts: ClubParts
  readonly #serial = new Serial()
  #timer: NodeJS.Timeout | undefined
  #next: Promise<void> | null = null
  #tidiedAt = 0
  #isRunning = false

  constructor(parts: ClubParts) {
    this.#parts = parts
  }

  start(): Promise<void> {
    this.#isRunning = true
    return this.look()
  }

  async stop(): Promise<void> {
    this.#isRunning = false
    await this.#serial.take(() => clearTimeout(this.#timer))
  }

  /** Resolves after a sweep that began later than this call. Those who ask meanwhile share it. */
  look(): Promise<void> {
    return (this.#next ??= this.#serial.take(async () => {
      this.#next = null
      clearTimeout(this.#timer)
      if (!this.#isRunning) return
      const isBusy = await this.#sweep().catch((err: unknown) => (this.#report(err), true))
      const idle = IDLE_MS[this.#parts.database.isShared ? 'shared' : 'alone']
      this.#timer = setTimeout(() => void this.look(), isBusy ? BUSY_MS : idle)
    }))
  }

  readonly #report = (err: unknown): void => this.#parts.log.error({ err }, 'A club could not be kept')

  async #sweep(): Promise<boolean> {
    const parts = this.#parts
    const { query, tables } = parts.database
    const playing = await query
      .select()
      .from(tables.tournaments)
      .where(eq(tables.tournaments.status, 'playing'))
    await mapInPieces(playing, 1, (some) =>
      Promise.all(some.map((each) => direct(parts, each).catch(this.#report))),
    )
    const hasQueue = await serveQueues(parts)
    const hasGames = await this.#refereeAll()
    if (Date.now() - this.#tidiedAt >= MINUTE_MS) await this.#tidy()
    return playing.length > 0 || hasQueue || hasGames
  }

  async #refereeAll(): Promise<boolean> {
    const parts = this.#parts
    const { query, tables } = parts.database
    const { matches, rooms } = tables
    const rows = await query
      .select({ match: matches, movedAt: rooms.lastActiveAt })
      .from(matches)
      .leftJoin(rooms, eq(rooms.code, matches.room))
      .where(isUnfinished(tables))
    const members = new Map<string, Set<string>>()
    for (const clubId of new Set(rows.map(({ match }) => match.clubId)))
      members.set(clubId, new Set((await membersOf(parts, clubId)).map(({ playerId }) => playerId)))
    const due = rows.flatMap(({ match, movedAt }) => {
      const gone = sidesOf(match).filter((playerId) => !members.get(match.clubId)?.has(playerId))
      const isOverdue = Date.now() - (movedAt ?? 0) > LONGEST_SLOW_TURN_MS
      const canWait =
        isOverDays(match.config) && match.status === 'playing' && !isOverdue && gone.length === 0
      return canWait && !parts.rooms.open.peek(match.room ?? '')?.visitors.size
        ? []
        : { match, gone, isOverdue }
    })
    await mapInPieces(due, MATCHES_AT_ONCE, (some) =>
      Promise.all(
        some.map(({ match, gone, isOverdue }) => referee(parts, match, gone, isOverdue).catch(this.#report)),
      ),
    )
    return due.length > 0
  }

  /** A room can also outlast its match, when that goes with a deleted class. */
  async #tidy(): Promise<void> {
    const { matches, rooms } = this.#parts.database.tables
    this.#tidiedAt = Date.now()
    await dropExpired(this.#parts)
    await closeRooms(
      this.#parts,
      and(
        like(rooms.code, `${prefixOf('match')}%`),
        or(isNull(matches.id), lt(matches.finishedAt, Date.now() - AFTERGLOW_MS)),
      ),
    )
  }
}
