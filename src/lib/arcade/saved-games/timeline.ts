import type { Applied } from '../engine/advance'
import type { Entry } from '../engine/entry'
import type { GameRules } from '../game/manifest'
import { replay } from './replay'
import type { Session } from '../engine/session'

const MOST_KEPT = 100
const SHORTEST_GAP = 20

/** Every point of one game, in bounded memory: some sessions are kept, and the others are replayed from those. */
export class Timeline {
  /** By entry: the game time after it, and whether the game was over. */
  readonly points: { kind: Entry['kind']; time: number; isOver: boolean }[] = []
  readonly #rules: GameRules
  readonly #gap: number
  readonly #entries: Entry[] = []
  readonly #kept: Session[] = []
  #latest: Session | undefined

  constructor(rules: GameRules, length: number) {
    this.#rules = rules
    this.#gap = Math.max(SHORTEST_GAP, Math.ceil(length / MOST_KEPT))
  }

  /** Is given each step of the game's replay. */
  readonly note = ({ entry, session }: Applied): void => {
    // An undo reaches back past the sessions that are kept, so it is never replayed.
    if (this.#entries.length % this.#gap === 0 || entry.kind === 'undo') this.#kept.push(session)
    this.#entries.push(entry)
    this.points.push({ kind: entry.kind, time: session.time, isOver: Boolean(session.play?.result) })
    this.#latest = session
  }

  /** The session after so many entries, from 1. */
  after(count: number): Session {
    const kept = this.#kept.findLast(({ revision }) => revision <= count)
    const latest = this.#latest
    const from = kept && latest && latest.revision <= count && latest.revision > kept.revision ? latest : kept
    const replayed = from && replay(this.#rules, this.#entries.slice(from.revision, count), { from })
    if (!replayed?.ok) throw new Error(`The game has no entry ${count}.`)
    return (this.#latest = replayed.session)
  }
}
