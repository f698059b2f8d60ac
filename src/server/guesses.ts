import { setTimeout as sleep } from 'node:timers/promises'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { SerialByKey } from './serial'

/** Who is asking. A whole class may share the address. */
export interface Caller {
  userId: string
  /** Missing for a pupil, who is one child on whichever device. */
  deviceId?: string
  address: string
}

const WINDOW_SECONDS = 60
const MISSES_PER_USER = 10
/** Past this, somebody at the address is making new guests to go on guessing. */
const MISSES_PER_ADDRESS = 60
const MISSES_PER_USER_AT_BUSY_ADDRESS = 3
const BUSY_ADDRESS_WAIT_MS = 1000

const TOO_MANY = refusal('too-fast', phrase('That was a lot of wrong tries. Wait a minute, then try again.'))

/** Wrong guesses, each remembered for up to a minute. */
export class Misses {
  readonly #counts = new RateLimiterMemory({ points: Number.MAX_SAFE_INTEGER, duration: WINDOW_SECONDS })

  /** Counts a guess under a key, and says how many misses came before it. */
  async before(key: string, wasRight: boolean): Promise<number> {
    return wasRight
      ? ((await this.#counts.get(key))?.consumedPoints ?? 0)
      : (await this.#counts.consume(key)).consumedPoints - 1
  }
}

/** Slows the guessing of codes and passwords. Others' misses can make a user wait a second, but never shut them out. */
export class Guesses {
  readonly #misses = new Misses()
  readonly #serial = new SerialByKey()

  /** For a guess that is slow to check. A user's are checked one at a time, and not at all once they are over the limit. */
  attempt(caller: Caller, check: () => Promise<boolean | Refusal>): Promise<boolean | Refusal> {
    return this.#serial.take(caller.userId, async () => {
      if ((await this.#misses.before(`user:${caller.userId}`, true)) >= MISSES_PER_USER) return TOO_MANY
      const verdict = await check()
      return (await this.judge(caller, verdict === true)) ?? verdict
    })
  }

  /** Counts a guess. A refusal is to be sent in place of the answer, whether the guess was right or not. */
  async judge({ userId, address }: Caller, wasRight: boolean): Promise<Refusal | undefined> {
    const [byUser, byAddress] = await Promise.all([
      this.#misses.before(`user:${userId}`, wasRight),
      this.#misses.before(`address:${address}`, wasRight),
    ])
    const isBusy = byAddress >= MISSES_PER_ADDRESS
    if (isBusy) await sleep(BUSY_ADDRESS_WAIT_MS)
    return byUser >= (isBusy ? MISSES_PER_USER_AT_BUSY_ADDRESS : MISSES_PER_USER) ? TOO_MANY : undefined
  }
}
