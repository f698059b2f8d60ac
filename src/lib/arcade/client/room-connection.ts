import type { Socket } from 'socket.io-client'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import { GameClock } from '../engine/clock'
import type { Answer } from '../runner/runner'
import type { Move } from '../engine/moves'
import type { SessionView } from '../engine/view'
import { checkSize } from '../protocol/limits'
import {
  PROTOCOL,
  type ClientEvents,
  type Done,
  type Handshake,
  type ServerEvents,
  type SessionPatch,
  type Signal,
  type Welcome,
} from '../protocol/messages'
import { unpack } from '../protocol/packing'
import { applyPatch } from '../protocol/patch'
import { isRefusal, refusal, RefusalError, type Refusal, type RefusalCode } from '../protocol/refusal'
import type { RoomCommand } from '../room/commands'
import type { RoomView } from '../room/view'
import { Listeners, stepAnswered, type Connection } from './connection'
import { dial } from './dialling'
import { MoveQueue } from './move-queue'
import { parser } from './parser'
import { OFFLINE } from './request'

type RoomSocket = Socket<ServerEvents & { packed(bytes: Uint8Array): void }, ClientEvents>
type Packed = ['a', ...Parameters<ServerEvents['a']>] | ['p', ...SessionPatch]

export interface RoomAddress {
  url: string
  cookie: string
  code: string
  screen?: boolean
  asItself?: boolean
}

const RETRY_MS = 1000
const COMMAND_TIMEOUT_MS = 15_000
const PASSING_TROUBLE: RefusalCode[] = ['not-stored', 'server-error', 'too-fast']
const GOODBYES: Partial<Record<RoomCommand['type'], RefusalCode>> = {
  LEAVE: 'not-in-room',
  CLOSE: 'unknown-room',
}
const BAD_ID = refusal('malformed', phrase("A move's id has to be text."))
const CLOSED = refusal('offline', phrase('This connection is closed.'))

const refusalIn = (error: Error): Refusal | null =>
  'data' in error && isRefusal(error.data) ? error.data : null

/** A live room. It reconnects by itself, and sends again the moves that were not answered. */
export class RoomConnection implements Connection {
  viewerId: string
  session: SessionView
  /** The room around the session: its players, options and host. */
  info: RoomView
  online = true
  /** Why the connection is over for good. */
  ended: Refusal | null = null

  readonly #socket: RoomSocket
  readonly #redial: () => void
  readonly #queue = new MoveQueue()
  readonly #clock = new GameClock()
  readonly #changes = new Listeners<[SessionView]>()
  readonly #signals = new Listeners<[Signal, string]>()
  #resyncing = false

  readonly subscribe = this.#changes.add
  readonly onSignal = this.#signals.add

  /** Connects a user who is a member of the room already. */
  static open({ url, cookie, code, screen, asItself }: RoomAddress): Promise<RoomConnection> {
    const { socket, redial } = dial(url || undefined, {
      auth: { protocol: PROTOCOL, room: code, screen, asItself, packed: true } satisfies Handshake,
      parser,
      // In the address too, so that a load balancer can keep a room on one server.
      query: { room: code },
      extraHeaders: cookie ? { cookie } : undefined,
      reconnectionDelay: 250,
      reconnectionDelayMax: 2000,
      timeout: 8000,
    })
    return new Promise((resolve, reject) => {
      const fail = (reason: Refusal): void => {
        reject(new RefusalError(reason))
        socket.close()
      }
      const onError = (error: Error): void => fail(refusalIn(error) ?? OFFLINE)
      socket.once('connect_error', onError).once('ended', fail)
      socket.once('welcome', (welcome: Welcome) => {
        socket.off('connect_error', onError).off('ended', fail)
        resolve(new RoomConnection(socket, redial, welcome))
      })
    })
  }

