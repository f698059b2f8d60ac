import type { ArcadeApi } from '@/lib/arcade/client/arcade-api'
import type { Deck, DeckSummary } from './deck'

/** `none` is for somebody who is no teacher, or has no colleague here. They are shown nothing of the library. */
export type LibraryAccess = 'none' | 'may-ask' | 'asked' | 'member'

export interface LibraryDeck extends DeckSummary {
  folder: string
  by: string
  /** It is the reader's own, or the reader is the arcade's owner. */
  mayRemove: boolean
}

export interface LibraryView {
  access: LibraryAccess
  folders: { name: string; size: number }[]
  decks: LibraryDeck[]
  hasMore: boolean
  /** The folder of each of the reader's own decks that is in the library, by its id. */
  filed: Record<string, string>
}

const entryPath = (id: string): string => `/api/library/${encodeURIComponent(id)}`

/** The routes for the library of decks. */
export class LibraryApi {
  readonly #api: ArcadeApi

  constructor(api: ArcadeApi) {
    this.#api = api
  }

  view(wanted: { search?: string; folder?: string } = {}): Promise<LibraryView> {
    return this.#api.call(`/api/library?${new URLSearchParams(wanted)}`)
  }

  askToJoin(): Promise<unknown> {
    return this.#api.call('/api/library', { method: 'POST' })
  }

  file(id: string, folder: string): Promise<unknown> {
    return this.#api.call(entryPath(id), { method: 'PUT', body: { folder } })
  }

  remove(id: string): Promise<unknown> {
    return this.#api.call(entryPath(id), { method: 'DELETE' })
  }

  preview(id: string): Promise<Deck> {
    return this.#api.call(entryPath(id))
  }

  copy(id: string): Promise<{ id: string }> {
    return this.#api.call(entryPath(id), { method: 'POST' })
  }
}
