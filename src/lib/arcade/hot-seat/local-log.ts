import { readStored, writeStored } from '@/lib/browser-storage'
import { randomId } from '@/lib/random-id'
import type { Entry } from '../engine/entry'
import type { Write } from '../runner/runner'
import type { GameRules } from '../game/manifest'
import { replay } from '../saved-games/replay'
import { createSession, type Session } from '../engine/session'
import { checkVersion } from '../game/versions'

/** A session as a browser keeps it: the entries of the current game, and what came before them. */
interface StoredLog {
  id: string
  version: number
  /** The latest settings, which outlive a change of rules. */
  config: object
  base: Session
  entries: Entry[]
}

export interface LogPlace {
  rules: GameRules
  /** Where in localStorage the session is kept. */
  storageKey: string
  /** Asks for one particular session: any other that is stored under the key is replaced. */
  id?: string
  /** Settings for a session that is not stored yet. */
  config?: object
}

const revisionOf = ({ base, entries }: StoredLog): number => base.revision + entries.length

/** A hot-seat session in localStorage, shared by the user's tabs. */
export class LocalLog {
  readonly #key: string
  readonly #version: number
  #log: StoredLog
  /** Whether storage holds this log; it does not where storage is full or forbidden. */
  isKept = false
  session: Session
  /** An unfinished game was found that today's rules cannot replay. It is kept under another key. */
  readonly wasOutdated: boolean

  constructor({ storageKey, rules, id, config }: LogPlace) {
    this.#key = storageKey
    this.#version = rules.validator.version
    const found = this.#read()
    const stored = id === undefined || found?.id === id ? found : null
    const replayed =
      stored && !checkVersion(rules, stored.version)
        ? replay(rules, stored.entries, { from: stored.base })
        : null
    this.wasOutdated = !replayed?.ok && stored?.entries[0]?.kind === 'start'
    if (stored && replayed?.ok) {
      this.#log = stored
      this.isKept = true
      this.session = replayed.session
    } else {
      if (this.wasOutdated) writeStored(`${storageKey}.set-aside`, stored)
      this.session = createSession(rules.validator, config ?? stored?.config)
      this.#log = {
        id: id ?? randomId(),
        version: this.#version,
        config: this.session.config,
        base: this.session,
        entries: [],
      }
    }
  }

  get id(): string {
    return this.#log.id
  }

  /** The game time at which a tab last had this revision running. */
  get time(): number {
    const clock = readStored(`${this.#key}.clock`)
    const [id, revision, time]: unknown[] = Array.isArray(clock) ? clock : []
    return id === this.id && revision === this.session.revision && typeof time === 'number'
      ? time
      : this.session.time
  }

  set time(time: number) {
    writeStored(`${this.#key}.clock`, [this.id, this.session.revision, time])
  }

  entriesFrom(revision: number, to = Infinity): Entry[] {
    const { base, entries } = this.#log
    return entries.slice(revision - base.revision - 1, to - base.revision)
  }

  /** False, with nothing written, if another tab got there first. */
  append(writes: readonly Write[]): boolean {
    const stored = this.isKept ? this.#read() : null
    if (stored && (stored.id !== this.id || revisionOf(stored) !== revisionOf(this.#log))) return false
    for (const { entry, session } of writes) {
      const log =
        entry.kind === 'start'
          ? { ...this.#log, version: this.#version, base: { ...this.session, play: null }, entries: [] }
          : this.#log
      this.#log = { ...log, config: session.config, entries: [...log.entries, entry] }
      this.session = session
    }
    this.isKept = writeStored(this.#key, this.#log)
    return true
  }

  #read(): StoredLog | null {
    // Only this class writes the key, and a log that it cannot replay is set aside.
    const stored = readStored(this.#key) as Partial<StoredLog> | null
    return stored?.base && Array.isArray(stored.entries) ? (stored as StoredLog) : null
  }
}
