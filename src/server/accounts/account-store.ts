import { and, asc, eq, isNull } from 'drizzle-orm'
import { NO_IDENTITY, refusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Database } from '../db/database'
import { hashPassword } from '../password'
import type { Login } from './credentials'
import { nextSignOut, type User } from '../players/identity'
import { areSignUpsOpen, setSignUpsOpen } from '../players/sign-ups'

export interface StoredAccount extends User {
  passwordHash: string | null
}

const TAKEN = refusal(
  'taken',
  phrase('Somebody has that username already. Pick another, or sign in if it is you.'),
)

/** Accounts as they are stored. Nothing is cached, so the owner's commands work beside a running server. */
export class AccountStore {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  async find({ provider, subject }: Login): Promise<StoredAccount | undefined> {
    const { accounts, users } = this.#database.tables
    const [found] = await this.#database.query
      .select({
        id: users.id,
        signedOutAt: users.signedOutAt,
        passwordHash: accounts.passwordHash,
        account: { name: accounts.name, provider: accounts.provider },
      })
      .from(accounts)
      .innerJoin(users, eq(users.id, accounts.userId))
      .where(and(eq(accounts.provider, provider), eq(accounts.subject, subject)))
    return found
  }

  list(): Promise<{ name: string; provider: string }[]> {
    const { accounts } = this.#database.tables
    const { name, provider, subject } = accounts
    return this.#database.query.select({ name, provider }).from(accounts).orderBy(asc(provider), asc(subject))
  }

  /** The guests who have classes, decks or players, with the names of those. Teachers come first. */
  async guests(): Promise<(User & { has: string[] })[]> {
    const { query, tables } = this.#database
    const { users, accounts, pupils, classes, decks, players } = tables
    const guests = new Map<string, User & { has: string[] }>()
    const kinds = [
      ['class', classes, classes.teacherId, classes.name],
      ['deck', decks, decks.userId, decks.title],
      ['player', players, players.userId, players.name],
    ] as const
    for (const [kind, table, owner, name] of kinds) {
      const rows = await query
        .select({ id: users.id, signedOutAt: users.signedOutAt, name })
        .from(table)
        .innerJoin(users, eq(users.id, owner))
        .leftJoin(accounts, eq(accounts.userId, users.id))
        .leftJoin(pupils, eq(pupils.userId, users.id))
        .where(and(isNull(accounts.userId), isNull(pupils.userId)))
      for (const { name: thing, ...user } of rows) {
        const guest = guests.get(user.id) ?? { ...user, account: null, has: [] }
        guests.set(user.id, guest)
        guest.has.push(`${kind} "${thing}"`)
      }
    }
    return [...guests.values()]
  }

  /** Makes a guest an account where they stand, so nothing has to move. Their cookie as a guest stops working. */
  promote(guest: User, details: Login & { name: string; passwordHash?: string }): Promise<User | Refusal> {
    const { accounts, users, recoveryCodes, devicePins } = this.#database.tables
    const signedOutAt = nextSignOut(guest)
    return this.#database.transaction(async (transaction) => {
      const [account] = await transaction
        .insert(accounts)
        .values({ userId: guest.id, ...details })
        .onConflictDoNothing()
        .returning({ name: accounts.name, provider: accounts.provider })
      if (!account) return TAKEN
      const unchanged = await transaction
        .update(users)
        .set({ signedOutAt })
        .where(and(eq(users.id, guest.id), eq(users.signedOutAt, guest.signedOutAt)))
        .returning({ id: users.id })
      // Another tab signed this guest in meanwhile. Throwing takes the new account back.
      if (unchanged.length === 0) throw new RefusalError(NO_IDENTITY)
      for (const onlyForGuests of [recoveryCodes, devicePins])
        await transaction.delete(onlyForGuests).where(eq(onlyForGuests.userId, guest.id))
      return { id: guest.id, signedOutAt, account }
    })
  }

  /** Signs every device out as well. */
  async setPassword(user: User, password: string): Promise<User> {
    const { accounts, users } = this.#database.tables
    const passwordHash = await hashPassword(password)
    const signedOutAt = nextSignOut(user)
    await this.#database.transaction(async (transaction) => {
      await transaction.update(accounts).set({ passwordHash }).where(eq(accounts.userId, user.id))
      await transaction.update(users).set({ signedOutAt }).where(eq(users.id, user.id))
    })
    return { ...user, signedOutAt }
  }

  areSignUpsOpen(): Promise<boolean> {
    return areSignUpsOpen(this.#database)
  }

  setSignUpsOpen(isOn: boolean): Promise<void> {
    return setSignUpsOpen(this.#database, isOn)
  }
}
