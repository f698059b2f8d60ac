import { and, eq } from 'drizzle-orm'
import { isRefusal, refusal, RefusalError } from '@/lib/arcade/protocol/refusal'
import type { DeckItem } from '@/lib/decks/deck'
import { randomId } from '@/lib/random-id'
import type { Database, Queries } from '../db/database'
import { checkAllowance, decksOf, NO_DECK } from './allowance'
import { pictureType } from './picture-type'

/** A game in progress, or another tab, may still show a picture that was taken off its question. */
const UNUSED_KEPT_MS = 24 * 60 * 60 * 1000
/** What a picture's id and punctuation add to an export. */
const LABEL_BYTES = 32

const usedBy = (items: DeckItem[]): Set<string> => new Set(items.flatMap(({ picture }) => picture ?? []))

/** A picture's id cannot be guessed, and is all that it takes to see it. */
export class DeckPictures {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  async find(
    id: string,
    queries = this.#database.query,
  ): Promise<{ type: string; base64: string } | undefined> {
    const { deckPictures } = this.#database.tables
    const { type, base64 } = deckPictures
    const [picture] = await queries
      .select({ type, base64 })
      .from(deckPictures)
      .where(eq(deckPictures.id, id))
      .limit(1)
    return picture
  }

  /** Those that the items show, in base64 by id. */
  async of(deckId: string, items: DeckItem[]): Promise<Record<string, string>> {
    const { deckPictures } = this.#database.tables
    const rows = await this.#database.query.select().from(deckPictures).where(eq(deckPictures.deckId, deckId))
    const used = usedBy(items)
    return Object.fromEntries(rows.filter(({ id }) => used.has(id)).map(({ id, base64 }) => [id, base64]))
  }

  upload(userId: string, deckId: string, bytes: Buffer): Promise<string> {
    const { tables } = this.#database
    return this.#database.transaction(async (transaction) => {
      const { id } = tables.decks
      const [deck] = await transaction.select({ id }).from(tables.decks).where(eq(id, deckId))
      if (!deck) throw new RefusalError(NO_DECK)
      const pictureId = await this.add(transaction, deckId, bytes)
      await checkAllowance(tables, transaction, userId)
      return pictureId
    }, decksOf(userId))
  }

  async add(transaction: Queries, deckId: string, bytes: Buffer): Promise<string> {
    const type = pictureType(bytes)
    if (isRefusal(type)) throw new RefusalError(type)
    const [id, base64] = [randomId(24), bytes.toString('base64')]
    await transaction
      .insert(this.#database.tables.deckPictures)
      .values({ id, deckId, type, base64, bytes: base64.length, unusedSince: Date.now() })
    return id
  }

  /** Gives a deck its own row for each picture that it shows, and clears out the rest. Returns what they add to its export. */
  async settle(transaction: Queries, deckId: string, items: DeckItem[]): Promise<number> {
    const { deckPictures: table } = this.#database.tables
    const inDeck = eq(table.deckId, deckId)
    const held = await transaction
      .select({ id: table.id, bytes: table.bytes, unusedSince: table.unusedSince })
      .from(table)
      .where(inDeck)
    const missing = usedBy(items)
    let size = 0
    for (const { id, bytes, unusedSince } of held) {
      const isThis = and(inDeck, eq(table.id, id))
      const isUsed = missing.delete(id)
      if (isUsed) size += bytes + LABEL_BYTES
      if (isUsed !== (unusedSince === null))
        await transaction
          .update(table)
          .set({ unusedSince: isUsed ? null : Date.now() })
          .where(isThis)
      else if (unusedSince !== null && Date.now() - unusedSince > UNUSED_KEPT_MS)
        await transaction.delete(table).where(isThis)
    }
    for (const id of missing) {
      const picture = await this.find(id, transaction)
      if (!picture) {
        const number = items.findIndex((item) => item.picture === id) + 1
        throw new RefusalError(
          refusal('not-found', `The picture of question ${number} is gone. Remove it, or add it again.`),
        )
      }
      await transaction.insert(table).values({ ...picture, id, deckId, bytes: picture.base64.length })
      size += picture.base64.length + LABEL_BYTES
    }
    return size
  }
}
