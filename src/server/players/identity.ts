import { parseCookie, stringifySetCookie } from 'cookie'
import { and, eq, gt, lt } from 'drizzle-orm'
import { decode, encode, type JWT } from 'next-auth/jwt'
import type { Me } from '@/lib/arcade/client/arcade-api'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import { Allowance } from '../allowance'
import type { Database } from '../db/database'
import type { Caller } from '../guesses'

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
  /** These are known of a user who was read from a cookie. A device is one sign-in: copies of its cookie are the same one. */
  isPupil?: boolean
  /** What a pupil's teacher has set. */
  language?: string | null
  deviceId?: string
  /** A guest who arrived in a flood, and has a cookie but no row yet. */
  isUnstored?: boolean
}

const CROWDED = refusal(
  'too-fast',
  phrase('Very many new devices are arriving from this network. Try again in a minute.'),
)

export function deviceOf({ id, deviceId, isPupil }: User): Omit<Caller, 'address'> {
  return { userId: id, deviceId: isPupil ? undefined : deviceId }
}

export const NOT_FOR_PUPILS: Refusal = refusal(
  'not-allowed',
  phrase('That is for grown-ups. Ask your teacher.'),
)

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

export function claimsOf({ id, signedOutAt, deviceId, isUnstored }: User): JWT {
  return { sub: id, signedOutAt, device: deviceId, isUnstored }
}

/** A cookie that names no device is one by its own id, which next-auth gives every token. */
const deviceIn = (claims: JWT): string => String(claims.device ?? claims.jti)

/** A value for `signedOutAt` that none of the user's cookies carries. */
export function nextSignOut({ signedOutAt }: User): number {
  return Math.max(Date.now(), signedOutAt + 1)
}

export const meOf = ({ id, account, isPupil }: User): Me => ({ id, account, ...(isPupil && { isPupil }) })

/** Who a request is from. A user is a next-auth token in a cookie, and a row that can be deleted. */
export class Identity {
  readonly #database: Database
  readonly secret: string
  /** By address. */
  readonly #arrivals = new Allowance(LIMITS.newGuestsPerMinute, 60)
  readonly #lateRows = new Allowance(LIMITS.newGuestsPerMinute, 60)

  constructor(database: Database, secret: string) {
    this.#database = database
    this.secret = secret
  }

  /** `isDueRenewal` says that the cookie is old enough to be issued again. */
  async userOf(cookieHeader: string | null | undefined): Promise<(User & { isDueRenewal: boolean }) | null> {
    const claims = await this.#claimsIn(cookieHeader)
    const user = await this.userWith(claims)
    return user && { ...user, isDueRenewal: Date.now() / 1000 - Number(claims?.iat) > RENEW_AFTER_SECONDS }
  }

  /** Null if the user has been deleted or signed out since the claims were made. */
  async userWith(claims: JWT | null): Promise<User | null> {
    if (!claims?.sub) return null
    const deviceId = deviceIn(claims)
    const { users, accounts, pupils, players, signOuts } = this.#database.tables
    const [row] = await this.#database.query
      .select({
        id: users.id,
        signedOutAt: users.signedOutAt,
        account: { name: accounts.name, provider: accounts.provider },
        classId: pupils.classId,
        language: players.language,
        endedAt: signOuts.at,
      })
      .from(users)
      .leftJoin(accounts, eq(accounts.userId, users.id))
      .leftJoin(pupils, eq(pupils.userId, users.id))
      .leftJoin(players, eq(players.id, pupils.playerId))
      .leftJoin(signOuts, and(eq(signOuts.userId, users.id), eq(signOuts.deviceId, deviceId)))
      .where(eq(users.id, claims.sub))
    if (!row && claims.isUnstored)
      return { id: claims.sub, signedOutAt: 0, account: null, deviceId, isUnstored: true }
    if (!row || row.signedOutAt !== claims.signedOutAt || row.endedAt !== null) return null
    const { id, signedOutAt, account, classId, language } = row
    return { id, signedOutAt, account, deviceId, isPupil: classId !== null, language }
  }

  /** In a flood from their address a guest gets no row yet, so that the flood fills no disk and shuts no pupil out. */
  async createGuest(address = ''): Promise<User> {
    const guest = { id: randomId(16), signedOutAt: 0, account: null, deviceId: randomId() }
    if (!this.#arrivals.take(address)) return { ...guest, isUnstored: true }
    await this.#insert(guest)
    return guest
  }

  /** Gives a guest their row, before anything is stored for them. */
  async store(guest: User, address: string): Promise<Refusal | undefined> {
    if (!this.#lateRows.take(address)) return CROWDED
    await this.#insert(guest)
  }

  /** Ends one device's sign-in, whoever holds a copy of its cookie. */
  async signOut({ id, deviceId = '', isUnstored }: User): Promise<void> {
    const { query, tables } = this.#database
    const { signOuts } = tables
    if (isUnstored) return
    await query.insert(signOuts).values({ userId: id, deviceId, at: Date.now() }).onConflictDoNothing()
    await query.delete(signOuts).where(lt(signOuts.at, Date.now() - IDENTITY_SECONDS * 1000))
  }

  /** The users of whom some or all devices have been signed out. */
  async signedOutSince(time: number): Promise<string[]> {
    const { query, tables } = this.#database
    const { users, signOuts } = tables
    const everywhere = await query.select({ id: users.id }).from(users).where(gt(users.signedOutAt, time))
    const somewhere = await query.select({ id: signOuts.userId }).from(signOuts).where(gt(signOuts.at, time))
    return [...everywhere, ...somewhere].map(({ id }) => id)
  }

  /** An answer that makes the browser this user, and says who that is. */
  async welcome(user: User, request: Request): Promise<Response> {
    const earlier = await this.#claimsIn(request.headers.get('cookie'))
    const deviceId = user.deviceId ?? (earlier ? deviceIn(earlier) : randomId())
    const token = await encode({
      token: claimsOf({ ...user, deviceId }),
      secret: this.secret,
      maxAge: IDENTITY_SECONDS,
    })
    const cookie = stringifySetCookie(IDENTITY_COOKIE, token, {
      ...cookieOptions(request),
      maxAge: IDENTITY_SECONDS,
    })
    return Response.json(meOf(user), {
      headers: { 'set-cookie': cookie },
    })
  }

  #claimsIn(cookieHeader: string | null | undefined): Promise<JWT | null> {
    const token = parseCookie(cookieHeader ?? '')[IDENTITY_COOKIE]
    return decode({ token, secret: this.secret }).catch(() => null)
  }

  async #insert({ id }: User): Promise<void> {
    const { query, tables } = this.#database
    await query.insert(tables.users).values({ id, createdAt: Date.now() }).onConflictDoNothing()
  }
}
