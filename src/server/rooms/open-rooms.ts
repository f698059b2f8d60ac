import { RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { LiveRoom } from './live-room'
import type { RoomParts } from './parts'
import { ROOM_CLOSED, STOPPING } from './room-document'

const TICK_MS = 1000
/** A room that nobody is connected to leaves memory after this long, and is loaded again on demand. */
const UNLOAD_AFTER_MS = 20_000
const HOUR_MS = 60 * 60 * 1000

interface Held {
  live: LiveRoom
  usedAt: number
  /** When the stored room was last marked as active. */
  touchedAt: number
}

/** The rooms that are in memory, and the chores that keep them current, small and few. */
export class OpenRooms {
  readonly #parts: RoomParts
  readonly #held = new Map<string, Held>()
  /** Rooms on their way into or out of memory. There must never be two copies of one. */
  readonly #inTransit = new Map<string, Promise<unknown>>()
  #isClosed = false
  readonly #chores: NodeJS.Timeout[]

  constructor(parts: RoomParts) {
    this.#parts = parts
    this.#chores = [
      setInterval(() => this.#chore(this.#tick()), TICK_MS),
      setInterval(() => this.#chore(this.expireIdle()), HOUR_MS),
    ]
  }

  get size(): number {
    return this.#held.size
  }

  get all(): LiveRoom[] {
    return [...this.#held.values()].map(({ live }) => live)
  }

  /** The rooms that have sockets on this server. */
  get visited(): LiveRoom[] {
    return this.all.filter(({ visitors }) => visitors.size > 0)
  }

  /** The room, if it is in memory. */
  peek(code: string): LiveRoom | undefined {
    return this.#held.get(code)?.live
  }

  async open(code: string): Promise<LiveRoom | undefined> {
    while (this.#inTransit.has(code)) await this.#inTransit.get(code)
    if (this.#isClosed) throw new RefusalError(STOPPING)
    if (!this.#held.has(code)) await this.#move(code, () => this.#load(code))
    const held = this.#held.get(code)
    if (!held) return undefined
    held.usedAt = performance.now()
    await this.#parts.peers?.syncRoom(code)
    // It may have been deleted or unloaded meanwhile.
    return held.live.isClosed ? this.open(code) : held.live
  }

  /** Deletes a room for good, which frees its code. */
  async delete({ id, code }: { id: string; code: string }, reason: Refusal = ROOM_CLOSED): Promise<void> {
    while (this.#inTransit.has(code)) await this.#inTransit.get(code)
    await this.#move(code, async () => {
      const held = this.#held.get(code)
      this.#held.delete(code)
      await held?.live.close(reason)
      await this.#parts.rooms.delete(id)
      if (held) this.#parts.peers?.roomChanged(code)
    })
  }

  /** Keeps a room out of memory while its stored logs are changed. Its visitors reconnect, as after a restart. */
  async whileUnloaded(code: string, work: () => Promise<void>): Promise<void> {
    while (this.#inTransit.has(code)) await this.#inTransit.get(code)
    await this.#move(code, async () => {
      const live = this.#held.get(code)?.live
      this.#held.delete(code)
      await live?.close()
      for (const { socket } of [...(live?.visitors ?? [])]) socket.disconnect(true)
      await work()
    })
  }

  async expireIdle(now = Date.now()): Promise<void> {
    for (const room of await this.#parts.rooms.idleSince(now - LIMITS.roomIdleDays * 24 * HOUR_MS)) {
      if (!this.#held.get(room.code)?.live.visitors.size) await this.delete(room)
    }
  }

  /** Finishes what is being stored, and stops. */
  async close(): Promise<void> {
    this.#isClosed = true
    this.#chores.forEach(clearInterval)
    await Promise.all(this.#inTransit.values())
    await Promise.allSettled([...this.#held.keys()].map((code) => this.#unload(code)))
  }

  #chore(work: Promise<unknown>): void {
    work.catch((err: unknown) => this.#parts.log.error({ err }, 'Housekeeping failed'))
  }

  #move(code: string, work: () => Promise<void>): Promise<void> {
    const moving = work().finally(() => this.#inTransit.delete(code))
    this.#inTransit.set(
      code,
      moving.catch(() => {}),
    )
    return moving
  }

  async #load(code: string): Promise<void> {
    const stored = await this.#parts.rooms.find(code)
    if (!stored) return
    const live = await LiveRoom.load(this.#parts, stored)
    this.#held.set(code, { live, usedAt: performance.now(), touchedAt: stored.lastActiveAt })
  }

  #unload(code: string): Promise<void> {
    const held = this.#held.get(code)
    this.#held.delete(code)
    return this.#move(code, async () => held?.live.close())
  }

  async #tick(): Promise<void> {
    const clocks = []
    for (const [code, held] of this.#held) {
      const { live } = held
      if (live.visitors.size === 0) {
        if (performance.now() - held.usedAt > UNLOAD_AFTER_MS) this.#chore(this.#unload(code))
      } else {
        held.usedAt = performance.now()
        live.tick()
        if (Date.now() - held.touchedAt > HOUR_MS) {
          held.touchedAt = Date.now()
          this.#chore(this.#parts.rooms.touch(live.room.id))
        }
      }
      const clock = live.session.unsavedClock()
      if (clock) clocks.push(clock)
    }
    if (clocks.length > 0) await this.#parts.sessions.saveClocks(clocks)
  }
}
