import type { ArcadeApi } from '@/lib/arcade/client/arcade-api'
import { LIMITS, tooLarge } from '@/lib/arcade/protocol/limits'
import { refusal, RefusalError } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Deck, DeckFile, OwnDeck } from './deck'
import type { CardOptions, DeckReading } from './reading'

const SHRINK_IT = phrase('Sounds and pictures take the most room, so export it without them, or in parts.')

const deckPath = (id: string): string => `/api/decks/${encodeURIComponent(id)}`
const sharedPath = (token: string): string => `/api/shared-decks/${encodeURIComponent(token)}`

/** The routes for decks. */
export class DeckApi {
  readonly #api: ArcadeApi

  constructor(api: ArcadeApi) {
    this.#api = api
  }

  async read(file: Blob, options: CardOptions = {}): Promise<DeckReading> {
    if (file.size > LIMITS.importBytes) {
      const { code, message } = tooLarge(LIMITS.importBytes)
      throw new RefusalError(refusal(code, `${message} ${SHRINK_IT}`))
    }
    const given = Object.entries(options).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, String(value)]],
    )
    return this.#api.call(`/api/deck-readings?${new URLSearchParams(given)}`, { body: file })
  }

  create({ title, items, pictures }: DeckFile): Promise<{ id: string }> {
    return this.#api.call('/api/decks', { body: { title, items, pictures } })
  }

  open(id: string): Promise<OwnDeck> {
    return this.#api.call(deckPath(id))
  }

  save(id: string, { title, items }: Deck, revision: number): Promise<{ revision: number }> {
    return this.#api.call(deckPath(id), { method: 'PUT', body: { title, items, revision } })
  }

  remove(id: string): Promise<unknown> {
    return this.#api.call(deckPath(id), { method: 'DELETE' })
  }

  copy(id: string): Promise<{ id: string }> {
    return this.#api.call(`${deckPath(id)}/copy`, { method: 'POST' })
  }

  export(id: string): Promise<DeckFile> {
    return this.#api.call(`${deckPath(id)}/export`)
  }

  addPicture(id: string, picture: Blob): Promise<{ id: string }> {
    return this.#api.call(`${deckPath(id)}/pictures`, { body: picture })
  }

  /** Returns the link, or null once it is off. */
  async setShared(id: string, isShared: boolean): Promise<string | null> {
    await this.#api.call(`${deckPath(id)}/share`, { method: isShared ? 'PUT' : 'DELETE' })
    return (await this.open(id)).shareUrl
  }

  preview(token: string): Promise<Deck> {
    return this.#api.call(sharedPath(token))
  }

  copyShared(token: string): Promise<{ id: string }> {
    return this.#api.call(sharedPath(token), { method: 'POST' })
  }
}
