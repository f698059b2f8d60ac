import { phrase } from '@/lib/language/phrase'
import { GameClock } from '../engine/clock'
import type { Entry } from '../engine/entry'
import type { Answer } from '../runner/runner'
import type { GameRules } from '../game/manifest'
import type { Move } from '../engine/moves'
import type { SavedGame } from '../saved-games/saved-game'
import type { Seat } from '../game/seat'
import type { Timeline } from '../saved-games/timeline'
import type { Viewer } from '../game/validator'
import { faceOf, SPECTATOR, type SessionView } from '../engine/view'
import { sharing } from '../protocol/patch'
import { refusal } from '../protocol/refusal'
import { Listeners, type Connection, type Unsubscribe } from './connection'

/** A player's id, or one of these. No id has a space. */
export const EYES = { all: 'show all', spectator: phrase('a spectator') } as const

const ONLY_A_REPLAY = refusal(
  'not-allowed',
  phrase('This is a replay. To make your own moves, choose "Play from here".'),
)
const UNSEEN: readonly Entry['kind'][] = ['pause', 'resume', 'setup', 'config', 'seats', 'offer', 'load']
const SHORTEST_STEP_MS = 450
const LONGEST_STEP_MS = 1500

type Stop = Timeline['points'][number] & { count: number }

/** A saved game behind the interface of a live one, so that its own screens show it. */
export class ReplayConnection implements Connection {
  readonly viewerId = 'replay'
  readonly pending: readonly Move[] = []
  /** The results, if there are any, are one step after the last move. */
  readonly lastStep: number
  readonly seats: readonly Seat[]
  session: SessionView
  step = 0
  eyes: string = EYES.all

  readonly #rules: GameRules
  readonly #saved: SavedGame
  readonly #timeline: Timeline
  readonly #stops: Stop[]
  readonly #clock = new GameClock()
  readonly #changes = new Listeners<[SessionView]>()
  /** Raised by every jump, which starts the game's screens afresh. */
  #round = 1

  readonly subscribe = this.#changes.add

  constructor(rules: GameRules, saved: SavedGame, timeline: Timeline) {
    this.#rules = rules
    this.#saved = saved
    this.#timeline = timeline
    this.#stops = timeline.points.flatMap((point, index) =>
      !UNSEEN.includes(point.kind) || point.isOver ? { ...point, count: index + 1 } : [],
    )
    const last = this.#stopAt(Infinity)
    this.lastStep = this.#stops.length - (last.isOver ? 0 : 1)
    this.seats = timeline.after(last.count).play?.seats ?? []
    this.session = this.#view()
  }

  /** The game up to the step that is shown, or null if it is over by then. */
  get soFar(): SavedGame | null {
    const { count, isOver } = this.#stopAt(this.step)
    return isOver ? null : { ...this.#saved, entries: this.#saved.entries.slice(0, count) }
  }

  /** How long this step stays on show in playback: as long as it really did, within bounds. */
  get stepMs(): number {
    const took = this.#stopAt(this.step + 1).time - this.#stopAt(this.step).time
    return Math.min(LONGEST_STEP_MS, Math.max(SHORTEST_STEP_MS, took))
  }

  show(step: number, isPlaying = false): void {
    const next = Math.min(this.lastStep, Math.max(0, step))
    if (next !== this.step && next !== this.step + 1) this.#round++
    this.step = next
    this.#clock.set(this.#stopAt(next).time, isPlaying)
    this.#publish()
  }

  lookThrough(eyes: string): void {
    this.eyes = eyes
    this.#round++
    this.#publish()
  }

  now(): number {
    return Math.min(this.#clock.now(), Math.max(this.session.time, this.#stopAt(this.step + 1).time))
  }

  async send(): Promise<Answer> {
    return ONLY_A_REPLAY
  }

  signal(): void {}

  onSignal(): Unsubscribe {
    return () => {}
  }

  #stopAt(step: number): Stop {
    const stop = this.#stops[Math.min(step, this.#stops.length - 1)]
    if (!stop) throw new Error('A saved game has at least its start.')
    return stop
  }

  #viewer(seats: readonly Seat[]): Viewer {
    if (this.eyes === EYES.all)
      return { playerIds: seats.map(({ playerId }) => playerId), isHost: true, seesAll: true }
    return seats.some(({ playerId }) => playerId === this.eyes)
      ? { playerIds: [this.eyes], isHost: false }
      : SPECTATOR
  }

  #view(): SessionView {
    const session = this.#timeline.after(this.#stopAt(this.step).count)
    const showsResults = this.step === this.#stops.length
    const face = faceOf(this.#rules, session, this.#viewer(session.play?.seats ?? []))
    return {
      ...face,
      id: 'replay',
      game: this.#saved.game,
      revision: this.step,
      time: session.time,
      round: this.#round,
      phase: showsResults ? 'results' : 'playing',
      result: showsResults ? face.result : null,
      paused: false,
      offer: undefined,
      declined: undefined,
      seats: face.seats.map((seat) => ({
        ...seat,
        owner: seat.playerId === this.eyes ? this.viewerId : seat.owner && 'another',
      })),
    }
  }

  #publish(): void {
    this.session = { ...sharing(this.session, this.#view()) }
    this.#changes.tell(this.session)
  }
}
