import { LIMITS } from '../protocol/limits'
import { refusal, type Refusal } from '../protocol/refusal'
import { nextTimer } from './absence'
import { advance, GAME_ERROR, type Recall } from './advance'
import { Bots } from './bots'
import { GameClock } from './clock'
import type { Action, Entry } from './entry'
import type { GameRules } from './manifest'
import { decide, type Actor, type Move } from './moves'
import { beforeStart, replay } from './replay'
import type { Seat } from './seat'
import { isClockRunning, type Session } from './session'
import { publicFaceOf, type PublicFace } from './view'

export type Answer = { ok: true; revision: number } | Refusal
export type Reply = (answer: Answer) => void

/** An accepted entry on its way to storage. */
export interface Write {
  entry: Entry
  session: Session
  /** The sender and the id that they gave the move. */
  moveKey: string | null
}

/** What a host needs from where it runs: a server's database, or a browser's storage. */
export interface HostSurroundings {
  /** Stores all of the writes or none. Only one call is under way at a time. */
  store(writes: readonly Write[]): Promise<void>
  /** The stored entries from this revision on. */
  readLog(from: number): Promise<Entry[]>
  /** Follows each successful `store`, after the movers have had their answers. */
  publish(): void
  reportFault(fault: unknown): void
}

export interface HostStart {
  session: Session
  /** Game time when the session was last running. */
  time: number
  /** The revisions of the latest moves that had ids, oldest first. */
  revisionsByMoveKey: Iterable<[string, number]>
}

interface Pending extends Write {
  view: PublicFace
  replies: Reply[]
}

const NOT_STORED = refusal('not-stored', 'That move could not be saved. Please try it again.')
const RETRY_MS = 1000

/** Runs one session in real time: takes moves, fires timers, plays bots, and shows nothing before it is stored. */
export class SessionHost {
  readonly rules: GameRules
  readonly #surroundings: HostSurroundings
  readonly #bots: Bots
  readonly #clock = new GameClock()
  readonly #answers = new Map<string, Answer | Pending>()
  /** The session with every accepted entry applied, stored or not. */
  #head: Session
  #stored: { session: Session; view: PublicFace }
  #waiting: Pending[] = []
  #writing: Promise<void> | null = null
  #alarm: { due: number; handle: ReturnType<typeof setTimeout> } | null = null
  #suspended = false

  constructor(rules: GameRules, start: HostStart, surroundings: HostSurroundings) {
    this.rules = rules
    this.#surroundings = surroundings
    this.#bots = new Bots(rules)
    this.#head = start.session
    this.#stored = { session: start.session, view: publicFaceOf(rules, start.session) }
    for (const [key, revision] of start.revisionsByMoveKey) this.#answers.set(key, { ok: true, revision })
    this.#runClockFrom(Math.max(start.time, start.session.time))
    this.#lookAhead()
  }

  /** The session as stored, which is all that anybody may be shown. */
  get session(): Session {
    return this.#stored.session
  }

  get publicView(): PublicFace {
    return this.#stored.view
  }

  /** The seats after every accepted entry, while a game is being played. */
  get liveSeats(): readonly Seat[] | undefined {
    return this.#head.phase === 'playing' ? this.#head.play?.seats : undefined
  }

  now(): number {
    return this.#clock.now()
  }

  submit(move: Move, actor: Actor, reply: Reply): void {
    if (move.type === 'UNDO')
      void this.#recallGame().then((recall) => this.#submit(move, actor, reply, recall))
    else this.#submit(move, actor, reply)
  }

  /** Tells the game that players went away, came back, left, joined or changed hands. */
  changeSeats(seats: readonly Seat[]): void {
    this.#accept({ kind: 'seats', seats }, this.#fireDueTimers())
  }

  /** Stops the clock, the timers and the bots, until `resume`. */
  suspend(): void {
    this.#suspended = true
    this.#runClockFrom(this.now())
  }

