import { parseCookie, stringifySetCookie } from 'cookie'
import { eq, gt } from 'drizzle-orm'
import { decode, encode, type JWT } from 'next-auth/jwt'
import type { Me } from '@/lib/arcade/client/arcade-api'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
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
  signedOutAt: number
  account: Me['account']
  /** Known of a user who was read from a cookie. */
  isPupil?: boolean
}

export const NOT_FOR_PUPILS: Refusal = refusal('not-allowed', 'That is for grown-ups. Ask your teacher.')

export function isOverHttps({ headers }: Request): boolean {
  return headers.get('x-forwarded-proto') === 'https'
}

export function cookieOptions(request: Request): {
  httpOnly: true
  sameSite: 'lax'
  path: '/'
  secure: boolean
} {
  return { httpOnly: true, sameSite: 'lax', path: '/', secure: isOverHttps(request) }
}

export function claimsOf({ id, signedOutAt }: User): JWT {
  return { sub: id, signedOutAt }
}

/** A value for `signedOutAt` that none of the user's cookies carries. */
export function nextSignOut({ signedOutAt }: User): number {
  return Math.max(Date.now(), signedOutAt + 1)
}

/** Who a request is from. A user is a next-auth token in a cookie, and a row that can be deleted. */
export class Identity {
  readonly #database: Database
  readonly secret: string

  constructor(database: Database, secret: string) {
    this.#database = database
    this.secret = secret
  }

  /** `isDueRenewal` says that the cookie is old enough to be issued again. */
  async userOf(cookieHeader: string | null | undefined): Promise<(User & { isDueRenewal: boolean }) | null> {
    const token = parseCookie(cookieHeader ?? '')[IDENTITY_COOKIE]
    const claims = await decode({ token, secret: this.secret }).catch(() => null)
    const user = await this.userWith(claims)
    return user && { ...user, isDueRenewal: Date.now() / 1000 - Number(claims?.iat) > RENEW_AFTER_SECONDS }
  }

  /** Null if the user has been deleted or signed out since the claims were made. */
  async userWith(claims: JWT | null): Promise<User | null> {
    if (!claims?.sub) return null
    const { users, accounts, pupils } = this.#database.tables
    const [row] = await this.#database.query
      .select({
        id: users.id,
        signedOutAt: users.signedOutAt,
        account: { name: accounts.name, provider: accounts.provider },
        classId: pupils.classId,
      })
      .from(users)
      .leftJoin(accounts, eq(accounts.userId, users.id))
      .leftJoin(pupils, eq(pupils.userId, users.id))
      .where(eq(users.id, claims.sub))
    if (!row || row.signedOutAt !== claims.signedOutAt) return null
    const { classId, ...user } = row
    return { ...user, isPupil: classId !== null }
  }

  async createGuest(): Promise<User> {
    const id = randomId(16)
    await this.#database.query.insert(this.#database.tables.users).values({ id, createdAt: Date.now() })
    return { id, signedOutAt: 0, account: null }
  }

  async signedOutSince(time: number): Promise<string[]> {
    const { users } = this.#database.tables
    const rows = await this.#database.query
      .select({ id: users.id })
      .from(users)
      .where(gt(users.signedOutAt, time))
    return rows.map(({ id }) => id)
  }

  /** An answer that makes the browser this user, and says who that is. */
  async welcome(user: User, request: Request): Promise<Response> {
    const token = await encode({ token: claimsOf(user), secret: this.secret, maxAge: IDENTITY_SECONDS })
    const cookie = stringifySetCookie(IDENTITY_COOKIE, token, {
      ...cookieOptions(request),
      maxAge: IDENTITY_SECONDS,
    })
    return Response.json({ id: user.id, account: user.account } satisfies Me, {
      headers: { 'set-cookie': cookie },
    })
  }
}
