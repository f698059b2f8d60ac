import { Listeners, type Connection, type Unsubscribe } from '@/lib/arcade/client/connection'
import type { Move } from '@/lib/arcade/engine/moves'
import type { SessionView } from '@/lib/arcade/engine/view'
import { sharing } from '@/lib/arcade/protocol/patch'
import type { Answer } from '@/lib/arcade/runner/runner'
import { STUDENT } from './chapter'

/** Shows a game's own screens whatever it is given, with no clock running, and hands their moves to the page. */
export class StillConnection implements Connection {
  readonly viewerId = STUDENT
  readonly pending: readonly Move[] = []
  session: SessionView
  send: (move: Move) => Promise<Answer>
  readonly #changes = new Listeners<[SessionView]>()
  readonly subscribe = this.#changes.add

  constructor(session: SessionView, send: StillConnection['send']) {
    this.session = session
    this.send = send
  }

  show(session: SessionView): void {
    this.session = { ...sharing(this.session, session) }
    this.#changes.tell(this.session)
  }

  now(): number {
    return this.session.time
  }

  signal(): void {}

  onSignal(): Unsubscribe {
    return () => {}
  }
}
