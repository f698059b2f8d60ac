import type { Logger } from 'pino'
import type { Signal } from '@/lib/arcade/protocol/messages'
import type { Database } from '../db/database'
import type { Attendance } from '../rooms/attendance'
import type { LiveRoom } from '../rooms/live-room'
import type { OpenRooms } from '../rooms/open-rooms'
import type { Peers } from '../rooms/parts'
import type { Room } from '@/lib/arcade/room/document'
import { Bulletin } from './bulletin'

const LOOK_EVERY_MS = 1000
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
  readonly #unposted = new Map<Attendance, Room>()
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
    await this.#look()
  }

  async stop(): Promise<void> {
    this.#rooms = null
    clearTimeout(this.#timer)
    await this.#posting
    await this.#bulletin.signOff().catch(this.#report)
  }

  roomChanged(code: string): void {
    this.spread({ about: 'room', code })
  }

  logGrew(code: string): void {
    const live = this.#split(code)
    if (live) this.spread({ about: 'log', code, revision: live.session.runner.session.revision })
  }

  signalled(code: string, signal: Signal, memberId: string): void {
    if (this.#split(code)) this.spread({ about: 'signal', code, signal, memberId })
  }

  attendanceChanged(room: Room, attendance: Attendance): void {
    this.#unposted.set(attendance, room)
    this.#post()
  }

  async syncRoom(code: string): Promise<void> {
    const live = this.#rooms?.peek(code)
    if (live) await this.sync([live])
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
    if (rumour.about === 'signal') live.audience.deliver(rumour.signal, rumour.memberId)
    else if (rumour.about === 'room') this.sync([live]).catch(this.#report)
    else if (rumour.revision > live.session.runner.session.revision) void live.session.runner.catchUp()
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
    for (const [attendance, room] of this.#unposted) {
      this.#unposted.delete(attendance)
      const isVisited = attendance.visitors.size > 0
      // It has left memory, and its sockets are about to go.
      if (isVisited && this.#rooms?.peek(room.code)?.audience.attendance !== attendance) continue
      await this.#bulletin
        .post(room.id, isVisited ? attendance.connectedHere : null)
        .catch((fault: unknown) => {
          this.#unposted.set(attendance, room)
          throw fault
        })
      this.roomChanged(room.code)
    }
  }

  /** The room, if another server has sockets in it too. */
  #split(code: string): LiveRoom | undefined {
    const live = this.#rooms?.peek(code)
    return live?.audience.attendance.isSplit ? live : undefined
  }

  async #look(): Promise<void> {
    try {
      await this.#bulletin.beat()
      this.#post()
      await this.sync(this.#rooms?.visited ?? [])
    } catch (fault) {
      if (this.#rooms) this.#report(fault)
    }
    if (this.#rooms) this.#timer = setTimeout(() => void this.#look(), LOOK_EVERY_MS)
  }
}
