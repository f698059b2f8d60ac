import { giveWay, inSlices } from '@/lib/slices'
import { steadyNow } from '@/lib/steady-time'
import { diff } from '../protocol/patch'
import { isRefusal, refusal, type Refusal } from '../protocol/refusal'
import { nextTimer } from '../engine/absence'
import { advance, GAME_ERROR } from '../engine/advance'
import { Bots } from './bots'
import { configForAge } from '../engine/by-age'
import { GameClock } from '../engine/clock'
import type { Action, Entry } from '../engine/entry'
import {
  Journal,
  NOT_STORED,
  type RunnerPlatform,
  type JournalStart,
  type Pending,
  type Reply,
} from './journal'
import { load, type Loaded } from '../saved-games/loading'
import type { GameRules } from '../game/manifest'
import { decide, type Actor, type Loading, type Move } from '../engine/moves'
import { isSupplied } from '../game/validator'
import { pinOf } from '../game/versions'
import type { Seat } from '../game/seat'
import { isClockRunning, type Session } from '../engine/session'
import { publicFaceOf, type PublicFace } from '../engine/view'

export type { Answer, Reply, Write } from './journal'

export interface RunnerStart extends JournalStart {
  /** Game time when the session was last running. */
  time: number
}

/** What had to be fetched before a move could be applied. */
type Fetched = { ok: true; drawn?: { config: object; material: unknown }; past?: Session } | Loaded

/** An action with the earlier session that it needs, or the slow work that has to come first. */
type Readiness = { action: Action; past?: Session } | { fetch(): Promise<Fetched | Refusal> }

const RETRY_MS = 1000

const setsClock = ({ kind }: Entry): boolean => kind === 'start' || kind === 'undo'

/** Runs one session in real time: takes moves, fires timers, plays bots, and shows nothing before it is stored. */
export class SessionRunner {
  readonly rules: GameRules
  readonly #platform: RunnerPlatform
  readonly #journal: Journal
  readonly #bots: Bots
  readonly #clock = new GameClock(steadyNow)
  #alarm: { due: number; handle: ReturnType<typeof setTimeout> } | null = null
  #suspended = false
  /** Slow work is done for one move at a time, and the others are judged afresh after it. */
  #fetching: Promise<unknown> | null = null

