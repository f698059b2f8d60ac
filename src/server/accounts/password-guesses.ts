import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { Guesses, Misses, type Caller } from '../guesses'
import { SerialByKey } from '../serial'

/** More than one guest may make, so that a joker cannot keep a teacher out from the next desk. */
const MISSES_FROM_ONE_ADDRESS = 20
const MISSES_FROM_ANYWHERE = 60

const GUARDED = refusal(
  'too-fast',
  phrase('There have been a lot of wrong tries for that username. Wait a minute, then try again.'),
)

/** Counts misses against the username as well as the guest, since new guests cost a guesser nothing. */
export class PasswordGuesses {
  readonly #byCaller = new Guesses()
  readonly #misses = new Misses()
  readonly #serial = new SerialByKey()

  /** Whether the guess was right, or a refusal to send in place of that. A guess over a limit is never checked. */
  attempt(caller: Caller, username: string, check: () => Promise<boolean>): Promise<boolean | Refusal> {
    const limits = [
      [`address ${caller.address} ${username}`, MISSES_FROM_ONE_ADDRESS],
      [`anywhere ${username}`, MISSES_FROM_ANYWHERE],
    ] as const
    return this.#byCaller.attempt(caller, () =>
      this.#serial.take(username, async () => {
        for (const [key, allowed] of limits)
          if ((await this.#misses.before(key, true)) >= allowed) return GUARDED
        const isRight = await check()
        for (const [key] of limits) await this.#misses.before(key, isRight)
        return isRight
      }),
    )
  }
}
