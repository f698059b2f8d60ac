import { Listeners, stepAnswered, type Connection } from '@/lib/arcade/client/connection'
import type { Move } from '@/lib/arcade/engine/moves'
import type { SessionView } from '@/lib/arcade/engine/view'
import type { Signal } from '@/lib/arcade/protocol/messages'
import { sharing } from '@/lib/arcade/protocol/patch'
import type { Answer } from '@/lib/arcade/runner/runner'
import type { FromFrame, Scene, ToFrame } from './frame-messages'

/** Inside a frame: the page's connection, by way of a message port. */
export class FrameConnection implements Connection {
  scene: Scene
  readonly #port: MessagePort
  readonly #changes = new Listeners<[SessionView]>()
  readonly #signals = new Listeners<[Signal, string]>()
  readonly #waiting = new Map<number, (answer: Answer) => void>()
  #sent = 0
  #heardAt = performance.now()

  readonly subscribe = this.#changes.add
  readonly onSignal = this.#signals.add

  constructor(port: MessagePort, scene: Scene) {
    this.#port = port
    this.scene = scene
    port.onmessage = ({ data }: MessageEvent<ToFrame>) => this.#hear(data)
  }

  get viewerId(): string {
    return this.scene.viewerId
  }

  get session(): SessionView {
    return this.scene.session
  }

  get pending(): readonly Move[] {
    return this.scene.pending
  }

  now(): number {
    const { time, running, rate = 1 } = this.session
    return running ? time + rate * (performance.now() - this.#heardAt) : time
  }

  send(move: Move): Promise<Answer> {
    const id = this.#sent++
    this.tell({ kind: 'move', id, move: { ...move, step: stepAnswered(this, move) } })
    return new Promise((resolve) => this.#waiting.set(id, resolve))
  }

  signal(signal: Signal): void {
    if (signal.kind === 'presence') this.tell(signal)
  }

  tell(message: FromFrame): void {
    this.#port.postMessage(message)
  }

  #hear(message: ToFrame): void {
    if (message.kind === 'signal') this.#signals.tell(message.signal, '')
    if (message.kind === 'answer') {
      this.#waiting.get(message.id)?.(message.answer)
      this.#waiting.delete(message.id)
    }
    if (message.kind !== 'scene') return
    this.scene = sharing(this.scene, message.scene)
    this.#heardAt = performance.now()
    this.#changes.tell(this.session)
  }
}
