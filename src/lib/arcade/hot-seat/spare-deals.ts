import { readStored, writeStored } from '@/lib/browser-storage'
import { phrase } from '@/lib/language/phrase'
import type { MaterialOrder, Supplied } from '../game/supplier'
import { refusal } from '../protocol/refusal'
import { OFFLINE } from '../client/request'

const DEALS_PER_SETTINGS = 3
const MOST_SETTINGS = 4
/** Saved games and waiting results share the browser's few megabytes. */
const MOST_CHARACTERS = 400_000

const NO_SPARE = refusal(
  'offline',
  phrase(
    'The arcade is not answering, and these settings need it. Use settings that you played with lately, or check the Wi-Fi.',
  ),
)

type Supply = (order: MaterialOrder) => Promise<Supplied>
type Shelf = [settings: string, deals: unknown[]]

const isShelf = (stored: unknown): stored is Shelf =>
  Array.isArray(stored) && typeof stored[0] === 'string' && Array.isArray(stored[1])

/** Material that is drawn ahead and kept in the browser, so that a game which needs some can start with no network. */
export class SpareDeals {
  readonly #storageKey: string
  readonly #fetch: Supply

  constructor(storageKey: string, fetch: Supply) {
    this.#storageKey = storageKey
    this.#fetch = fetch
  }

  /** Draws new spares for these settings. Resolves to whether there now are any. */
  async stock(order: MaterialOrder): Promise<boolean> {
    const drawn = await Promise.all(Array.from({ length: DEALS_PER_SETTINGS }, () => this.#fetch(order)))
    const deals = drawn.flatMap((supplied) => (supplied.ok ? [supplied.material] : []))
    // Any other refusal, such as for a deleted deck, also ends the old spares.
    if (drawn.every((supplied) => supplied.ok || supplied.code !== OFFLINE.code)) this.#keep(order, deals)
    return this.#dealsFor(order).length > 0
  }

  /** From the arcade if it answers, and otherwise each spare in turn. */
  readonly supply: Supply = async (order) => {
    const fresh = await this.#fetch(order)
    if (fresh.ok || fresh.code !== OFFLINE.code) return fresh
    const [material, ...others] = this.#dealsFor(order)
    if (material === undefined) return NO_SPARE
    this.#keep(order, [...others, material])
    return { ok: true, material }
  }

  #shelves(): Shelf[] {
    const stored = readStored(this.#storageKey)
    return Array.isArray(stored) ? stored.filter(isShelf) : []
  }

  #dealsFor({ config }: MaterialOrder): unknown[] {
    return this.#shelves().find(([settings]) => settings === JSON.stringify(config))?.[1] ?? []
  }

  #keep({ config }: MaterialOrder, deals: unknown[]): void {
    const own: Shelf = [JSON.stringify(config), [...deals]]
    while (own[1].length > 1 && JSON.stringify([own]).length > MOST_CHARACTERS) own[1].pop()
    const others = this.#shelves().filter(([settings]) => settings !== own[0])
    const shelves = JSON.stringify([own]).length > MOST_CHARACTERS ? others : [own, ...others]
    while (shelves.length > MOST_SETTINGS || JSON.stringify(shelves).length > MOST_CHARACTERS) shelves.pop()
    writeStored(this.#storageKey, shelves)
  }
}
