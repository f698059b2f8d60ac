import type { Unsubscribe } from '../client/connection'
import type { Answer } from '../runner/runner'
import type { Move } from '../engine/moves'
import type { Signal } from '../protocol/messages'
import type { Bench, ScreenState } from './bench'

export type ToBench = { kind: 'hello' } | { kind: 'move'; move: Move } | { kind: 'signal'; signal: Signal }

export type ToScreen =
  | ({ kind: 'state' } & ScreenState)
  | { kind: 'answer'; moveId: string | undefined; answer: Answer }
  | { kind: 'signal'; signal: Signal; from: string }

/** One end of the line between the bench and a screen. */
export interface Port<Incoming, Outgoing> {
  post(message: Outgoing): void
  listen(listener: (message: Incoming) => void): Unsubscribe
}

/** A port to another window of this site. Messages go as JSON, as they do over a socket. */
export function windowPort<Incoming, Outgoing>(other: Window): Port<Incoming, Outgoing> {
  return {
    post: (message) => other.postMessage({ workbench: JSON.stringify(message) }, location.origin),
    listen(listener) {
      const onMessage = ({ source, origin, data }: MessageEvent): void => {
        if (source === other && origin === location.origin && data?.workbench)
          listener(JSON.parse(data.workbench))
      }
      addEventListener('message', onMessage)
      return () => removeEventListener('message', onMessage)
    },
  }
}

/** Returns a function that runs its tasks late, and in order even when the delay changes. */
function slowLane(delay: () => number): (task: () => void) => void {
  let last = Promise.resolve()
  return (task) => {
    const waited = new Promise((resolve) => setTimeout(resolve, delay()))
    last = Promise.all([last, waited]).then(task).catch(console.error)
  }
}

/** Serves one screen as a room would, with half of the round trip's delay each way. */
export function serveScreen(
  bench: Bench,
  screen: string,
  port: Port<ToBench, ToScreen>,
  roundTrip: () => number,
): Unsubscribe {
  const [up, down] = [slowLane(() => roundTrip() / 2), slowLane(() => roundTrip() / 2)]
  const post = (message: ToScreen): void => down(() => port.post(message))
  const postState = (): void => post({ kind: 'state', ...bench.screenState(screen) })
  const receive = (message: ToBench): void => {
    if (message.kind === 'hello') postState()
    else if (message.kind === 'signal') bench.signal(screen, message.signal)
    else
      bench.submit(screen, message.move, (answer) =>
        post({ kind: 'answer', moveId: message.move.id, answer }),
      )
  }
  const stops = [
    port.listen((message) => up(() => receive(message))),
    bench.subscribe(postState),
    bench.onSignal((signal, from) => from !== screen && post({ kind: 'signal', signal, from })),
  ]
  postState()
  return () => stops.forEach((stop) => stop())
}
