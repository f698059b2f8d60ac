import { refusal, RefusalError } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'

const TOLD = {
  time: phrase('The game took too long over that, so nothing was changed.'),
  memory: phrase('The game needed too much memory for that, so nothing was changed.'),
  size: phrase('The game grew too big with that, so nothing was changed.'),
  reach: phrase('The game tried something that games may not do, so nothing was changed.'),
  error: phrase('The game tripped over that move. Try something else.'),
}

/** A package's rules failed. Players are told the kind, and its author and the owner the `detail`. */
export class PackageFault extends RefusalError {
  readonly kind: keyof typeof TOLD
  readonly detail: string

  constructor(kind: keyof typeof TOLD, detail: string) {
    super(refusal('game-error', TOLD[kind]))
    this.kind = kind
    this.detail = detail.replace(/\p{Cc}+/gu, ' ').slice(0, 500)
  }

  get isOverrun(): boolean {
    return this.kind !== 'error'
  }
}

/** Whatever came out of a sandbox. Firefox calls running out of stack an `InternalError`. */
export function asFault(thrown: unknown): PackageFault {
  if (thrown instanceof PackageFault) return thrown
  const message = thrown instanceof Error ? thrown.message : String(thrown)
  return /call stack|too much recursion/i.test(message)
    ? new PackageFault('memory', 'It recursed too deeply.')
    : new PackageFault('error', message)
}
