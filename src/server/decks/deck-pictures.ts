import { and, eq, inArray, type SQL } from 'drizzle-orm'
import { isRefusal, refusal, RefusalError } from '@/lib/arcade/protocol/refusal'
import { picturesOf, withPictures, type DeckItem } from '@/lib/decks/deck'
import { phrase } from '@/lib/language/phrase'
import { randomId } from '@/lib/random-id'
import { giveWay } from '@/lib/slices'
import type { Database } from '../db/database'
import type { Tables } from '../db/tables'
import { checkAllowance, decksOf, NO_DECK, TOO_BIG } from './allowance'
import { pictureType } from './picture-type'

type Picture = Omit<Tables['deckPictures']['$inferSelect'], 'deckId'>
type Held = Pick<Picture, 'id' | 'bytes' | 'unusedSince'>
type Owned = { id: string; userId: string }

/** A game in progress, or another tab, may still show a picture that was taken off its question. */
const UNUSED_KEPT_MS = 24 * 60 * 60 * 1000
/** What a picture's id and punctuation add to an export. */
const LABEL_BYTES = 32
const PICTURES_AT_ONCE = 50
const BYTES_AT_ONCE = 500_000

const usedBy = (items: DeckItem[]): Set<string> => new Set(items.flatMap(picturesOf))

function newPicture(bytes: Buffer, unusedSince: number | null): Picture {
  const type = pictureType(bytes)
  if (isRefusal(type)) throw new RefusalError(type)
  const base64 = bytes.toString('base64')
  return { id: randomId(24), type, base64, bytes: base64.length, unusedSince }
}

/** A few at a time, and the event loop goes round after each few. */
async function* inBatches<Item extends Held>(
  pictures: Iterable<Item> | AsyncIterable<Item>,
): AsyncGenerator<Item[]> {
  let batch: Item[] = []
  for await (const picture of pictures) {
    batch.push(picture)
    if (batch.length < PICTURES_AT_ONCE && batch.reduce((sum, { bytes }) => sum + bytes, 0) < BYTES_AT_ONCE)
      continue
    yield batch
    batch = []
    await giveWay()
  }
  if (batch.length > 0) yield batch
}

/** A picture's id cannot be guessed, and is all that it takes to see it. */
export class DeckPictures {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  async find(id: string): Promise<{ type: string; base64: string } | undefined> {
    const { deckPictures } = this.#database.tables
    const { type, base64 } = deckPictures
    const [picture] = await this.#database.query
      .select({ type, base64 })
      .from(deckPictures)
      .where(eq(deckPictures.id, id))
      .limit(1)
    return picture
  }

