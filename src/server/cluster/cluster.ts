import type { Logger } from 'pino'
import type { Signal } from '@/lib/arcade/protocol/messages'
import type { Database } from '../db/database'
import type { LiveRoom, Peers } from '../rooms/live-room'
import type { OpenRooms } from '../rooms/open-rooms'
import { Bulletin } from './bulletin'

const ROUND_MS = 1000
const ROOMS_PER_QUERY = 5000

/** What one server tells the others. Only signals are lost if it never arrives: the rest is also in the database. */
export type Rumour =
  | { about: 'room'; code: string }
  | { about: 'log'; code: string; revision: number }
  | { about: 'signal'; code: string; signal: Signal; memberId: string }

/**
 * Keeps this server's rooms in step with other servers on the same database. It looks every second, which is
 * enough to be right; rumours over Redis make it quick.
 */
export class Cluster implements Peers {
  /** Set while Redis is in use. */
  spread: (rumour: Rumour) => void = () => {}
  readonly #bulletin: Bulletin
  readonly #log: Logger
  /** Rooms whose attendance has changed since it was posted. */
  readonly #unposted = new Set<LiveRoom>()
  #posting: Promise<void> | null = null
  #rooms: OpenRooms | null = null
  #timer: NodeJS.Timeout | undefined

  constructor(database: Database, log: Logger) {
    this.#bulletin = new Bulletin(database)
    this.#log = log
  }

  async start(rooms: OpenRooms): Promise<void> {
    this.#rooms = rooms
    await this.#bulletin.forgetDeadServers()
    await this.#round()
  }

  async stop(): Promise<void> {
    this.#rooms = null
    clearTimeout(this.#timer)
    await this.#posting
    await this.#bulletin.signOff().catch(this.#report)
  }

  roomChanged({ room }: LiveRoom): void {
    this.spread({ about: 'room', code: room.code })
  }

  logGrew({ room, attendance, session }: LiveRoom): void {
    if (attendance.isSplit)
      this.spread({ about: 'log', code: room.code, revision: session.host.session.revision })
  }

  signalled({ room, attendance }: LiveRoom, signal: Signal, memberId: string): void {
    if (attendance.isSplit) this.spread({ about: 'signal', code: room.code, signal, memberId })
  }

  attendanceChanged(live: LiveRoom): void {
    this.#unposted.add(live)
    this.#post()
  }

  /** Brings rooms up to date with the database. */
  async sync(rooms: readonly LiveRoom[]): Promise<void> {
    for (let from = 0; from < rooms.length; from += ROOMS_PER_QUERY) {
      const some = rooms
        .slice(from, from + ROOMS_PER_QUERY)
        .map((live) => ({ live, roomId: live.room.id, sessionId: live.session.id }))
      const news = await this.#bulletin.read(some)
      await Promise.all(
        some.map(({ live, roomId, sessionId }) => {
          const latest = news.get(roomId)
          return latest ? live.hear(latest, sessionId) : this.#rooms?.delete(live.room)
        }),
      )
    }
  }

  hear(rumour: Rumour): void {
    const live = this.#rooms?.peek(rumour.code)
    if (!live) return
    if (rumour.about === 'signal') live.deliver(rumour.signal, rumour.memberId)
    else if (rumour.about === 'room') this.sync([live]).catch(this.#report)
    else if (rumour.revision > live.session.host.session.revision) void live.session.host.catchUp()
  }

  readonly #report = (err: unknown): void =>
    this.#log.error({ err }, 'Could not keep in step with other servers')

  #post(): void {
    if (!this.#rooms) return
    this.#posting ??= this.#postAll()
      .catch(this.#report)
      .finally(() => (this.#posting = null))
  }

  async #postAll(): Promise<void> {
    for (const live of this.#unposted) {
      this.#unposted.delete(live)
      if (live.isClosed && live.visitors.size > 0) continue
      const members = live.visitors.size > 0 ? live.attendance.connectedHere : null
      await this.#bulletin.post(live.room.id, members).catch((fault: unknown) => {
        this.#unposted.add(live)
        throw fault
      })
      this.roomChanged(live)
    }
  }

  async #round(): Promise<void> {
    try {
      await this.#bulletin.beat()
      this.#post()
      await this.sync(this.#rooms?.visited ?? [])
    } catch (fault) {
      if (this.#rooms) this.#report(fault)
    }
    if (this.#rooms) this.#timer = setTimeout(() => void this.#round(), ROUND_MS)
  }
}
