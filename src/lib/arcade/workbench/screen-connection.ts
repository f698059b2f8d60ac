import { randomId } from '@/lib/random-id'
import { Listeners, stepAnswered, type Connection, type Unsubscribe } from '../client/connection'
import { MoveQueue } from '../client/move-queue'
import { GameClock } from '../engine/clock'
import type { Answer } from '../runner/runner'
import type { Move } from '../engine/moves'
import type { SessionView } from '../engine/view'
import type { Signal } from '../protocol/messages'
import { applyPatch, diff } from '../protocol/patch'
import type { ScreenState } from './bench'
import type { Port, ToBench, ToScreen } from './link'

type ScreenPort = Port<ToScreen, ToBench>

/** A screen's way to the bench. Like a room's, it has moves under way, and so shows predictions. */
export class ScreenConnection implements Connection {
  readonly viewerId: string
  told: ScreenState

  readonly #port: ScreenPort
  readonly #queue = new MoveQueue()
  readonly #clock = new GameClock()
  readonly #changes = new Listeners<[SessionView]>()
  readonly #signals = new Listeners<[Signal, string]>()

  readonly subscribe = this.#changes.add
  readonly onSignal = this.#signals.add

  /** Calls back with a connection once the bench has sent something to show. */
  static open(screen: string, port: ScreenPort, onOpen: (connection: ScreenConnection) => void): Unsubscribe {
    let connection: ScreenConnection | undefined
    const stop = port.listen((message) => {
      if (!connection && message.kind === 'state')
        onOpen((connection = new ScreenConnection(screen, port, message)))
      if (connection) connection.#receive(message)
    })
    port.post({ kind: 'hello' })
    return stop
  }

  private constructor(screen: string, port: ScreenPort, told: ScreenState) {
    this.viewerId = screen
    this.#port = port
    this.told = told
  }

  get session(): SessionView {
    return this.told.session
  }

  get pending(): readonly Move[] {
    return this.#queue.moves
  }

  now(): number {
    return this.#clock.now()
  }

  send(move: Move): Promise<Answer> {
    const stamped = { ...move, id: randomId(8), step: move.step ?? stepAnswered(this, move) }
    return new Promise((resolve) => {
      this.#queue.add(stamped, resolve)
      this.#port.post({ kind: 'move', move: stamped })
      this.#changes.tell(this.session)
    })
  }

  signal(signal: Signal): void {
    this.#port.post({ kind: 'signal', signal })
  }

  #receive(message: ToScreen): void {
    if (message.kind === 'signal') return this.#signals.tell(message.signal, message.from)
    if (message.kind === 'state') {
      // Patching keeps the unchanged parts the same objects, as they are in a room.
      this.told = applyPatch(this.told, diff(this.told, message))
      this.#clock.set(this.session.time, this.session.running)
    } else {
      const queued = this.#queue.unanswered().find(({ move }) => move.id === message.moveId)
      if (queued) queued.answer = message.answer
    }
    this.#queue.settle(this.session.revision)
    this.#changes.tell(this.session)
  }
}
