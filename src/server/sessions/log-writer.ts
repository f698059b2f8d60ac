import type { Database, EntryRow, Work } from '../db/database'

interface Append {
  rows: EntryRow[]
  also: Work[]
  resolve(): void
  reject(fault: unknown): void
}

/** Commits all the rooms' entries from one turn of the event loop in one transaction. */
export class LogWriter {
  readonly #database: Database
  #waiting: Append[] = []

  constructor(database: Database) {
    this.#database = database
  }

  append(rows: EntryRow[], also: Work[]): Promise<void> {
    if (this.#waiting.length === 0) setImmediate(() => void this.#commit(this.#waiting.splice(0)))
    return new Promise((resolve, reject) => this.#waiting.push({ rows, also, resolve, reject }))
  }

  async #commit(appends: Append[]): Promise<void> {
    try {
      await this.#database.appendEntries(
        appends.flatMap(({ rows }) => rows),
        appends.flatMap(({ also }) => also),
      )
      for (const { resolve } of appends) resolve()
    } catch (fault) {
      // One room's bad write must not cost the others their moves.
      if (appends.length > 1) for (const append of appends) await this.#commit([append])
      else appends[0]?.reject(fault)
    }
  }
}
