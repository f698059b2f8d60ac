import { LIMITS } from '@/lib/arcade/protocol/limits'
import { Slots, SerialByKey } from './serial'

/** Parsed, a body takes many times its size, and takes it from the heap. */
const PARSED_AT_ONCE = 2
const LONGEST_STALL_MS = 60_000

type Release = () => void

/** Resolves at the start of a turn, which lasts until it is released. */
const turnFrom = (take: (work: () => Promise<void>) => unknown): Promise<Release> =>
  new Promise((begin) => take(() => new Promise<void>(begin)))

/** Keeps down how many large requests and answers are in memory. The others wait, unread or unmade. */
export class LargeBodies {
  readonly #byDevice = new SerialByKey()
  readonly #held = new Slots(LIMITS.largeBodiesAtOnce)
  readonly #parsed = new Slots(PARSED_AT_ONCE)

  /** A device has one place at most, so that it cannot keep the others waiting. */
  hold(device: string): Promise<Release> {
    return turnFrom((work) => this.#byDevice.take(device, () => this.#held.take(work)))
  }

  holdParsed(): Promise<Release> {
    return turnFrom((work) => this.#parsed.take(work))
  }
}

/** The same answer, which gives up its place once it has been read, dropped, or left unread for a minute. */
export function releasing(response: Response, { signal }: Request, release: Release): Response {
  const stalled = new AbortController()
  const timer = setTimeout(() => stalled.abort(), LONGEST_STALL_MS).unref()
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    transform: (chunk, stream) => (timer.refresh(), stream.enqueue(chunk)),
  })
  const finish = (): void => (clearTimeout(timer), release())
  void response.body?.pipeTo(writable, { signal: stalled.signal }).then(finish, finish)
  // A pipe that is aborted still waits for its last write, which nobody may ever read.
  stalled.signal.addEventListener('abort', finish)
  signal.addEventListener('abort', () => stalled.abort())
  if (signal.aborted) stalled.abort()
  return new Response(readable, response)
}
