import { openStream, questionAt } from '@/lib/questions/stream'
import type { Seat } from '../game/seat'
import type { RulesContext } from '../game/validator'
import { copyOf } from '../protocol/patch'
import type { AnyDefinition, ClassContext } from './definition'
import type { ClassConfig } from './settings'
import { SMALL_CLASS, type ClassPhase, type ClassState } from './state'

const INTRO_MS = 20_000
const LONE_INTRO_MS = 9000
const COUNTDOWN_MS = 3000
/** A crowd's picture goes out no more often than this. */
const SHOW_MS = 500

/** Takes one class game through its phases while a move or a timer changes it. */
export class Flow<Config extends ClassConfig> {
  readonly #game: AnyDefinition<Config>
  readonly #state: ClassState
  readonly #rules: RulesContext<Config>

  constructor(game: AnyDefinition<Config>, state: ClassState, rules: RulesContext<Config>) {
    this.#game = game
    this.#state = state
    this.#rules = rules
  }

  /** What the game's own hooks are given. */
  get context(): ClassContext<Config> {
    const { phase, until } = this.#state
    return {
      ...this.#rules,
      phase,
      until,
      rest: (ms) => this.#enter('rest', ms),
      finish: () => this.#enter('over', 0),
    }
  }

  begin(): void {
    const { seats } = this.#rules
    this.#enter('intro', seats.filter(({ bot }) => !bot).length > 1 ? INTRO_MS : LONE_INTRO_MS)
    this.seat(seats)
    this.show()
  }

  /** `starters` are the seats that the pool was drawn for. */
  seat(starters?: readonly Seat[]): void {
    const { pool, desks, world } = this.#state
    const { seats, random, now } = this.#rules
    const { sharing } = this.#game
    this.#game.seat(world, this.context)
    for (const { playerId } of seats) {
      const name = sharing?.deskOf(world, playerId) ?? playerId
      if (name in desks) continue
      const stream = openStream(pool, playerId, random, starters)
      desks[name] = { stream, opensAt: now, heat: 0, ...(sharing && { by: [] }) }
      sharing?.deal(world, playerId, questionAt(pool, stream.question), this.context)
    }
  }

  /** The phase's time is up, or the host has skipped it. */
  goOn(): void {
    const { phase, world } = this.#state
    const { gatherMs, spellMs, onPlay, onStop } = this.#game
    const { config } = this.#rules
    if (phase === 'intro' && gatherMs) this.#enter('rest', gatherMs)
    else if (phase === 'intro' || phase === 'rest') this.#enter('countdown', COUNTDOWN_MS)
    else if (phase === 'countdown') {
      this.#enter('play', spellMs?.(config) ?? config.minutes * 60_000)
      onPlay?.(world, this.context)
    } else {
      onStop?.(world, this.context)
      if (this.#state.phase === 'play') this.#enter('over', 0)
    }
    this.show()
  }

  endEarly(): void {
    if (this.#state.phase === 'play') this.#game.onStop?.(this.#state.world, this.context)
    this.#state.isAltered = true
    this.#enter('over', 0)
    this.show()
  }

  addTime(ms: number): void {
    const state = this.#state
    state.until = this.#rules.timers.set('phase', state.until + ms - this.#rules.now)
    state.isAltered = true
    this.show()
  }

  show(): void {
    const state = this.#state
    const { context } = this
    // A copy, so that no part of the picture is also a part of the world.
    state.shown = copyOf({
      scene: this.#game.scene(state.world, context),
      wall: this.#game.wall(state.world, context),
    })
    if (state.isStale) this.#rules.timers.clear('show')
    state.isStale = false
  }

  /** In a crowd, one picture serves all the moves of half a second. */
  showSoon(): void {
    const state = this.#state
    const { seats, timers, now } = this.#rules
    if (seats.length <= SMALL_CLASS || state.since === now) return this.show()
    if (!state.isStale) timers.set('show', SHOW_MS)
    state.isStale = true
  }

  #enter(phase: ClassPhase, ms: number): void {
    const state = this.#state
    const { now, timers } = this.#rules
    if (state.phase === 'play') state.playedMs += now - state.since
    state.phase = phase
    state.since = now
    state.until = phase === 'over' ? now : timers.set('phase', ms)
  }
}
