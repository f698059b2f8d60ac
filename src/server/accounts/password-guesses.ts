import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { Guesses, Misses, type Caller } from '../guesses'

/** More than one guest may make, so that a joker cannot keep a teacher out from the next desk. */
const MISSES_FROM_ONE_ADDRESS = 20
const MISSES_FROM_ANYWHERE = 60

const GUARDED = refusal(
  'too-fast',
  'There have been a lot of wrong tries for that username. Wait a minute, then try again.',
)

/** Counts misses against the username as well as the guest, since new guests cost a guesser nothing. */
export class PasswordGuesses {
  readonly #byCaller = new Guesses()
  readonly #misses = new Misses()

  /** Counts a guess. A refusal is to be sent in place of the answer, whether the guess was right or not. */
  async judge(caller: Caller, username: string, wasRight: boolean): Promise<Refusal | undefined> {
    return (
      (await this.#byCaller.judge(caller, wasRight)) ??
      (await this.#count(`address ${caller.address} ${username}`, MISSES_FROM_ONE_ADDRESS, wasRight)) ??
      (await this.#count(`anywhere ${username}`, MISSES_FROM_ANYWHERE, wasRight))
    )
  }

  async #count(key: string, allowed: number, wasRight: boolean): Promise<Refusal | undefined> {
    return (await this.#misses.before(key, wasRight)) >= allowed ? GUARDED : undefined
  }
}
