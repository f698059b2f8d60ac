import type { Verdict } from '@/lib/arcade/game/validator'
import type { Done } from '@/lib/arcade/protocol/messages'
import { copyOf, diff } from '@/lib/arcade/protocol/patch'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { giveWay } from '@/lib/slices'
import { Serial } from '../serial'
import { settleNames } from './names'
import { rulesOf, type RoomParts } from './parts'
import type { Room } from '@/lib/arcade/room/document'
import type { StoredRoom } from './room-store'
import { settleSeats } from './seating'

export const ROOM_CLOSED: Refusal = refusal('unknown-room', phrase('This room has been closed.'))
export const STOPPING: Refusal = refusal(
  'server-error',
  phrase('The arcade is restarting. Try again in a moment.'),
)

interface Follower {
  /** A change to another game is about to be stored. */
  leaveGame(): Promise<unknown>
  /** A newer revision is stored. It becomes the document's when `adopt` is called, so that the session can change with it. */
  follow(next: Room, adopt: () => void): Promise<void>
}

/** A room's stored document, changed by one edit at a time. */
export class RoomDocument {
  /** What to tell those who still ask, once the room has left memory. */
  closed: Refusal | null = null
  readonly #parts: RoomParts
  readonly #follower: Follower
  readonly #serial = new Serial()
  #stored: StoredRoom

  constructor(parts: RoomParts, stored: StoredRoom, follower: Follower) {
    this.#parts = parts
    this.#stored = stored
    this.#follower = follower
  }

  get room(): Room {
    return this.#stored.room
  }

  get waitingChanges(): number {
    return this.#serial.unfinished
  }

  /** Edits a copy of the room and stores it. A refusal discards the copy. */
  change(edit: (room: Room) => Verdict): Promise<Done> {
    const { peers, rooms } = this.#parts
    return this.#serial.take(async () => {
      await giveWay()
      // If another server changes the room first, the edit is made again on what it stored.
      while (!this.closed && (!peers || (await this.#reload()))) {
        const room = copyOf(this.room)
        const refused = edit(room)
        if (refused) return refused
        settleSeats(room, rulesOf(this.#parts, room).manifest)
        settleNames(room)
        if (diff(this.room, room) === undefined) return { ok: true }

        if (room.game !== this.room.game) await this.#follower.leaveGame()
        const stored = await rooms.replace(this.#stored, room)
        if (!stored && peers) continue
        if (!stored) break
        await this.#adopt(stored)
        peers?.roomChanged(room.code)
        return { ok: true }
      }
      return this.closed ?? ROOM_CLOSED
    })
  }

  /** Takes in a revision that another server has stored. */
  async catchUp(revision: number): Promise<void> {
    if (revision > this.#stored.revision) await this.#serial.take(() => this.#reload())
  }

  close(reason: Refusal = STOPPING): Promise<void> {
    return this.#serial.take(() => void (this.closed = reason))
  }

  /** False if the room has been deleted. */
  async #reload(): Promise<boolean> {
    const stored = await this.#parts.rooms.find(this.room.code)
    if (stored?.room.id !== this.room.id) return false
    if (stored.revision > this.#stored.revision && !this.closed) await this.#adopt(stored)
    return true
  }

  #adopt(stored: StoredRoom): Promise<void> {
    return this.#follower.follow(stored.room, () => (this.#stored = stored))
  }
}