  constructor(rules: GameRules, start: RunnerStart, platform: RunnerPlatform) {
    this.rules = rules
    this.#platform = platform
    const { think, reportFault } = platform
    this.#bots = new Bots(rules, undefined, think && { think, reportFault, onPlan: () => this.#setAlarm() })
    this.#journal = new Journal(rules, start, platform, {
      onLost: (entries) => this.#onLost(entries),
      onNews: (entries) => this.#onNews(entries),
    })
    this.#runClockFrom(Math.max(start.time, start.session.time))
    this.#lookAhead()
  }

  /** The session as stored, which is all that anybody may be shown. */
  get session(): Session {
    return this.#journal.stored.session
  }

  get publicView(): PublicFace {
    return this.#journal.stored.view
  }

  /** The seats after every accepted entry, while a game is being played. */
  get liveSeats(): readonly Seat[] | undefined {
    const { phase, play } = this.#journal.head
    return phase === 'playing' ? play?.seats : undefined
  }

  /** In game time, until the next timer fires. */
  get msToTimer(): number {
    return this.#timerDue() - this.now()
  }

  now(): number {
    return this.#clock.now()
  }

  /** `isCaughtUp` says that the log has just been read, so a refusal is not for want of another runner's entries. */
  submit(move: Move, actor: Actor, reply: Reply, isCaughtUp = !this.#platform.readShared): void {
    this.#judge(move, actor, reply, isCaughtUp)
  }

  /** Tells the game that players went away, came back, left, joined or changed hands. */
  changeSeats(seats: readonly Seat[]): void {
    this.#accept({ kind: 'seats', seats }, this.#fireDueTimers())
  }

  /** Moves the settings to those for players of this age, unless somebody has picked some. */
  suitAge(age: number | undefined): void {
    const config = this.#guarded(() => configForAge(this.rules, this.#journal.head, age))
    if (config) this.#accept({ kind: 'config', config, isForAge: true, ...pinOf(this.rules) }, this.now())
  }

  /** Takes in the entries that other runners have stored. */
  catchUp(): Promise<void> {
    return new Promise((resolve) => this.#journal.catchUp(resolve))
  }

  /** Follows another runner's clock, if that is ahead at the same revision. */
  keepPace(revision: number, time: number): void {
    if (revision !== this.#journal.head.revision || time <= this.now()) return
    this.#runClockFrom(time)
    this.#setAlarm()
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
  settled(): Promise<void> {
    return this.#journal.settled()
  }

  #judge(move: Move, actor: Actor, reply: Reply, isCaughtUp: boolean, fetched?: Fetched): void {
    const journal = this.#journal
    const moveKey = move.id === undefined ? null : `${actor.id}:${move.id}`
    if (moveKey !== null && journal.answerAgain(moveKey, reply)) return

    const now = this.#fireDueTimers()
    const action = decide({ rules: this.rules, session: journal.head, move, actor, now })
    const ready = 'ok' in action ? action : this.#readiness(action, actor, fetched)
    if ('fetch' in ready)
      return this.#fetch(ready.fetch, reply, (got) => this.#judge(move, actor, reply, isCaughtUp, got))
    if (!('ok' in ready) && ready.action.kind === 'start' && journal.head.phase === 'playing')
      this.#accept({ kind: 'setup' }, now)
    const outcome = 'ok' in ready ? ready : this.#accept(ready.action, now, moveKey, ready.past)
    if ('replies' in outcome) {
      outcome.replies.push(reply)
      outcome.redo = (waiting) => this.submit(move, actor, waiting, true)
    } else if (isCaughtUp || outcome.code === GAME_ERROR.code) {
      if (moveKey !== null) journal.remember(moveKey, outcome)
      reply(outcome)
    } else journal.catchUp(() => this.submit(move, actor, reply, true))
  }

  #readiness(action: Action | Loading, actor: Actor, fetched?: Fetched): Readiness {
    const { revision, play, deckChosenBy } = this.#journal.head
    if (action.kind === 'loading') {
      if (fetched && 'start' in fetched) return { action: fetched.start, past: fetched.past }
      return { fetch: () => inSlices(load(this.rules, action, this.#platform.nameOf)) }
    }
    if (action.kind === 'undo' && play) {
      const to = revision - action.steps
      const past = fetched?.past?.revision === to ? fetched.past : this.#journal.undoPoints.at(to)
      if (past) return { action, past }
      return {
        fetch: () =>
          this.settled().then(async () => ({ ok: true, past: await this.#journal.recall(play, to) })),
      }
    }
    if (action.kind !== 'start' || !isSupplied(this.rules.validator, action.config)) return { action }
    const { config, seats } = action
    const drawn = fetched && 'drawn' in fetched ? fetched.drawn : undefined
    // The settings can change while the material is on its way, and then it is drawn again.
    if (drawn && diff(drawn.config, config) === undefined)
      return { action: { ...action, material: drawn.material } }
    const playerIds = seats.filter(({ bot }) => !bot).map(({ playerId }) => playerId)
    return {
      fetch: async () => {
        const supplied = await this.#platform.supply({ config, playerIds }, [
          actor.id,
          deckChosenBy ?? actor.id,
        ])
        return supplied.ok ? { ok: true, drawn: { config, material: supplied.material } } : supplied
      },
    }
  }

  #fetch(fetch: () => Promise<Fetched | Refusal>, reply: Reply, judge: (fetched?: Fetched) => void): void {
    if (this.#fetching) return void this.#fetching.then(giveWay).then(() => judge())
    this.#fetching = fetch()
      .catch((fault: unknown) =>
        isRefusal(fault)
          ? refusal(fault.code, fault.message)
          : (this.#platform.reportFault(fault), NOT_STORED),
      )
      .then((fetched) => {
        this.#fetching = null
        this.#guarded(() => (fetched.ok ? judge(fetched) : reply(fetched)))
      })
  }

  #accept(action: Action, at: number, moveKey: string | null = null, past?: Session): Pending | Refusal {
    const next = advance(this.rules, this.#journal.head, { at, ...action }, past)
    if (next.fault !== undefined) this.#platform.reportFault(next.fault)
    if (!next.ok) return refusal(next.code, next.message)
    const { entry, session } = next
    // A state that cannot be shown must not be stored, or the room would be stuck on it.
    const view = this.#guarded(() => publicFaceOf(this.rules, session))
    if (!view) return GAME_ERROR

    const pending: Pending = { entry, session, moveKey, view, replies: [], redo: undefined }
    this.#journal.append(pending)
    if (setsClock(entry) || this.#clock.running !== isClockRunning(session)) this.#runClockFrom(entry.at)
    this.#lookAhead()
    return pending
  }

  /** Time in which no move can be stored is not held against the players. */
  #onLost([first]: Entry[]): void {
    this.#runClockFrom(Math.max(this.session.time, (first?.at ?? 0) - RETRY_MS))
    this.#lookAhead()
  }

  #onNews(entries: Entry[]): void {
    const ranOn =
      isClockRunning(this.session) && entries.every((entry) => !setsClock(entry) && entry.kind !== 'resume')
    this.#runClockFrom(Math.max(this.session.time, ranOn ? this.now() : 0))
    // A bot that has moved on another runner has made the move that was planned here.
    for (const entry of entries)
      if (entry.kind === 'move' && entry.playerId) this.#bots.forget({ playerId: entry.playerId })
    this.#lookAhead()
  }

  #guarded<Value>(work: () => Value): Value | undefined {
    try {
      return work()
    } catch (fault) {
      this.#platform.reportFault(fault)
    }
  }

  #runClockFrom(time: number): void {
    this.#clock.set(
      time,
      !this.#suspended && isClockRunning(this.#journal.head),
      this.#journal.head.play?.rate,
    )
    clearTimeout(this.#alarm?.handle)
    this.#alarm = null
  }

  #timerDue(): number {
    const { phase, play } = this.#journal.head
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
    this.#guarded(() => this.#bots.observe(this.#journal.head, this.now()))
    this.#setAlarm()
  }

  #setAlarm(shortestWait = 0): void {
    const due = Math.min(this.#timerDue(), this.#bots.next()?.due ?? Infinity)
    // An alarm that rings early only sets the next one, which is cheaper than moving it on every move.
    if (!this.#clock.running || due === Infinity || (this.#alarm && this.#alarm.due <= due)) return
    clearTimeout(this.#alarm?.handle)
    this.#alarm = {
      due,
      handle: setTimeout(() => this.#ring(), Math.max(shortestWait, this.#clock.waitUntil(due))),
    }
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
