import { eq } from 'drizzle-orm'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { Random } from '@/lib/arcade/game/random'
import type { MaterialOrder, Supplied } from '@/lib/arcade/game/supplier'
import { parse } from '@/lib/arcade/protocol/parse'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { Deck } from '@/lib/decks/deck'
import { phrase } from '@/lib/language/phrase'
import { ageNow } from '@/lib/players/age'
import type { Question } from '@/lib/questions/question'
import type { Source } from '@/lib/questions/source'
import { decksIn, partsOf } from '@/lib/questions/source-parts'
import { NO_DECK } from '@/lib/questions/sources/deck'
import { checkSource, isPersonal, readSource } from '@/lib/questions/sources/draw'
import { commonestFirst } from '@/lib/questions/sources/review'
import type { Pupil, Shelf } from '@/lib/questions/sources/shelf'
import { randomId } from '@/lib/random-id'
import type { Database } from '../db/database'
import type { Decks } from '../decks/decks'
import { mapInPieces } from '../pieces'
import type { AnswerRecord } from '../record/answer-record'
import { notesOf } from './notes'

/** Of each deck in a mix, so that six large ones need not be in memory together. */
const ITEMS_IN_MIX = 500

/** Draws the material of the games that have a supplier. */
export class Supplies {
  readonly #database: Database
  readonly #decks: Decks
  readonly #record: AnswerRecord

  constructor(database: Database, decks: Decks, record: AnswerRecord) {
    this.#record = record
    this.#database = database
    this.#decks = decks
  }

  /** A deck holds its answers, so it is drawn from only if one of `userIds` owns it. */
  async draw(
    { manifest, validator, supplier }: GameRules,
    order: MaterialOrder,
    userIds: string[],
  ): Promise<Supplied> {
    if (!supplier)
      return refusal('not-found', phrase('{game} needs no material.', { game: manifest.displayName }))
    const config = parse(validator.config, order.config, 'bad-settings')
    if (!config.ok) return config
    const deckId = supplier.deckId?.(config.value) ?? null
    const source =
      supplier.source?.(config.value) ?? (deckId === null ? null : ({ kind: 'deck', id: deckId } as const))
    const { query, tables } = this.#database
    const notes = supplier.takeNotes
      ? await notesOf(tables, query, manifest.name, order.playerIds.filter(Boolean))
      : []
    const material = await this.withShelf(source, { userIds, playerIds: order.playerIds }, (shelf) => {
      const deck = deckId === null ? null : (shelf.decks?.[deckId] ?? null)
      return supplier.draw({ ...shelf, config: config.value, deck, notes, date: Date.now() })
    })
    return isRefusal(material) ? material : { ok: true, material }
  }

  /** Refuses a topic that does not exist, and a deck that none of these users owns. */
  async check(source: Source, userIds: string[]): Promise<Refusal | undefined> {
    for (const id of decksIn(source))
      if (!(await this.#decks.ownedBy(userIds, id))) return refusal('bad-settings', NO_DECK.message)
    return checkSource(source)
  }

  /** Fetches what a source draws on, for these players, and with the decks of these users. */
  async withShelf<Value>(
    sent: Source | null,
    { userIds, playerIds }: { userIds: string[]; playerIds: string[] },
    draw: (shelf: Shelf) => Value,
  ): Promise<Value | Refusal> {
    const source = sent && readSource(sent)
    if (isRefusal(source)) return source
    const random = new Random(randomId(24))
    const shelf = {
      random,
      pupils: await this.#pupils(source, playerIds),
      missed: await this.#missed(source),
    }
    const decks: Record<string, Deck> = {}
    for (const id of decksIn(source)) {
      const stored = await this.#decks.ownedBy(userIds, id)
      if (!stored) return NO_DECK
      if (source?.kind === 'deck')
        return this.#decks.open(stored, (deck) => draw({ ...shelf, decks: { [id]: deck } }))
      decks[id] = await this.#decks.open(stored, ({ title, items }) => ({
        title,
        items: items.length > ITEMS_IN_MIX ? random.sample(items, ITEMS_IN_MIX) : items,
      }))
    }
    return draw({ ...shelf, decks })
  }

  /** For a game on one screen, where a player who is not the user's own is a stranger. */
  async drawForDevice(
    rules: GameRules,
    { config, playerIds }: MaterialOrder,
    userId: string,
  ): Promise<Supplied> {
    const { query, tables } = this.#database
    const { players } = tables
    const own = await query.select({ id: players.id }).from(players).where(eq(players.userId, userId))
    return this.draw(
      rules,
      { config, playerIds: playerIds.map((id) => (own.some((player) => player.id === id) ? id : '')) },
      [userId],
    )
  }

  async #pupils(source: Source | null, playerIds: string[]): Promise<Pupil[]> {
    if (!isPersonal(source)) return []
    const reviews = partsOf(source).some((part) => part.kind === 'review' && part.of === undefined)
    const { query, tables } = this.#database
    const { id, age, ageGivenAt } = tables.players
    return mapInPieces(playerIds, 1, async ([playerId = '']) => {
      const [player] = await query.select({ age, ageGivenAt }).from(tables.players).where(eq(id, playerId))
      const subjects = await this.#record.knowledgeOf(playerId)
      const positions = [...subjects].flatMap(([subject, { position }]) =>
        position ? [[subject, position]] : [],
      )
      const due = reviews ? await this.#record.dueFor(playerId, subjects.values(), Date.now()) : []
      return [
        { age: player ? ageNow(player, Date.now()) : null, positions: Object.fromEntries(positions), due },
      ]
    })
  }

  async #missed(source: Source | null): Promise<Record<string, Question[]>> {
    const missed = new Map<string, Question[]>()
    for (const id of partsOf(source).flatMap((part) => (part.kind === 'review' && part.of) || [])) {
      const lists = []
      for await (const list of this.#record.missedIn(id)) lists.push(list)
      missed.set(id, commonestFirst(lists))
    }
    return Object.fromEntries(missed)
  }
}
