import { OVERTAKEN } from '@/lib/arcade/runner/journal'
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

  readonly #drain = (): void => {
    const appends = this.#waiting
    this.#waiting = []
    const committing = this.#commit(appends)
    if (committing) void committing.then(this.#goOn)
    else this.#goOn()
  }

  readonly #goOn = (): void => {
    this.#isBusy = this.#waiting.length > 0
    if (this.#isBusy) setImmediate(this.#drain)
  }

  // Not async: Next tracks every promise in the process, and the usual commit needs none.
  #commit(appends: Append[]): Promise<unknown> | undefined {
    const only = appends.length === 1 ? appends[0] : undefined
    const rows = only?.rows ?? appends.flatMap((append) => append.rows)
    const began = performance.now()
    const succeed = (): undefined => {
      this.#counts.commits++
      this.#counts.entries += rows.length
      this.#counts.commitSeconds += (performance.now() - began) / 1000
      for (const { resolve } of appends) resolve()
    }
    try {
      const storing = this.#database.appendEntries(rows, only?.also ?? appends.flatMap(({ also }) => also))
      return storing ? storing.then(succeed, (fault: unknown) => this.#fail(appends, fault)) : succeed()
    } catch (fault) {
      return this.#fail(appends, fault)
    }
  }

  #fail(appends: Append[], fault: unknown): Promise<unknown> | undefined {
    this.#counts.failedCommits++
    // One room's lost race or bad write must not cost the others their moves.
    if (appends.length > 1 && !isOutage(fault))
      return Promise.all(appends.map((append) => this.#commit([append])))
    for (const { reject } of appends) reject(isDuplicate(fault) ? OVERTAKEN : fault)
  }
}
