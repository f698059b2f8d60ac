import { AVATARS, COLORS } from '@/lib/players/looks'
import { atOnce } from '@/lib/slices'
import { isRefusal, refusal, RefusalError } from '../protocol/refusal'
import { nextTimer } from '../engine/absence'
import { advance } from '../engine/advance'
import { Bots } from '../runner/bots'
import { EDITION, type Action, type Entry } from '../engine/entry'
import type { Answer } from '../runner/runner'
import { load } from '../saved-games/loading'
import type { GameRules } from '../game/manifest'
import { decide, type Move } from '../engine/moves'
import { Random } from '../game/random'
import type { FinishedResult } from '../game/result'
import { seatOf, type Seat, type SeatStatus } from '../game/seat'
import { createSession, isClockRunning, type Play, type Session } from '../engine/session'
import type { GameMove, GameValidator } from '../game/validator'
import { pinOf } from '../game/versions'
import { faceOf, SPECTATOR, viewerFor } from '../engine/view'

export interface SimulationOptions<Config> {
  /** A name is a person on a device of their own, with that name as their player id. */
  players: (string | (Partial<Seat> & { name: string }))[]
  config?: Partial<Config>
  seed?: string
  /** Without it, the game's supplier draws for players whom it does not know, from no deck. */
  material?: unknown
}

function toSeat(player: SimulationOptions<object>['players'][number], index: number): Seat {
  const given = typeof player === 'string' ? { name: player } : player
  const looks = {
    avatar: AVATARS[index % AVATARS.length] ?? 'fox',
    color: COLORS[index % COLORS.length] ?? 'red',
  }
  return {
    playerId: given.name,
    ...looks,
    owner: given.bot ? null : given.name,
    bot: null,
    status: 'here',
    standIn: false,
    ...given,
  }
}

function drawFor({ validator, supplier }: GameRules, given: object, seed: string): unknown {
  const config = supplier && validator.config.safeParse(given).data
  const random = new Random(`${seed}:material`)
  const material = config && supplier.draw({ config, random, deck: null, notes: [], date: 0 })
  if (isRefusal(material)) throw new RefusalError(material)
  return material
}

/** A started game in which time passes only when asked. For tests, and for bots playing many games quickly. */
export class Simulation<Config extends object = object, State = unknown, View = unknown> {
  readonly log: Entry[] = []
  /** `history[n]` is the session at revision `n`. */
  readonly history: Session[]
  session: Session
  now = 0

  readonly #rules: GameRules
  readonly #bots: Bots

  /** Throws if the game refuses to start. */
  constructor(
    rules: GameRules & { validator: GameValidator<Config, State, View, GameMove> },
    {
      players,
      config = {},
      seed = 'seed',
      material = drawFor(rules, config, seed),
    }: SimulationOptions<Config>,
  ) {
    this.#rules = rules
    this.#bots = new Bots(rules)
    this.session = createSession(rules.validator)
    this.history = [this.session]
    const started = this.apply({
      kind: 'start',
      edition: EDITION,
      version: rules.validator.version,
      ...pinOf(rules),
      seed,
      config: { ...config },
      seats: players.map(toSeat),
      ...(material !== undefined && { material }),
    })
    if (!started.ok) throw new RefusalError(started)
  }

  get #play(): Play {
    if (!this.session.play) throw new Error('The simulated game was discarded.')
    return this.session.play
  }

  /** The whole state, secrets included. */
  get state(): State {
    // The engine holds it as unknown, but only this game's validator ever made it.
    return this.#play.state as State
  }

  get turn(): string[] {
    return this.#play.awaited.map(({ playerId }) => playerId)
  }

  get result(): FinishedResult | null {
    return this.#play.result
  }

  /** What a player's device is shown, or with no player, a spectator's. */
  view(playerId?: string): View {
    const seat = seatOf(this.#play.seats, playerId)
    const viewer = !seat
      ? SPECTATOR
      : seat.owner
        ? viewerFor(this.session, seat.owner, false)
        : { playerIds: [seat.playerId], isHost: false }
    return faceOf(this.#rules, this.session, viewer).state as View
  }

  /** Swaps in a state, such as a worked example's deal. The log no longer replays to it. */
  rig(state: State): void {
    this.session = { ...this.session, play: { ...this.#play, state } }
  }

  /** Sends a move from the named player's device, or without a player, from the host's. */
  send(move: Move): Answer {
    const { seats } = this.#play
    const id = seatOf(seats, move.playerId)?.owner ?? 'host'
    const actor = { id, isHost: move.playerId === undefined, isLed: false, lineup: () => [...seats] }
    const action = decide({ rules: this.#rules, session: this.session, move, actor, now: this.now })
    if ('ok' in action) return action
    if (action.kind !== 'loading') return this.apply(action)
    const loaded = atOnce(load(this.#rules, action))
    return loaded.ok ? this.apply(loaded.start, loaded.past) : loaded
  }

  setStatus(playerId: string, status: SeatStatus): void {
    const seat = seatOf(this.#play.seats, playerId)
    if (seat) this.apply({ kind: 'seats', seats: [{ ...seat, status }] })
  }

  /** Unlike a live host, this lets out what the rules throw. */
  apply(
    action: Action,
    past = action.kind === 'undo' ? this.history[this.session.revision - action.steps] : undefined,
  ): Answer {
    const next = advance(this.#rules, this.session, { ...action, at: this.now }, past)
    if (next.fault !== undefined) throw next.fault
    if (!next.ok) return refusal(next.code, next.message)
    this.session = next.session
    this.now = next.entry.at
    this.log.push(next.entry)
    this.history.push(next.session)
    this.#bots.observe(this.session, this.now)
    return { ok: true, revision: next.session.revision }
  }

  /** Goes on to the next timer or bot's move, and returns its answer; null if none comes by `until`. */
  next(until = Infinity): Answer | null {
    if (!isClockRunning(this.session)) return null
    const timerDue = nextTimer(this.#play)?.due ?? Infinity
    const plan = this.#bots.next()
    const due = Math.min(timerDue, plan?.due ?? Infinity)
    if (due === Infinity || due > until) return null
    this.now = Math.max(this.now, due)
    if (!plan || due === timerDue) return this.apply({ kind: 'timer' })
    this.#bots.forget(plan)
    const answer = this.apply(plan.action)
    if (!answer.ok) this.#bots.observe(this.session, this.now)
    return answer
  }

  /** Lets game time pass, with the timers and bots' moves that fall in it. */
  wait(milliseconds: number): void {
    const until = this.now + milliseconds
    while (this.next(until));
    if (isClockRunning(this.session)) this.now = until
  }
}