  /** Those that the items show, as the JSON of an object with each one's base64 by its id. */
  async of(deckId: string, items: DeckItem[]): Promise<Buffer> {
    const { deckPictures: table } = this.#database.tables
    const used = usedBy(items)
    const pieces: Buffer[] = []
    for await (const where of this.#few(deckId, ({ id }) => used.has(id))) {
      for (const { id, base64 } of await this.#database.query.select().from(table).where(where))
        pieces.push(Buffer.from(`${pieces.length > 0 ? ',' : ''}"${id}":"${base64}"`))
    }
    return Buffer.concat([Buffer.from('{'), ...pieces, Buffer.from('}')])
  }

  async upload(deck: Owned, bytes: Buffer): Promise<string> {
    const picture = newPicture(bytes, Date.now())
    await this.#store(deck, [picture])
    return picture.id
  }

  /** Stores a file's pictures under new ids, so that it cannot stand in for somebody else's. Returns the items with those. */
  async adopt(deck: Owned, items: DeckItem[], pictures: Record<string, string>): Promise<DeckItem[]> {
    const newIds = new Map<string, string>()
    function* renamed(): Generator<Picture> {
      for (const name of usedBy(items)) {
        if (!Object.hasOwn(pictures, name)) continue
        const picture = newPicture(Buffer.from(pictures[name] ?? '', 'base64'), null)
        newIds.set(name, picture.id)
        yield picture
      }
    }
    await this.#store(deck, renamed())
    return newIds.size > 0 ? items.map((item) => withPictures(item, (id) => newIds.get(id) ?? id)) : items
  }

  /** Gives a deck its own row for each picture that it shows. Refused if they add more than `space` to its export. */
  async gather(deck: Owned, items: DeckItem[], space: number): Promise<void> {
    const missing = usedBy(items)
    const spend = (bytes: number): void => {
      if ((space -= bytes) < 0) throw new RefusalError(TOO_BIG)
    }
    spend(0)
    for (const { id, bytes } of await this.#held(deck.id)) if (missing.delete(id)) spend(bytes + LABEL_BYTES)
    async function* copies(from: DeckPictures): AsyncGenerator<Picture> {
      for (const id of missing) {
        const picture = await from.find(id)
        if (!picture) {
          const number = items.findIndex((item) => picturesOf(item).includes(id)) + 1
          throw new RefusalError(
            refusal(
              'not-found',
              phrase('The picture of question {number} is gone. Remove it, or add it again.', { number }),
            ),
          )
        }
        spend(picture.base64.length + LABEL_BYTES)
        yield { ...picture, id, bytes: picture.base64.length, unusedSince: null }
      }
    }
    await this.#store(deck, copies(this))
  }

  /** After a save: notes which pictures are on no question, and clears out those that have long been. */
  async sweep(deckId: string, items: DeckItem[]): Promise<void> {
    const {
      query,
      tables: { deckPictures: table },
    } = this.#database
    const [used, now] = [usedBy(items), Date.now()]
    for await (const where of this.#few(
      deckId,
      ({ id, unusedSince }) => used.has(id) && unusedSince !== null,
    ))
      await query.update(table).set({ unusedSince: null }).where(where)
    for await (const where of this.#few(
      deckId,
      ({ id, unusedSince }) => !used.has(id) && unusedSince === null,
    ))
      await query.update(table).set({ unusedSince: now }).where(where)
    await this.remove(deckId, ({ unusedSince }) => now - (unusedSince ?? now) > UNUSED_KEPT_MS)
  }

  async remove(deckId: string, isGoing: (picture: Held) => boolean = () => true): Promise<void> {
    const { query, tables } = this.#database
    for await (const where of this.#few(deckId, isGoing)) await query.delete(tables.deckPictures).where(where)
  }

  async #held(deckId: string): Promise<Held[]> {
    const { deckPictures } = this.#database.tables
    const { id, bytes, unusedSince } = deckPictures
    await giveWay()
    return this.#database.query
      .select({ id, bytes, unusedSince })
      .from(deckPictures)
      .where(eq(deckPictures.deckId, deckId))
  }

  /** Conditions that between them find the chosen pictures of a deck. */
  async *#few(deckId: string, isChosen: (picture: Held) => boolean): AsyncGenerator<SQL | undefined> {
    const { deckPictures: table } = this.#database.tables
    for await (const batch of inBatches((await this.#held(deckId)).filter(isChosen)))
      yield and(
        eq(table.deckId, deckId),
        inArray(
          table.id,
          batch.map(({ id }) => id),
        ),
      )
  }

  async #store(
    { id: deckId, userId }: Owned,
    pictures: Iterable<Picture> | AsyncIterable<Picture>,
  ): Promise<void> {
    const { tables } = this.#database
    for await (const batch of inBatches(pictures)) {
      await this.#database.transaction(async (transaction) => {
        const { id } = tables.decks
        const [deck] = await transaction.select({ id }).from(tables.decks).where(eq(id, deckId))
        if (!deck) throw new RefusalError(NO_DECK)
        await transaction
          .insert(tables.deckPictures)
          .values(batch.map((picture) => ({ ...picture, deckId })))
          .onConflictDoNothing()
        await checkAllowance(tables, transaction, userId)
      }, decksOf(userId))
    }
  }
}
