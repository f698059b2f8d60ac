import { and, eq, gt, lt } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import type { Database } from '../db/database'
import type { Tables } from '../db/tables'
import { digestOf } from '../secrets'

const DAY_MS = 86_400_000

const USED_LINK = refusal(
  'not-found',
  phrase(
    'That link has been used, or is too old. For a new one, run "npx abacade owner" on the arcade’s computer.',
  ),
)

export type LinkRow = Tables['ownerLinks']['$inferInsert']
export type ActRow = Tables['ownerActs']['$inferSelect']

export function drawLink(): { token: string; row: LinkRow } {
  const token = randomId(24)
  return { token, row: { hash: digestOf(token), expiresAt: Date.now() + LIMITS.ownerLinkDays * DAY_MS } }
}

let lastActAt = 0

/** No two have the same time, so that the log keeps their order. */
export function actRow(byId: string, what: string, aboutId: string | null = null): ActRow {
  lastActAt = Math.max(Date.now(), lastActAt + 1)
  return { id: randomId(), at: lastActAt, byId, aboutId, what }
}

/** Who runs the arcade, and what they have done. Nothing is cached, so it holds across servers and commands. */
export class Owner {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  async id(): Promise<string | undefined> {
    const { query, tables } = this.#database
    return (await query.select().from(tables.owners))[0]?.userId
  }

  async isOwner(userId: string): Promise<boolean> {
    return (await this.id()) === userId
  }

  /** `what` is a sentence without its subject, such as "Reset a password". It names nobody: `aboutId` does. */
  async log(byId: string, what: string, aboutId?: string): Promise<void> {
    const { query, tables } = this.#database
    await query.insert(tables.ownerActs).values(actRow(byId, what, aboutId))
  }

  /** The token of a link that makes whoever opens it the owner. */
  async newLink({ token, row } = drawLink()): Promise<string> {
    const { query, tables } = this.#database
    await query.delete(tables.ownerLinks).where(lt(tables.ownerLinks.expiresAt, Date.now()))
    await query.insert(tables.ownerLinks).values(row)
    return token
  }

  /** Takes the place of the owner before. The owner's own second press is no error. */
  claim(userId: string, token: string): Promise<Refusal | undefined> {
    const { owners, ownerLinks, ownerActs } = this.#database.tables
    return this.#database.transaction(async (transaction) => {
      const [before] = await transaction.select().from(owners)
      const isOwner = before?.userId === userId
      const [link] = await transaction
        .select()
        .from(ownerLinks)
        .where(and(eq(ownerLinks.hash, digestOf(token)), gt(ownerLinks.expiresAt, Date.now())))
      if (!link) return isOwner ? undefined : USED_LINK
      await transaction.delete(ownerLinks)
      if (isOwner) return undefined
      await transaction.delete(owners)
      await transaction.insert(owners).values({ userId })
      await transaction.insert(ownerActs).values(actRow(userId, phrase('Became the owner')))
    })
  }
}
