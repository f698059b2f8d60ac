import { OVERTAKEN } from '@/lib/arcade/engine/journal'
import { isDuplicate, isOutage, type Database, type EntryRow, type Work } from '../db/database'
import type { Metrics } from '../metrics'

interface Append {
  rows: EntryRow[]
  also: readonly Work[]
  resolve(): void
  reject(fault: unknown): void
}

/** Commits all the rooms' waiting entries in one transaction: those of this turn of the event loop, or since the last began. */
export class LogWriter {
  readonly #database: Database
  readonly #counts: Metrics['counts']
  #waiting: Append[] = []
  #isBusy = false

  constructor(database: Database, { counts }: Metrics) {
    this.#database = database
    this.#counts = counts
  }

  append(rows: EntryRow[], also: readonly Work[]): Promise<void> {
    if (!this.#isBusy) setImmediate(this.#drain)
    this.#isBusy = true
    return new Promise((resolve, reject) => this.#waiting.push({ rows, also, resolve, reject }))
  }

  readonly #drain = async (): Promise<void> => {
    const appends = this.#waiting
    this.#waiting = []
    await this.#commit(appends)
    this.#isBusy = this.#waiting.length > 0
    if (this.#isBusy) setImmediate(this.#drain)
  }

  async #commit(appends: Append[]): Promise<void> {
    const only = appends.length === 1 ? appends[0] : undefined
    const rows = only?.rows ?? appends.flatMap((append) => append.rows)
    const counts = this.#counts
    const began = performance.now()
    try {
      await this.#database.appendEntries(rows, only?.also ?? appends.flatMap(({ also }) => also))
      counts.commits++
      counts.entries += rows.length
      counts.commitSeconds += (performance.now() - began) / 1000
      for (const { resolve } of appends) resolve()
    } catch (fault) {
      counts.failedCommits++
      if (only || isOutage(fault))
        for (const { reject } of appends) reject(isDuplicate(fault) ? OVERTAKEN : fault)
      // One room's lost race or bad write must not cost the others their moves.
      else await Promise.all(appends.map((append) => this.#commit([append])))
    }
  }
}
