import * as z from 'zod'
import { NOT_STORED } from '@/lib/arcade/engine/journal'
import { checkSize, LIMITS } from '@/lib/arcade/protocol/limits'
import type { Done, MoveAnswer } from '@/lib/arcade/protocol/messages'
import { parse } from '@/lib/arcade/protocol/parse'
import { refusal, SERVER_ERROR, type Refusal } from '@/lib/arcade/protocol/refusal'
import { roomCommandSchema } from '@/lib/arcade/room/commands'
import { isOutage } from '../db/database'
import type { LiveRoom } from '../rooms/live-room'
import type { Untrusted, Visitor } from '../rooms/visitor'
import type { Services } from '../services'
import { Allowance } from './allowance'
import { checkSignal, signalSchema } from './signals'

type Respond = (answer: MoveAnswer | Done) => void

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

const TOO_FAST = refusal('too-fast', 'That was too fast. Wait a moment and try again.')
const SCREEN = refusal('not-allowed', 'A projector only shows the room.')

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
      <Message>(
        schema: z.ZodType<Message>,
        allowance: Allowance,
        bytes: number,
        act: (message: Message, respond: Respond) => void,
      ) =>
      (sent: unknown, callback: unknown = sent): void => {
        // Unanswered, a move is sent again after reconnecting, to a room that is open.
        if (live.isClosed || !live.visitors.has(visitor)) return
        const respond: Respond = (answer) => {
          if (!answer.ok) metrics.counts.refusals++
          if (typeof callback === 'function') callback(answer)
        }
        try {
          const message = this.#check(visitor, allowance, sent, bytes) ?? parse(schema, sent)
          if (message.ok) act(message.value, respond)
          else respond(message)
        } catch (fault) {
          respond(this.#explain(live, fault))
        }
      }

    return {
      move: handler(moveSchema, this.#moves, LIMITS.moveBytes, (move, respond) =>
        live.move(visitor, move, respond),
      ),
      command: handler(roomCommandSchema, this.#moves, LIMITS.moveBytes, (command, respond) =>
        rooms
          .command(live, visitor.memberId, command)
          .then(respond, (fault: unknown) => respond(this.#explain(live, fault))),
      ),
      signal: handler(signalSchema, this.#signals, LIMITS.presenceBytes, (sent, respond) => {
        const tooMany = sent.kind === 'reaction' && !this.#reactions.take(visitor.userId)
        const signal = tooMany ? TOO_FAST : checkSignal(live, visitor, sent)
        if ('ok' in signal) return respond(signal)
        live.signal(signal, visitor)
        respond({ ok: true })
      }),
      resync: () => {
        // A client waits for its welcome, so one that asks too often is dropped and gets it by reconnecting.
        if (!this.#signals.take(visitor.userId)) visitor.socket.conn.close()
        else if (live.visitors.has(visitor)) live.welcome(visitor)
      },
    }
  }

  #check(visitor: Visitor, allowance: Allowance, sent: unknown, bytes: number): Refusal | undefined {
    if (!allowance.take(visitor.userId)) return TOO_FAST
    return visitor.isScreen ? SCREEN : checkSize(sent, bytes)
  }

  #explain({ room }: LiveRoom, err: unknown): Refusal {
    this.#services.log.error({ err, room: room.id }, 'A socket event failed')
    return isOutage(err) ? NOT_STORED : SERVER_ERROR
  }
}
