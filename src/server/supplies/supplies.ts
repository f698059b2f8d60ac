import { eq } from 'drizzle-orm'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { Random } from '@/lib/arcade/game/random'
import type { MaterialOrder, Supplied } from '@/lib/arcade/game/supplier'
import { parse } from '@/lib/arcade/protocol/parse'
import { isRefusal, refusal } from '@/lib/arcade/protocol/refusal'
import type { Deck } from '@/lib/decks/deck'
import { randomId } from '@/lib/random-id'
import type { Database } from '../db/database'
import type { Decks } from '../decks/decks'
import { notesOf } from './notes'

const NO_DECK = refusal('not-found', 'That deck has been deleted, or is not yours. Pick another.')

/** Draws the material of the games that have a supplier. */
export class Supplies {
  readonly #database: Database
  readonly #decks: Decks

  constructor(database: Database, decks: Decks) {
    this.#database = database
    this.#decks = decks
  }

  /** A deck holds its answers, so it is drawn from only if one of `userIds` owns it. */
  async draw(
    { manifest, validator, supplier }: GameRules,
    order: MaterialOrder,
    userIds: string[],
  ): Promise<Supplied> {
    if (!supplier) return refusal('not-found', `${manifest.displayName} needs no material.`)
    const config = parse(validator.config, order.config, 'bad-settings')
    if (!config.ok) return config
    const deckId = supplier.deckId?.(config.value) ?? null
    const stored = deckId === null ? null : await this.#decks.ownedBy(userIds, deckId)
    if (stored === undefined) return NO_DECK
    const { query, tables } = this.#database
    const notes = supplier.takeNotes ? await notesOf(tables, query, manifest.name, order.playerIds) : []
    const drawFrom = (deck: Deck | null): unknown =>
      supplier.draw({ config: config.value, random: new Random(randomId(24)), deck, notes, date: Date.now() })
    const material = stored ? await this.#decks.open(stored, drawFrom) : drawFrom(null)
    return isRefusal(material) ? material : { ok: true, material }
  }

  /** For a game on one screen, where the players have to be the user's own. */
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
      { config, playerIds: playerIds.filter((id) => own.some((player) => player.id === id)) },
      [userId],
    )
  }
}
