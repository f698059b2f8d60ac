import { and, count, desc, eq, getTableColumns, inArray, isNotNull, isNull, type SQL } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import { flawOf, UNTITLED, type Deck, type DeckFile, type DeckSummary } from '@/lib/decks/deck'
import { phrase } from '@/lib/language/phrase'
import { worded } from '@/lib/language/words'
import { randomId } from '@/lib/random-id'
import { giveWay } from '@/lib/slices'
import { bytesOf, textFor } from '../db/bytes'
import type { Database } from '../db/database'
import type { Tables } from '../db/tables'
import { readStoredJson, writeJsonList } from '../json-bytes'
import { mapInPieces } from '../pieces'
import { Serial, SerialByKey } from '../serial'
import { checkAllowance, decksOf, NO_DECK } from './allowance'
import type { DeckPictures } from './deck-pictures'

/** All but its items, which can be megabytes. */
export type StoredDeck = Omit<Tables['decks']['$inferSelect'], 'items'>

/** Room for what an export, or a request, puts round a deck. */
const WRAPPING_BYTES = 100
const NO_LINK = refusal(
  'not-found',
  phrase('That link has been turned off, or its deck deleted. Ask for a new one.'),
)
const STALE = refusal('stale', phrase('This deck has been changed in another tab or on another device.'))
const TOO_MANY = refusal(
  'limit-reached',
  phrase('You can have at most {decksPerUser} decks. Delete one first.', {
    decksPerUser: LIMITS.decksPerUser,
  }),
)
const ITEMS_AT_ONCE = 2000

export class Decks {
  readonly #database: Database
  readonly #pictures: DeckPictures
  readonly #byOwner = new SerialByKey()
  readonly #large = new Serial()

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
    return rows.map((row) => ({ ...row, title: row.title.trim() || worded(UNTITLED) }))
  }

  /** By any one of these users. */
  async ownedBy(userIds: string[], id: string): Promise<StoredDeck | undefined> {
    const { decks } = this.#database.tables
    return this.#find(and(eq(decks.id, id), inArray(decks.userId, userIds)))
  }

  async sharedAs(token: string): Promise<StoredDeck | Refusal> {
    return (await this.#find(eq(this.#database.tables.decks.shareToken, token))) ?? NO_LINK
  }

  /** With its items as the bytes of their JSON. */
  async read(id: string): Promise<StoredDeck & { items: Buffer }> {
    const { decks } = this.#database.tables
    await giveWay()
    const [deck] = await this.#database.query
      .select({ ...getTableColumns(decks), items: bytesOf(decks.items) })
      .from(decks)
      .where(eq(decks.id, id))
    if (!deck) throw new RefusalError(NO_DECK)
    return deck
  }

  /** Hands the parsed deck to `work`. One large deck is in memory at a time, and their owners take turns. */
  open<Value>(
    { id, userId, bytes }: StoredDeck,
    work: (deck: Deck, json: Buffer) => Value | Promise<Value>,
  ): Promise<Value> {
    const parseAndWork = async (): Promise<Value> => {
      const { title, items: json } = await this.read(id)
      const items = await readStoredJson<Deck['items']>(json)
      await giveWay()
      return work({ title, items }, json)
    }
    return bytes > LIMITS.largeBodyBytes
      ? this.#byOwner.take(userId, () => this.#large.take(parseAndWork))
      : parseAndWork()
  }

  /** It is stored in pieces, and taken away again if one is refused. */
  async create(userId: string, { title, items, pictures }: DeckFile): Promise<{ id: string }> {
    const { decks } = this.#database.tables
    const deck = { id: randomId(), userId, revision: 0, bytes: 0 }
    await this.#database.transaction(async (transaction) => {
      const [owned] = await transaction.select({ size: count() }).from(decks).where(eq(decks.userId, userId))
      if (owned && owned.size >= LIMITS.decksPerUser) throw new RefusalError(TOO_MANY)
      await transaction.insert(decks).values({ ...deck, title, items: [], updatedAt: Date.now() })
    }, decksOf(userId))
    try {
      await this.#write(deck, { title, items: await this.#pictures.adopt(deck, items, pictures) }, 0)
      return { id: deck.id }
    } catch (fault) {
      await this.remove(deck)
      throw fault
    }
  }

  /** Refused unless `revision` is the stored one. The same save twice, as after a lost answer, is no conflict. */
  async save(stored: StoredDeck, deck: Deck & { revision: number }): Promise<{ revision: number } | Refusal> {
    const revision = deck.revision + 1
    const current = await this.ownedBy([stored.userId], stored.id)
    if (current?.revision === deck.revision && (await this.#write(current, deck, revision))) {
      await this.#pictures.sweep(stored.id, deck.items)
      return { revision }
    }
    const other = await this.read(stored.id)
    const isSame = other.title === deck.title && other.items.equals(await writeJsonList(deck.items))
    return isSame ? { revision: other.revision } : STALE
  }

  async remove({ id, userId }: Pick<StoredDeck, 'id' | 'userId'>): Promise<void> {
    const { decks } = this.#database.tables
    await this.#pictures.remove(id)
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
    await this.#database.query
      .update(decks)
      .set({ shareToken: null })
      .where(and(eq(decks.id, id), isNotNull(decks.shareToken)))
  }

  /** A `DeckFile` for `jsonResponse`. */
  toFile(stored: StoredDeck): Promise<object> {
    return this.open(stored, async ({ title, items }, json) => ({
      title,
      items: json,
      pictures: await this.#pictures.of(stored.id, items),
    }))
  }

  async *personalData(userId: string): AsyncGenerator<object> {
    for (const { id } of await this.list(userId)) {
      const deck = await this.ownedBy([userId], id)
      if (deck) yield await this.toFile(deck)
    }
  }

  async #find(where: SQL | undefined): Promise<StoredDeck | undefined> {
    const { decks } = this.#database.tables
    const { items: _, ...rest } = getTableColumns(decks)
    return (await this.#database.query.select(rest).from(decks).where(where))[0]
  }

  /** No deck grows too big for its export to be imported. False if it has been changed since it was `before`. */
  async #write(
    before: Pick<StoredDeck, 'id' | 'userId' | 'revision' | 'bytes'>,
    { title, items }: Deck,
    revision: number,
  ): Promise<boolean> {
    const { tables } = this.#database
    const { decks } = tables
    const json = await writeJsonList(items)
    const bytes = Buffer.byteLength(`{"title":${JSON.stringify(title)},"items":}`) + json.length
    await this.#pictures.gather(before, items, LIMITS.importBytes - WRAPPING_BYTES - bytes)
    const playable = await mapInPieces(items, ITEMS_AT_ONCE, (piece) => piece.filter((item) => !flawOf(item)))
    return this.#database.transaction(async (transaction) => {
      const changed = await transaction
        .update(decks)
        .set({
          title,
          items: textFor(decks.items, json),
          bytes,
          playable: playable.length,
          revision,
          updatedAt: Date.now(),
        })
        .where(and(eq(decks.id, before.id), eq(decks.revision, before.revision)))
        .returning({ id: decks.id })
      if (bytes > before.bytes) await checkAllowance(tables, transaction, before.userId)
      return changed.length > 0
    }, decksOf(before.userId))
  }
}
