import { parseCookie, stringifySetCookie } from 'cookie'
import { decode, encode } from 'next-auth/jwt'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { claimsOf, cookieOptions, IDENTITY_SECONDS, type Identity, type User } from '../players/identity'
import { Allowance } from '../allowance'
import { Misses } from '../guesses'
import { hashPassword, matchesPassword, TOO_MANY_PASSWORDS } from '../password'
import { SerialByKey } from '../serial'

const COOKIE_PREFIX = 'abacade.kept.'
const MISSES_PER_MINUTE = 5

const WRONG_PIN = refusal('wrong-password', phrase('That is not the PIN. Try again.'))
const TOO_MANY = refusal('too-fast', phrase('That was a lot of wrong tries. Wait a minute, then try again.'))

/**
 * A guest is nothing but their cookie, so before a pupil's replaces it, it is put away in another, which a PIN may lock.
 * Each guest has a cookie of their own, so that keeping a second never loses the first.
 */
export class KeptGuests {
  readonly #identity: Identity
  /** Not the identity's own key, or a kept cookie could be renamed and used without its PIN. */
  readonly #secret: string
  readonly #hashes = new Allowance(LIMITS.newPasswordsPerMinute, 60)
  readonly #misses = new Misses()
  readonly #serial = new SerialByKey()

  constructor(identity: Identity) {
    this.#identity = identity
    this.#secret = `${identity.secret} kept`
  }

  /** A `set-cookie` header that keeps the guest. */
  async keep(guest: User, pin: string | undefined, request: Request): Promise<string> {
    if (pin && !this.#hashes.take(guest.id)) throw new RefusalError(TOO_MANY_PASSWORDS)
    const token = { ...claimsOf(guest), pinHash: pin && (await hashPassword(pin)) }
    const sealed = await encode({ token, secret: this.#secret, maxAge: IDENTITY_SECONDS })
    return stringifySetCookie(COOKIE_PREFIX + guest.id, sealed, {
      ...cookieOptions(request),
      maxAge: IDENTITY_SECONDS,
    })
  }

  /** A `set-cookie` header that drops a guest's kept cookie. */
  release(guest: User, request: Request): string {
    return stringifySetCookie(COOKIE_PREFIX + guest.id, '', { ...cookieOptions(request), maxAge: 0 })
  }

  async on(request: Request): Promise<{ guest: User; pinHash?: string }[]> {
    const kept = []
    for (const [name, token] of Object.entries(parseCookie(request.headers.get('cookie') ?? ''))) {
      if (!name.startsWith(COOKIE_PREFIX)) continue
      const claims = await decode({ token, secret: this.#secret }).catch(() => null)
      const guest = await this.#identity.userWith(claims)
      if (guest) kept.push({ guest, pinHash: claims?.pinHash ? String(claims.pinHash) : undefined })
    }
    return kept
  }

  /** The guest who is kept behind this PIN or, without one, behind none. */
  async open(request: Request, pin?: string): Promise<User | Refusal> {
    if (pin === undefined) return (await this.on(request)).find(({ pinHash }) => !pinHash)?.guest ?? WRONG_PIN
    let refused = WRONG_PIN
    for (const { guest, pinHash } of await this.on(request)) {
      if (!pinHash) continue
      const isRight = await this.#serial.take(guest.id, async () => {
        if ((await this.#misses.before(guest.id, true)) >= MISSES_PER_MINUTE) return null
        const matches = await matchesPassword(pin, pinHash)
        await this.#misses.before(guest.id, matches)
        return matches
      })
      if (isRight) return guest
      if (isRight === null) refused = TOO_MANY
    }
    return refused
  }
}