  private constructor(socket: RoomSocket, redial: () => void, welcome: Welcome) {
    this.#redial = redial
    this.#socket = socket
    this.viewerId = welcome.memberId
    this.session = welcome.session
    this.info = welcome.room
    this.#clock.set(welcome.session.time, welcome.session.running, welcome.session.rate)

    socket.on('welcome', (next) => this.#welcome(next))
    socket.on('a', (...answer) => this.#hear(['a', ...answer]))
    socket.on('p', (...patch) => this.#hear(['p', ...patch]))
    // The server packs only these two.
    socket.on('packed', (bytes) => this.#hear(unpack(bytes, this.session.seats) as Packed))
    socket.on('room', (changes) => {
      const { joinUrl, ...shared } = this.info
      this.info = { ...applyPatch(shared, changes), joinUrl }
      this.#announce()
    })
    socket.on('signal', (signal, memberId) => this.#signals.tell(signal, memberId))
    socket.on('ended', (reason) => this.#end(reason))
    socket.on('disconnect', () => this.#dropped())
    socket.on('connect_error', (error) => {
      const reason = refusalIn(error)
      if (reason && !PASSING_TROUBLE.includes(reason.code)) this.#end(reason)
      else this.#keepTrying()
    })
  }

  get code(): string {
    return this.info.code
  }

  get pending(): readonly Move[] {
    return this.#queue.moves
  }

  now(): number {
    return this.#clock.now()
  }

  /** Resolves once `session` includes the move, or with the refusal. While offline, it waits. */
  send(move: Move): Promise<Answer> {
    const stamped = { ...move }
    stamped.id ??= randomId(8)
    stamped.step ??= stepAnswered(this, stamped)
    const refused = this.ended ?? (typeof stamped.id === 'string' ? checkSize(stamped) : BAD_ID)
    if (refused) return Promise.resolve(refused)
    return new Promise((resolve) => {
      this.#queue.add(stamped, resolve)
      if (this.online) this.#socket.emit('move', stamped)
      this.#announce()
    })
  }

  /** Asks something of the room, such as a seat or a bot. `info` includes the change by the time it resolves. */
  async command(command: RoomCommand): Promise<Done> {
    const refused = this.ended ?? (this.online ? checkSize(command) : OFFLINE)
    if (refused) return refused
    const asked = this.#socket.timeout(COMMAND_TIMEOUT_MS).emitWithAck('command', command)
    return asked.catch((): Done => {
      // Leaving and closing end the connection before they can be answered.
      const wanted = GOODBYES[command.type]
      return wanted && wanted === this.ended?.code ? { ok: true } : (this.ended ?? OFFLINE)
    })
  }

  signal(signal: Signal): void {
    if (this.online) this.#socket.emit('signal', signal)
  }

  close(): void {
    this.#end(CLOSED)
  }

  #welcome({ memberId, room, session }: Welcome): void {
    if (session.id !== this.session.id)
      this.#queue.abandon(refusal('stale', phrase('The room has moved on to another game.')))
    this.viewerId = memberId
    this.info = room
    this.session = session
    this.#clock.set(session.time, session.running, session.rate)
    this.#resyncing = false
    if (!this.online) for (const { move } of this.#queue.unanswered()) this.#socket.emit('move', move)
    this.online = true
    this.#announce()
  }

  #hear(event: Packed): void {
    if (event[0] === 'a') {
      const [, moveId, answer, patch] = event
      const queued = this.#queue.unanswered().find(({ move }) => move.id === moveId)
      if (queued) queued.answer = typeof answer === 'number' ? { ok: true, revision: answer } : answer
      if (patch) this.#patch(patch)
    } else {
      const [, ...patch] = event
      this.#patch(patch)
    }
    this.#announce()
  }

  #patch([revision, time, changes, steps = 1]: SessionPatch): void {
    if (this.#resyncing) return
    if (revision - steps !== this.session.revision) {
      this.#resyncing = true
      this.#socket.emit('resync')
      return
    }
    // A patch counts fields, so it is applied to just those that the server compared.
    const { id, game, revision: _revision, time: _time, ...face } = this.session
    this.session = { ...applyPatch(face, changes ?? undefined), id, game, revision, time }
    this.#clock.set(time, this.session.running, this.session.rate)
  }

  #dropped(): void {
    this.online = false
    // The game may be standing still, so a countdown should not run on.
    this.#clock.set(this.now(), false)
    this.#keepTrying()
    this.#announce()
  }

  /** Socket.IO retries after a lost connection, but not after one that the server ended or refused. */
  #keepTrying(): void {
    if (this.ended || this.#socket.active) return
    setTimeout(() => this.ended ?? this.#redial(), RETRY_MS)
  }

  #end(reason: Refusal): void {
    if (this.ended) return
    this.ended = reason
    this.online = false
    this.#socket.close()
    this.#queue.abandon(reason)
    this.#announce()
  }

  #announce(): void {
    this.#queue.settle(this.session.revision)
    this.#changes.tell(this.session)
  }
}
