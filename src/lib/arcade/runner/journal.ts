import { phrase } from '@/lib/language/phrase'
import { inSlices } from '@/lib/slices'
import { LIMITS } from '../protocol/limits'
import { isRefusal, refusal, type Refusal } from '../protocol/refusal'
import type { Entry } from '../engine/entry'
import type { GameRules } from '../game/manifest'
import { beforeStart, replaying, undoTargets } from '../saved-games/replay'
import type { Play, Session } from '../engine/session'
import type { MaterialOrder, Supplied } from '../game/supplier'
import type { Think } from './thinking'
import { UndoPoints } from '../engine/undo-points'
import { publicFaceOf, type PublicFace } from '../engine/view'

export type Answer = { ok: true; revision: number } | Refusal
export type Reply = (answer: Answer) => void

export interface Logged {
  entry: Entry
  /** The sender and the id that they gave the move. */
  moveKey: string | null
}

/** An accepted entry on its way to storage. */
export interface Write extends Logged {
  session: Session
}

export interface Pending extends Write {
  view: PublicFace
  replies: Reply[]
  /** Judges the move afresh, if another runner stores an entry first. Timers and bots come round again by themselves. */
  redo?(reply: Reply): void
}

/** What a runner needs from where it runs: a server's database, or a browser's storage. */
export interface RunnerPlatform {
  /**
   * Stores all of the writes or none. Only one call is under way at a time.
   * It rejects with `OVERTAKEN` if another runner has stored one of these revisions.
   */
  store(writes: readonly Write[]): Promise<void>
  /** The stored entries from one revision up to another, both included. */
  readLog(from: number, to: number): Promise<Entry[]>
  /** Those from this revision on, with their move keys. It is given where other runners may write to the same log. */
  readShared?(from: number): Promise<Logged[]>
  /** Draws a game's material. A deck has to belong to one of `lenders`: who starts the game, and who picked the deck. */
  supply(order: MaterialOrder, lenders: string[]): Promise<Supplied>
  /** The name that people know a game by. */
  nameOf?(game: string): string | undefined
  /** Without it, a bot that searches does so on the runner's own thread. */
  think?: Think
  /** Follows each change of the stored session, after the movers have had their answers. */
  publish(entries: readonly Entry[]): void
  reportFault(fault: unknown): void
}

export interface JournalStart {
  session: Session
  /** The revisions of the latest moves that had ids, oldest first. */
  revisionsByMoveKey: Iterable<[string, number]>
  /** Those that were passed on the way to `session`. */
  undoPoints?: UndoPoints
}

/** Told when the head has been put back to the stored session. */
interface Rewinds {
  /** These entries could not be stored. */
  onLost(entries: Entry[]): void
  /** Another runner stored these. */
  onNews(entries: Entry[]): void
}

export const OVERTAKEN: Refusal = refusal('stale', phrase('Another runner moved first.'))
export const NOT_STORED: Refusal = refusal(
  'not-stored',
  phrase('The arcade cannot save just now, so nothing was changed. Please try again.'),
)

/** A session's log in the making: entries that are accepted, then stored, then answered, each id once. */
export class Journal {
  /** The session with every accepted entry applied, stored or not. */
  head: Session
  /** The session as stored, which is all that anybody may be shown. */
  stored: { session: Session; view: PublicFace }
  readonly undoPoints: UndoPoints

  readonly #rules: GameRules
  readonly #platform: RunnerPlatform
  readonly #rewinds: Rewinds
  readonly #answers = new Map<string, number | Refusal | Pending>()
  #waiting: Pending[] = []
  /** Null unless the log is to be read again. */
  #afterCatchUp: (() => void)[] | null = null
  #busy: Promise<void> | null = null

  constructor(rules: GameRules, start: JournalStart, platform: RunnerPlatform, rewinds: Rewinds) {
    this.#rules = rules
    this.#platform = platform
    this.#rewinds = rewinds
    this.head = start.session
    this.undoPoints = start.undoPoints ?? new UndoPoints()
    this.stored = { session: start.session, view: publicFaceOf(rules, start.session) }
    for (const [key, revision] of start.revisionsByMoveKey) this.#answers.set(key, revision)
  }

  append(pending: Pending): void {
    this.undoPoints.note(this.head, pending.session)
    this.head = pending.session
    this.#waiting.push(pending)
    if (pending.moveKey !== null) this.remember(pending.moveKey, pending)
    this.#work()
  }

