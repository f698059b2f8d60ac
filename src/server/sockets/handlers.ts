import * as z from 'zod'
import { NOT_STORED } from '@/lib/arcade/runner/journal'
import { checkSize, LIMITS } from '@/lib/arcade/protocol/limits'
import type { Done } from '@/lib/arcade/protocol/messages'
import { parse } from '@/lib/arcade/protocol/parse'
import { refusal, SERVER_ERROR, type Refusal } from '@/lib/arcade/protocol/refusal'
import { roomCommandSchema } from '@/lib/arcade/room/commands'
import { phrase } from '@/lib/language/phrase'
import { Allowance } from '../allowance'
import { isOutage } from '../db/database'
import type { LiveRoom } from '../rooms/live-room'
import { emitToAll, type Respond, type Untrusted, type Visitor } from '../rooms/visitor'
import type { Services } from '../services'
import { Packet } from '../rooms/line'
import { checkSignal, signalSchema } from './signals'

const id = z
  .string()
  .regex(/^[^\p{Cc}\p{Cs}]+$/u)
  .max(LIMITS.moveIdLength)
const moveSchema = z.object({
  type: z.string().max(64),
  playerId: z.string().max(64).optional(),
  data: z.unknown().optional(),
  id: id.optional(),
  step: z.int().min(0).optional(),
})

const TOO_FAST = refusal('too-fast', phrase('That was too fast. Wait a moment and try again.'))
const ROOM_BUSY = refusal('too-fast', phrase('This room is very busy. Wait a moment and try again.'))
const SCREEN = refusal('not-allowed', phrase('A projector only shows the room.'))

/** Answers the events of every room's sockets. Limits count per user, so a class on one address is not one sender. */
export class SocketHandlers {
  readonly #services: Services
  readonly #moves = new Allowance(LIMITS.movesPerBurst, LIMITS.burstSeconds)
  readonly #signals = new Allowance(LIMITS.presencePerSecond, 1)
  readonly #reactions = new Allowance(LIMITS.reactionsPerTenSeconds, 10)

  constructor(services: Services) {
    this.#services = services
  }

  /** One handler for each event that a client may send. */
  for(live: LiveRoom, visitor: Visitor): Untrusted {
    const { rooms, metrics } = this.#services
    const handler =
      <Message, Reply extends (refused: Refusal) => void>(
        { schema, allowance, bytes }: { schema: z.ZodType<Message>; allowance: Allowance; bytes: number },
        replyTo: (sent: unknown, callback: unknown) => Reply,
        act: (message: Message, reply: Reply) => void,
      ) =>
      (sent: unknown, callback: unknown = sent): void => {
        if (live.isClosed || !live.visitors.has(visitor)) return
        const reply = replyTo(sent, callback)
        if (!allowance.take(visitor.userId)) return reply(TOO_FAST)
        const isTaken = live.take(visitor, () => {
          try {
            const message = this.#check(visitor, sent, bytes) ?? parse(schema, sent)
            if (message.ok) act(message.value, reply)
            else reply(message)
          } catch (fault) {
            reply(this.#explain(live, fault))
          }
        })
        if (!isTaken) reply(ROOM_BUSY)
      }
    const byCallback = (_: unknown, callback: unknown) => (answer: Done) => {
      if (!answer.ok) metrics.counts.refusals++
      if (typeof callback === 'function') callback(answer)
    }
    // Socket.IO's own acknowledgement costs several times what this event does.
    const byEvent =
      (sent: unknown, callback: unknown): Respond =>
      (answer, patch, seats) => {
        byCallback(sent, callback)(answer)
        if (typeof callback === 'function') return patch && emitToAll([visitor], 'p', ...patch)
        const moveId = typeof sent === 'object' && sent !== null && 'id' in sent ? sent.id : null
        const said = answer.ok ? answer.revision : answer
        // An id is whatever the sender made it, so only one that the rules have accepted is packed.
        visitor.line.send(
          patch ? new Packet(['a', moveId, said, patch], seats) : new Packet(['a', moveId, said]),
        )
      }
    const likeMoves = { allowance: this.#moves, bytes: LIMITS.moveBytes }

    return {
      move: handler({ ...likeMoves, schema: moveSchema }, byEvent, (move, reply) =>
        live.move(visitor, move, reply),
      ),
      command: handler({ ...likeMoves, schema: roomCommandSchema }, byCallback, (command, reply) =>
        rooms
          .command(live, visitor.memberId, command)
          .then(reply, (fault: unknown) => reply(this.#explain(live, fault))),
      ),
      signal: handler(
        { schema: signalSchema, allowance: this.#signals, bytes: LIMITS.presenceBytes },
        byCallback,
        (sent, reply) => {
          const tooMany = sent.kind === 'reaction' && !this.#reactions.take(visitor.userId)
          const signal = tooMany ? TOO_FAST : checkSignal(live, visitor, sent)
          if ('ok' in signal) return reply(signal)
          live.audience.signal(signal, visitor)
          reply({ ok: true })
        },
      ),
      resync: () => {
        // A client waits for its welcome, so one that asks too often is dropped and gets it by reconnecting.
        if (!this.#signals.take(visitor.userId)) visitor.socket.conn.close()
        else if (live.visitors.has(visitor)) live.audience.welcome(visitor)
      },
    }
  }

  #check(visitor: Visitor, sent: unknown, bytes: number): Refusal | undefined {
    if (visitor.isScreen) return SCREEN
    return visitor.line.mayHaveSent(bytes) ? checkSize(sent, bytes) : undefined
  }

  #explain({ room }: LiveRoom, err: unknown): Refusal {
    this.#services.log.error({ err, room: room.id }, 'A socket event failed')
    return isOutage(err) ? NOT_STORED : SERVER_ERROR
  }
}
