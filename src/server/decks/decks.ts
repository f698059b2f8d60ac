import { and, count, desc, eq, isNull } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal, refusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import { flawOf, UNTITLED, type Deck, type DeckFile, type DeckSummary } from '@/lib/decks/deck'
import { randomId } from '@/lib/random-id'
import type { Database, Queries } from '../db/database'
import type { Tables } from '../db/tables'
import { checkAllowance, decksOf, NO_DECK } from './allowance'
import type { DeckPictures } from './deck-pictures'

export type StoredDeck = Tables['decks']['$inferSelect']

/** Room for what an export, or a request, puts round a deck. */
const WRAPPING_BYTES = 100
const NO_LINK = refusal('not-found', 'That link has been turned off, or its deck deleted. Ask for a new one.')
const STALE = refusal('stale', 'This deck has been changed in another tab or on another device.')
const TOO_MANY = refusal(
  'limit-reached',
  `You can have at most ${LIMITS.decksPerUser} decks. Delete one first.`,
)
const TOO_BIG = refusal(
  'too-large',
  `A deck can take ${LIMITS.importBytes / 1e6} MB with its pictures. Remove some pictures or questions.`,
)

const asJson = ({ title, items }: Deck): string => JSON.stringify({ title, items })

export class Decks {
  readonly #database: Database
  readonly #pictures: DeckPictures

  constructor(database: Database, pictures: DeckPictures) {
    this.#database = database
    this.#pictures = pictures
  }

  /** The latest first. */
  async list(userId: string): Promise<DeckSummary[]> {
    const { decks } = this.#database.tables
    const rows = await this.#database.query
      .select({ id: decks.id, title: decks.title, playable: decks.playable })
      .from(decks)
      .where(eq(decks.userId, userId))
      .orderBy(desc(decks.updatedAt))
    return rows.map((row) => ({ ...row, title: row.title.trim() || UNTITLED }))
  }

  async ownedBy(userId: string, id: string, queries = this.#database.query): Promise<StoredDeck | Refusal> {
    const { decks } = this.#database.tables
    const [deck] = await queries
      .select()
      .from(decks)
      .where(and(eq(decks.id, id), eq(decks.userId, userId)))
    return deck ?? NO_DECK
  }

  async sharedAs(token: string): Promise<StoredDeck | Refusal> {
    const { decks } = this.#database.tables
    const [deck] = await this.#database.query.select().from(decks).where(eq(decks.shareToken, token))
    return deck ?? NO_LINK
  }

  /** A file's pictures get new ids, so that a file cannot stand in for somebody else's. */
  create(userId: string, { title, items, pictures }: DeckFile): Promise<{ id: string }> {
    const { tables } = this.#database
    const { decks } = tables
    return this.#database.transaction(async (transaction) => {
      const [owned] = await transaction.select({ size: count() }).from(decks).where(eq(decks.userId, userId))
      if (owned && owned.size >= LIMITS.decksPerUser) throw new RefusalError(TOO_MANY)
      const id = randomId()
      await transaction.insert(decks).values({ id, userId, title, items: [], updatedAt: Date.now() })
      const used = new Set(items.map(({ picture }) => picture))
      const newIds = new Map<string | null, string>()
      for (const [name, base64] of Object.entries(pictures))
        if (used.has(name))
          newIds.set(name, await this.#pictures.add(transaction, id, Buffer.from(base64, 'base64')))
      const renamed = items.map((item) => ({ ...item, picture: newIds.get(item.picture) ?? item.picture }))
      await this.#write(transaction, id, { title, items: renamed }, 0)
      await checkAllowance(tables, transaction, userId)
      return { id }
    }, decksOf(userId))
  }

  /** Refused unless `revision` is the stored one. The same save twice, as after a lost answer, is no conflict. */
  save(
    userId: string,
    id: string,
    deck: Deck & { revision: number },
  ): Promise<{ revision: number } | Refusal> {
    return this.#database.transaction(async (transaction) => {
      const stored = await this.ownedBy(userId, id, transaction)
      if (isRefusal(stored)) return stored
      if (stored.revision !== deck.revision)
        return asJson(stored) === asJson(deck) ? { revision: stored.revision } : STALE
      const revision = stored.revision + 1
      const bytes = await this.#write(transaction, id, deck, revision)
      const hasNewPicture = deck.items.some(
        ({ picture }, at) => picture && picture !== stored.items[at]?.picture,
      )
      if (bytes > stored.bytes || hasNewPicture)
        await checkAllowance(this.#database.tables, transaction, userId)
      return { revision }
    }, decksOf(userId))
  }

  async remove({ id, userId }: Pick<StoredDeck, 'id' | 'userId'>): Promise<void> {
    const { decks } = this.#database.tables
    await this.#database.transaction(async (transaction) => {
      await transaction.delete(decks).where(eq(decks.id, id))
    }, decksOf(userId))
  }

  /** A deck that is shared already keeps its link. */
  async share(id: string): Promise<void> {
    const { decks } = this.#database.tables
    await this.#database.query
      .update(decks)
      .set({ shareToken: randomId(24) })
      .where(and(eq(decks.id, id), isNull(decks.shareToken)))
  }

  async unshare(id: string): Promise<void> {
    const { decks } = this.#database.tables
    await this.#database.query.update(decks).set({ shareToken: null }).where(eq(decks.id, id))
  }

  async toFile({ id, title, items }: StoredDeck): Promise<DeckFile> {
    return { title, items, pictures: await this.#pictures.of(id, items) }
  }

  async *personalData(userId: string): AsyncGenerator<DeckFile> {
    for (const { id } of await this.list(userId)) {
      const deck = await this.ownedBy(userId, id)
      if (!isRefusal(deck)) yield await this.toFile(deck)
    }
  }

  /** No deck grows too big for its export to be imported. Returns the size of its text. */
  async #write(transaction: Queries, id: string, deck: Deck, revision: number): Promise<number> {
    const { decks } = this.#database.tables
    const { title, items } = deck
    const bytes = Buffer.byteLength(asJson(deck))
    if (bytes + (await this.#pictures.settle(transaction, id, items)) + WRAPPING_BYTES > LIMITS.importBytes)
      throw new RefusalError(TOO_BIG)
    const playable = items.filter((item) => !flawOf(item)).length
    await transaction
      .update(decks)
      .set({ title, items, bytes, playable, revision, updatedAt: Date.now() })
      .where(eq(decks.id, id))
    return bytes
  }
}