  resume(): void {
    if (!this.#suspended) return
    this.#suspended = false
    this.#runClockFrom(this.now())
    this.#setAlarm()
  }

  /** Resolves when no accepted entry is left unstored. */
  async settled(): Promise<void> {
    while (this.#writing) await this.#writing
  }

  #submit(move: Move, actor: Actor, reply: Reply, recall?: Recall): void {
    const moveKey = move.id === undefined ? null : `${actor.id}:${move.id}`
    const earlier = moveKey === null ? undefined : this.#answers.get(moveKey)
    if (earlier) return 'replies' in earlier ? void earlier.replies.push(reply) : reply(earlier)

    const now = this.#fireDueTimers()
    const action = decide({ rules: this.rules, session: this.#head, move, actor, now })
    const outcome = 'ok' in action ? action : this.#accept(action, now, moveKey, recall)
    if (moveKey !== null) this.#remember(moveKey, outcome)
    if ('replies' in outcome) outcome.replies.push(reply)
    else reply(outcome)
  }

  #remember(moveKey: string, answer: Answer | Pending): void {
    this.#answers.set(moveKey, answer)
    // Forgetting in bulk keeps the cost of a move flat.
    if (this.#answers.size < 2 * LIMITS.rememberedMoveIds) return
    for (const key of [...this.#answers.keys()].slice(0, LIMITS.rememberedMoveIds)) this.#answers.delete(key)
  }

  async #recallGame(): Promise<Recall | undefined> {
    const startedAt = this.#head.play?.startedAt
    if (startedAt === undefined) return undefined
    try {
      await this.settled()
      const game = replay(
        this.rules,
        await this.#surroundings.readLog(startedAt),
        beforeStart(this.rules, startedAt),
      )
      return game.ok ? (revision) => game.history[revision - startedAt + 1] : undefined
    } catch (fault) {
      this.#surroundings.reportFault(fault)
    }
  }

  #accept(action: Action, at: number, moveKey: string | null = null, recall?: Recall): Pending | Refusal {
    const next = advance(this.rules, this.#head, { ...action, at }, recall)
    if (next.fault !== undefined) this.#surroundings.reportFault(next.fault)
    if (!next.ok) return refusal(next.code, next.message)
    const { entry, session } = next
    // A state that cannot be shown must not be stored, or the room would be stuck on it.
    const view = this.#guarded(() => publicFaceOf(this.rules, session))
    if (!view) return GAME_ERROR

    this.#head = session
    const clockJumps = entry.kind === 'start' || entry.kind === 'undo'
    if (clockJumps || this.#clock.running !== isClockRunning(session)) this.#runClockFrom(entry.at)
    const pending: Pending = { entry, session, moveKey, view, replies: [] }
    this.#waiting.push(pending)
    this.#lookAhead()
    if (!this.#writing) this.#write()
    return pending
  }

  #write(): void {
    const batch = this.#waiting
    this.#waiting = []
    this.#writing = this.#surroundings.store(batch).then(
      () => this.#confirm(batch),
      (fault: unknown) => this.#fallBack(batch, fault),
    )
  }

  #confirm(batch: Pending[]): void {
    this.#writing = null
    for (const { session, view, moveKey, replies } of batch) {
      this.#stored = { session, view }
      const answer: Answer = { ok: true, revision: session.revision }
      if (moveKey !== null) this.#answers.set(moveKey, answer)
      for (const reply of replies) reply(answer)
    }
    this.#guarded(() => this.#surroundings.publish())
    if (this.#waiting.length > 0 && !this.#writing) this.#write()
  }

  #fallBack(batch: Pending[], fault: unknown): void {
    this.#surroundings.reportFault(fault)
    const lost = [...batch, ...this.#waiting]
    this.#writing = null
    this.#waiting = []
    this.#head = this.#stored.session
    // Time in which no move can be stored is not held against the players.
    this.#runClockFrom(Math.max(this.#head.time, (lost[0]?.entry.at ?? 0) - RETRY_MS))
    this.#lookAhead()
    for (const { moveKey, replies } of lost) {
      if (moveKey !== null) this.#answers.delete(moveKey)
      for (const reply of replies) reply(NOT_STORED)
    }
  }

  #guarded<Value>(work: () => Value): Value | undefined {
    try {
      return work()
    } catch (fault) {
      this.#surroundings.reportFault(fault)
    }
  }

  #runClockFrom(time: number): void {
    this.#clock.set(time, !this.#suspended && isClockRunning(this.#head))
    clearTimeout(this.#alarm?.handle)
    this.#alarm = null
  }

  #timerDue(): number {
    const { phase, play } = this.#head
    return (phase === 'playing' && play && nextTimer(play)?.due) || Infinity
  }

  /** Returns the time up to which timers have fired. */
  #fireDueTimers(): number {
    const now = this.now()
    for (let due = this.#timerDue(); due <= now; due = this.#timerDue()) {
      if ('ok' in this.#accept({ kind: 'timer' }, due)) break
    }
    return this.#clock.running ? now : this.now()
  }

  #lookAhead(): void {
    this.#guarded(() => this.#bots.observe(this.#head, this.now()))
    this.#setAlarm()
  }

  #setAlarm(shortestWait = 0): void {
    const due = Math.min(this.#timerDue(), this.#bots.next()?.due ?? Infinity)
    // An alarm that rings early only sets the next one, which is cheaper than moving it on every move.
    if (!this.#clock.running || due === Infinity || (this.#alarm && this.#alarm.due <= due)) return
    clearTimeout(this.#alarm?.handle)
    this.#alarm = { due, handle: setTimeout(() => this.#ring(), Math.max(shortestWait, due - this.now())) }
  }

  #ring(): void {
    this.#alarm = null
    const now = this.#fireDueTimers()
    const plan = this.#bots.next()
    if (plan && plan.due <= now) {
      this.#bots.forget(plan)
      if ('ok' in this.#accept(plan.action, now)) this.#lookAhead()
    }
    this.#setAlarm(this.#timerDue() <= now ? RETRY_MS : 0)
  }
}