  remember(moveKey: string, answer: number | Refusal | Pending): void {
    this.#answers.set(moveKey, answer)
    // Forgetting in bulk keeps the cost of a move flat.
    if (this.#answers.size < 2 * LIMITS.rememberedMoveIds) return
    for (const key of [...this.#answers.keys()].slice(0, LIMITS.rememberedMoveIds)) this.#answers.delete(key)
  }

  /** Gives a move that was seen before its first answer. False if it is new. */
  answerAgain(moveKey: string, reply: Reply): boolean {
    const earlier = this.#answers.get(moveKey)
    if (earlier === undefined) return false
    if (typeof earlier === 'number') reply({ ok: true, revision: earlier })
    else if ('replies' in earlier) earlier.replies.push(reply)
    else reply(earlier)
    return true
  }

  /** Takes in what other runners have stored, then calls back. */
  catchUp(then: () => void = () => {}): void {
    ;(this.#afterCatchUp ??= []).push(then)
    this.#work()
  }

  /** Resolves when no accepted entry is left unstored. */
  async settled(): Promise<void> {
    while (this.#busy) await this.#busy
  }

  /** The session at a stored revision of this game. If it is not at hand, the game is replayed up to it, in slices. */
  async recall(play: Play, revision: number): Promise<Session> {
    const known = this.undoPoints.at(revision)
    if (known) return known
    const log = await this.#platform.readLog(play.startedAt, revision)
    const replayed = await inSlices(
      replaying(this.#rules, log, {
        from: beforeStart(this.#rules, play.startedAt),
        onApplied: ({ session }, before) => {
          if (session.play?.undoTo === before.revision) this.undoPoints.keep(before, play)
        },
      }),
    )
    if (!replayed.ok) throw new Error(`The stored game cannot be replayed: ${replayed.message}`)
    this.undoPoints.keep(replayed.session, play)
    return replayed.session
  }

  #work(): void {
    if (this.#busy) return
    if (this.#afterCatchUp) {
      const callbacks = this.#afterCatchUp
      this.#afterCatchUp = null
      this.#busy = this.#takeInNews().then(
        () => this.#goOn(callbacks),
        (fault: unknown) => this.#fallBack([], fault, callbacks),
      )
    } else if (this.#waiting.length > 0) {
      const batch = this.#waiting
      this.#waiting = []
      this.#busy = this.#platform.store(batch).then(
        () => this.#confirm(batch),
        (fault: unknown) => this.#fallBack(batch, fault),
      )
    }
  }

  #goOn(callbacks: (() => void)[] = []): void {
    for (const callback of callbacks) callback()
    this.#busy = null
    this.#work()
  }

  #publish(entries: Entry[]): void {
    try {
      this.#platform.publish(entries)
    } catch (fault) {
      this.#platform.reportFault(fault)
    }
  }

  #confirm(batch: Pending[]): void {
    for (const { session, view, moveKey, replies } of batch) {
      const { revision } = session
      this.stored = { session, view }
      if (moveKey !== null) this.#answers.set(moveKey, revision)
      for (const reply of replies) reply({ ok: true, revision })
    }
    this.#publish(batch.map(({ entry }) => entry))
    this.#goOn()
  }

  /** Drops every entry that is not stored, and returns them. */
  #rewind(): Pending[] {
    const dropped = this.#waiting
    this.#waiting = []
    this.head = this.stored.session
    this.undoPoints.forgetAfter(this.head.revision)
    for (const { moveKey } of dropped) if (moveKey !== null) this.#answers.delete(moveKey)
    return dropped
  }

  #fallBack(batch: Pending[], fault: unknown, callbacks?: (() => void)[]): void {
    this.#waiting = [...batch, ...this.#waiting]
    if (isRefusal(fault) && fault.code === OVERTAKEN.code && this.#platform.readShared) {
      this.#afterCatchUp ??= []
    } else {
      this.#platform.reportFault(fault)
      const lost = this.#rewind()
      if (lost.length > 0) this.#rewinds.onLost(lost.map(({ entry }) => entry))
      for (const { replies } of lost) for (const reply of replies) reply(NOT_STORED)
    }
    this.#goOn(callbacks)
  }

  async #takeInNews(): Promise<void> {
    const before = this.stored.session
    const news = (await this.#platform.readShared?.(before.revision + 1)) ?? []
    if (news.length === 0) return
    const entries = news.map(({ entry }) => entry)
    const earlier = new Map<number, Session>()
    for (const revision of undoTargets(entries, before.revision).keys())
      if (revision < before.revision && before.play)
        earlier.set(revision, await this.recall(before.play, revision))
    const passed = new UndoPoints()
    const replayed = await inSlices(
      replaying(this.#rules, entries, {
        from: before,
        earlier,
        onApplied: ({ session }, previous) => passed.note(previous, session),
      }),
    )
    if (!replayed.ok) throw new Error(`Another server's entry cannot be replayed: ${replayed.message}`)

    const { session } = replayed
    const overtaken = this.#rewind()
    this.stored = { session, view: publicFaceOf(this.#rules, session) }
    this.head = session
    const point = passed.at(session.play?.undoTo ?? -1)
    if (point && session.play) this.undoPoints.keep(point, session.play)
    news.forEach(
      ({ moveKey }, index) => moveKey !== null && this.remember(moveKey, before.revision + 1 + index),
    )
    this.#rewinds.onNews(entries)
    this.#publish(entries)
    for (const { redo, replies } of overtaken) for (const reply of replies) redo?.(reply)
  }
}
