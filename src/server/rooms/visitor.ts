import type { Socket } from 'socket.io'
import type { Answer } from '@/lib/arcade/runner/runner'
import type { SessionFace } from '@/lib/arcade/engine/view'
import type { ClientEvents, ServerEvents, SessionPatch } from '@/lib/arcade/protocol/messages'
import type { Seats } from '@/lib/arcade/protocol/packing'
import { Packet, type Line } from './line'
import type { SharedRoomView } from './room-view'

/** What arrives is whatever the sender chose, so every event's arguments are unknown until parsed. */
export type Untrusted = { [Event in keyof ClientEvents]: (...args: unknown[]) => void }

export type RoomSocket = Socket<Untrusted, ServerEvents>

/** Answers a move, with the patch that it led to if the mover has yet to get that, and the seats that they know of. */
export type Respond = (answer: Answer, patch?: SessionPatch, seats?: Seats) => void

/** One socket in a room, with the last thing it was sent. */
export interface Visitor {
  socket: RoomSocket
  line: Line
  userId: string
  deviceId?: string
  memberId: string
  isScreen: boolean
  joinUrl: string
  face: SessionFace | null
  revision: number
  /** Null until it is welcomed, and when it is to be welcomed again. */
  roomView: SharedRoomView | null
  /** Answers that are held for a moment, to carry the patch that follows them. */
  held: { answer: Answer; respond: Respond }[]
  /** The players for whom it has shared presence, which is taken back when it goes. */
  sharing: Set<string>
}

/** Sends one event to many sockets, encoding it once. */
export function emitToAll<Event extends keyof ServerEvents>(
  visitors: readonly Visitor[],
  event: Event,
  ...args: Parameters<ServerEvents[Event]>
): void {
  if (visitors.length === 0) return
  const packet = new Packet([event, ...args])
  for (const { line } of visitors) line.send(packet)
}

/** Works out what takes one view to another once, however many visitors have the first and need the second. */
export class Differences<View, Value> {
  readonly #known = new Map<View, Map<View, Value>>()

  between(before: View, after: View, workOut: () => Value): Value {
    const fromBefore = this.#known.get(before) ?? new Map<View, Value>()
    if (!fromBefore.has(after)) this.#known.set(before, fromBefore.set(after, workOut()))
    // It was set just now if it was not there.
    return fromBefore.get(after) as Value
  }
}
