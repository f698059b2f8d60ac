import { isRefusal, SERVER_ERROR, type Refusal, type RefusalCode } from '@/lib/arcade/protocol/refusal'
import type { Deck } from './deck'

const PAUSE_MS = 600
const RETRY_MS = 3000
const PASSING: RefusalCode[] = ['offline', 'not-stored', 'server-error']

export interface Draft {
  deck: Deck
  isSaved: boolean
  /** Why the latest save failed. */
  trouble: Refusal | null
}

type Save = (deck: Deck, revision: number) => Promise<{ revision: number }>

/** A deck being edited. It is saved after each pause, one save at a time. */
export class Autosave {
  draft: Draft
  readonly #save: Save
  readonly #listeners = new Set<() => void>()
  #revision: number
  /** A save that may or may not have arrived. It goes again as it was, or the next would look stale. */
  #unanswered: Deck | null = null
  #saving: Promise<boolean> | null = null
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor({ title, items, revision }: Deck & { revision: number }, save: Save) {
    this.draft = { deck: { title, items }, isSaved: true, trouble: null }
    this.#revision = revision
    this.#save = save
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  readonly edit = (change: (deck: Deck) => Partial<Deck>): void => {
    const { deck } = this.draft
    this.#set({ deck: { ...deck, ...change(deck) }, isSaved: false })
    this.#flushIn(PAUSE_MS)
  }

  /** Saves now. True if nothing is left unsaved. */
  flush(): Promise<boolean> {
    clearTimeout(this.#timer)
    return (this.#saving ??= this.#saveAll().finally(() => (this.#saving = null)))
  }

  async #saveAll(): Promise<boolean> {
    while (!this.draft.isSaved && this.draft.trouble?.code !== 'stale') {
      const deck = (this.#unanswered ??= this.draft.deck)
      try {
        this.#revision = (await this.#save(deck, this.#revision)).revision
        this.#unanswered = null
        this.#set({ isSaved: deck === this.draft.deck, trouble: null })
      } catch (error) {
        const trouble = isRefusal(error) ? error : SERVER_ERROR
        if (PASSING.includes(trouble.code)) this.#flushIn(RETRY_MS)
        else this.#unanswered = null
        this.#set({ trouble })
        break
      }
    }
    return this.draft.isSaved
  }

  #flushIn(ms: number): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => void this.flush(), ms)
  }

  #set(changes: Partial<Draft>): void {
    this.draft = { ...this.draft, ...changes }
    for (const listener of this.#listeners) listener()
  }
}
