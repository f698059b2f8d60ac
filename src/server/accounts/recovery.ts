import { and, eq, isNull, max } from 'drizzle-orm'
import * as z from 'zod'
import type { RecoveryState } from '@/lib/arcade/client/account-api'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Database } from '../db/database'
import { Guesses, type Caller } from '../guesses'
import type { User } from '../players/identity'
import { digestOf, drawGroups } from '../secrets'
import type { Merges } from './merges'

/** 79 bits. */
const GROUPS = 4
const SHAPE = phrase('A recovery code has {groups} letters and digits. Check it and try again.', {
  groups: 4 * GROUPS,
})

const plain = (code: string): string =>
  code
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Pd}]/gu, '')

export const recoverySchema = z.object({
  code: z.string(SHAPE).refine((code) => plain(code).length === 4 * GROUPS, SHAPE),
})

const HAS_ACCOUNT = refusal(
  'not-allowed',
  phrase('An account needs no recovery code: signing in brings everything back.'),
)
const WRONG_CODE = refusal(
  'wrong-password',
  phrase('That code does not work. Check it. A code stops working when a newer one, or an account, is made.'),
)

/** A guest is nothing but their cookie. A code on paper makes another browser the same guest. */
export class Recovery {
  readonly #database: Database
  readonly #merges: Merges
  readonly #teaches: (userId: string) => Promise<boolean>
  readonly #guesses = new Guesses()

  constructor(database: Database, merges: Merges, teaches: (userId: string) => Promise<boolean>) {
    this.#teaches = teaches
    this.#database = database
    this.#merges = merges
  }

  async stateOf({ id, account, isPupil }: User): Promise<RecoveryState> {
    if (account || isPupil) return { isNeeded: false, madeAt: null }
    const { query, tables } = this.#database
    const { recoveryCodes, decks, owners } = tables
    const [code] = await query
      .select({ madeAt: max(recoveryCodes.madeAt) })
      .from(recoveryCodes)
      .where(eq(recoveryCodes.userId, id))
    const has = async (table: typeof decks | typeof owners): Promise<boolean> =>
      (await query.select({ id: table.userId }).from(table).where(eq(table.userId, id)).limit(1)).length > 0
    const madeAt = code?.madeAt ?? null
    return {
      madeAt,
      isNeeded: madeAt === null && ((await this.#teaches(id)) || (await has(decks)) || (await has(owners))),
    }
  }

  /** It is stored only as a digest, so it is shown this once. Earlier ones stop working. */
  async makeCode({ id: userId, account }: User): Promise<{ code: string } | Refusal> {
    if (account) return HAS_ACCOUNT
    const { recoveryCodes } = this.#database.tables
    const code = drawGroups(GROUPS).toUpperCase()
    await this.#database.transaction(async (transaction) => {
      await transaction.delete(recoveryCodes).where(eq(recoveryCodes.userId, userId))
      await transaction
        .insert(recoveryCodes)
        .values({ hash: digestOf(plain(code)), userId, madeAt: Date.now() })
    }, `recovery:${userId}`)
    return { code }
  }

  /** The user whose cookie the device is to get. An account takes the guest's things, and a guest brings theirs along. */
  async redeem(caller: Caller & { user: User }, code: string): Promise<User | Refusal> {
    const { user } = caller
    const found = await this.#holderOf(code)
    const guest = (await this.#guesses.judge(caller, found !== undefined)) ?? found ?? WRONG_CODE
    if (isRefusal(guest) || user.isPupil || user.id === guest.id) return guest
    const [from, into] = user.account ? [guest, user] : [user, guest]
    return (await this.#merges.merge(from, into.id)) ?? into
  }

  async #holderOf(code: string): Promise<User | undefined> {
    const { recoveryCodes, users, accounts } = this.#database.tables
    const [found] = await this.#database.query
      .select({ id: users.id, signedOutAt: users.signedOutAt })
      .from(recoveryCodes)
      .innerJoin(users, eq(users.id, recoveryCodes.userId))
      .leftJoin(accounts, eq(accounts.userId, users.id))
      .where(and(eq(recoveryCodes.hash, digestOf(plain(code))), isNull(accounts.userId)))
    return found && { ...found, account: null }
  }
}
