import type { Logger } from 'pino'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import * as z from 'zod'
import { checkSize, LIMITS } from '@/lib/arcade/protocol/limits'
import type { MoveAnswer, Done } from '@/lib/arcade/protocol/messages'
import { parse } from '@/lib/arcade/protocol/parse'
import { refusal, SERVER_ERROR } from '@/lib/arcade/protocol/refusal'
import { roomCommandSchema } from '@/lib/arcade/room/commands'
import type { LiveRoom } from '../rooms/live-room'
import type { Rooms } from '../rooms/rooms'
import type { Untrusted, Visitor } from '../rooms/visitor'
import { relay, signalSchema } from './signals'

type Respond = (answer: MoveAnswer | Done) => void

const moveSchema = z.object({
  type: z.string().max(64),
  playerId: z.string().max(64).optional(),
  data: z.unknown().optional(),
  id: z.string().min(1).max(LIMITS.moveIdLength).optional(),
  step: z.int().min(0).optional(),
})

const TOO_FAST = refusal('too-fast', 'That was too fast. Wait a moment and try again.')
const SCREEN = refusal('not-allowed', 'A projector only shows the room.')

/** Answers the events of every room's sockets. Limits count per user, so a class on one address is not one sender. */
export class SocketHandlers {
  readonly #rooms: Rooms
  readonly #log: Logger
  readonly #moves = new RateLimiterMemory({ points: LIMITS.movesPerBurst, duration: LIMITS.burstSeconds })
  readonly #signals = new RateLimiterMemory({ points: LIMITS.presencePerSecond, duration: 1 })
  readonly #reactions = new RateLimiterMemory({ points: LIMITS.reactionsPerTenSeconds, duration: 10 })

  constructor(rooms: Rooms, log: Logger) {
    this.#rooms = rooms
    this.#log = log
  }

  /** One handler for each event that a client may send. */
  for(live: LiveRoom, visitor: Visitor): Untrusted {
    const handler =
      <Message>(
        schema: z.ZodType<Message>,
        limiter: RateLimiterMemory,
        bytes: number,
        act: (message: Message, respond: Respond) => unknown,
      ) =>
      async (...args: unknown[]): Promise<void> => {
        const last = args.at(-1)
        const respond: Respond = (answer) => typeof last === 'function' && last(answer)
        try {
          if (!(await this.#allows(limiter, visitor))) return respond(TOO_FAST)
          if (!live.visitors.has(visitor)) return respond(refusal('not-in-room', 'You are not in this room.'))
          const message = visitor.isScreen ? SCREEN : (checkSize(args[0], bytes) ?? parse(schema, args[0]))
          if (message.ok) await act(message.value, respond)
          else respond(message)
        } catch (err) {
          this.#log.error({ err, room: live.room.id }, 'A socket event failed')
          respond(SERVER_ERROR)
        }
      }

    return {
      move: handler(moveSchema, this.#moves, LIMITS.moveBytes, (move, respond) =>
        live.move(visitor, move, respond),
      ),
      command: handler(roomCommandSchema, this.#moves, LIMITS.moveBytes, async (command, respond) =>
        respond(await this.#rooms.command(live, visitor.memberId, command)),
      ),
      signal: handler(signalSchema, this.#signals, LIMITS.presenceBytes, async (signal, respond) => {
        const tooMany = signal.kind === 'reaction' && !(await this.#allows(this.#reactions, visitor))
        respond(tooMany ? TOO_FAST : (relay(live, visitor, signal) ?? { ok: true }))
      }),
      resync: async () => {
        // A client waits for its welcome, so one that asks too often is dropped and gets it by reconnecting.
        if (!(await this.#allows(this.#signals, visitor))) visitor.socket.conn.close()
        else if (live.visitors.has(visitor)) live.welcome(visitor)
      },
    }
  }

  #allows(limiter: RateLimiterMemory, { userId }: Visitor): Promise<boolean> {
    return limiter.consume(userId).then(
      () => true,
      () => false,
    )
  }
}
