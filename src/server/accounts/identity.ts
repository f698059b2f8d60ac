import { parseCookie, stringifySetCookie } from 'cookie'
import { eq } from 'drizzle-orm'
import { decode, encode } from 'next-auth/jwt'
import { randomId } from '@/lib/random-id'
import type { Database } from '../db/database'

/** One name over http and https, so that pages, routes and sockets all find it. */
export const IDENTITY_COOKIE = 'abacade.identity'

const DAY_SECONDS = 24 * 60 * 60
/** The longest that browsers keep a cookie. */
export const IDENTITY_SECONDS = 400 * DAY_SECONDS
const RENEW_AFTER_SECONDS = 7 * DAY_SECONDS

export interface User {
  id: string
  /** The cookie is old enough to be issued again. */
  isDueRenewal: boolean
}

/** Who a request is from. A user is a next-auth token in a cookie, and a row that can be deleted. */
export class Identity {
  readonly #database: Database
  readonly secret: string

  constructor(database: Database, secret: string) {
    this.#database = database
    this.secret = secret
  }

  async userOf(cookieHeader: string | null | undefined): Promise<User | null> {
    const token = parseCookie(cookieHeader ?? '')[IDENTITY_COOKIE]
    const claims = await decode({ token, secret: this.secret }).catch(() => null)
    if (!claims?.sub) return null
    const { users } = this.#database.tables
    const [user] = await this.#database.query.select().from(users).where(eq(users.id, claims.sub))
    return user
      ? { id: user.id, isDueRenewal: Date.now() / 1000 - Number(claims.iat) > RENEW_AFTER_SECONDS }
      : null
  }

  async createGuest(): Promise<User> {
    const id = randomId(16)
    await this.#database.query.insert(this.#database.tables.users).values({ id, createdAt: Date.now() })
    return { id, isDueRenewal: true }
  }

  /** The `Set-Cookie` header that makes a browser this user. */
  async cookieFor({ id }: User, secure: boolean): Promise<string> {
    const token = await encode({ token: { sub: id }, secret: this.secret, maxAge: IDENTITY_SECONDS })
    const options = { httpOnly: true, sameSite: 'lax', path: '/', maxAge: IDENTITY_SECONDS, secure } as const
    return stringifySetCookie(IDENTITY_COOKIE, token, options)
  }
}
