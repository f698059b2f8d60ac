import { parse } from '../protocol/parse'
import { isRefusal, refusal, type Refusal } from '../protocol/refusal'
import { ABSENCE_TIMER, mergeSeats, trackAway } from './absence'
import type { GameRules } from './manifest'
import { Random } from './random'
import { replayIdOf } from './replay-id'
import {
  placeResignedLast,
  resultOfAbandoning,
  resultOfAgreeing,
  type FinishedResult,
  type Score,
} from './result'
import { isInGame, seatOf, type Seat } from './seat'
import { awaitedOf, type Awaited, type Play } from './session'
import { Timers, type Timer } from './timers'
import { afterMove, FLAG_TIMER, runClocks, startTurns } from './turns'
import { change, type MoveContext } from './validator'

/** Where an entry stands: its game, its settings, and its place in the log and in time. */
export interface Moment {
  rules: GameRules
  config: object
  revision: number
  now: number
}

/** A play while one entry is being applied to it. `finish` returns the outcome; the original is untouched. */
export class PlayChange {
  readonly #moment: Moment
  readonly #play: Play
  readonly #timers: Timers
  readonly #random: Random
  readonly #active = new Set<string>()

  constructor(moment: Moment, play: Play) {
    this.#moment = moment
    this.#play = { ...play }
    this.#timers = new Timers(play.timers, moment.now)
    this.#random = new Random(`${play.seed}:${moment.revision - play.startedAt}`)
  }

  #context(playerId = ''): MoveContext<object> {
    const { config, now } = this.#moment
    return { config, now, seats: this.#play.seats, random: this.#random, timers: this.#timers, playerId }
  }

  #edit(handler: (state: unknown) => void): void {
    const changed = change(this.#play.state, (draft) => void handler(draft))
    if (changed.ok) this.#play.state = changed.state
  }

  #updateSeat(playerId: string, fields: Partial<Seat>): void {
    this.#play.seats = this.#play.seats.map((seat) =>
      seat.playerId === playerId ? { ...seat, ...fields } : seat,
    )
  }

  deal(drawn: unknown): Refusal | undefined {
    const { validator } = this.#moment.rules
    const material = validator.material && parse(validator.material, drawn)
    if (material && !material.ok) return material
    const state = validator.getInitialState({ ...this.#context(), material: material?.value })
    if (isRefusal(state)) return state
    this.#play.state = state
    const turns = startTurns(
      this.#moment.config,
      this.#play.seats.map(({ playerId }) => playerId),
    )
    if (turns) this.#play.turns = turns
    this.#play.awaySince = trackAway({}, this.#play.seats, this.#moment.now)
  }

  /** Returns the move's data as its schema parsed it, which is what the log keeps. */
  move(
    type: string,
    playerId: string | null,
    data: unknown,
    byBot: boolean,
  ): { ok: true; data: unknown } | Refusal {
    const context = this.#context(playerId ?? undefined)
    const moved = this.#moment.rules.validator.validateMove(this.#play.state, { type, data }, context)
    if (!moved.ok) return moved
    this.#play.state = moved.state
    if (playerId) this.#active.add(playerId)
    const { turns } = this.#play
    if (turns && playerId)
      this.#play.turns = afterMove(turns, playerId, byBot ? null : this.#moment.revision - 1)
    if (byBot) return moved
    this.#play.undoTo = this.#moment.revision - 1
    if (playerId && seatOf(this.#play.seats, playerId)?.standIn)
      this.#updateSeat(playerId, { standIn: false })
    return moved
  }

  fire({ name, key }: Timer): void {
    if (name === ABSENCE_TIMER) return this.skip(key)
    if (name === FLAG_TIMER) return this.resign(key, 'time')
    this.#timers.clear(name, key)
    const handler = this.#moment.rules.validator.timers[name]
    if (!handler) throw new Error(`The game has no timer called "${name}".`)
    this.#edit((state) => handler(state, this.#context(), key))
  }

  resign(playerId: string, ending: 'time' | null = null): void {
    const { seats, turns } = this.#play
    if (turns) this.#play.turns = { ...turns, offer: null, ending }
    this.changeSeats(
      seats.flatMap((seat) => (seat.playerId === playerId ? { ...seat, status: 'resigned' as const } : [])),
    )
  }

  skip(playerId: string): void {
    const { validator } = this.#moment.rules
    this.#active.add(playerId)
    if (validator.skip) this.#edit((state) => validator.skip?.(state, this.#context(playerId)))
    else this.standIn(playerId)
  }

  standIn(playerId: string): Refusal | undefined {
    if (!this.#moment.rules.validator.bot) return refusal('not-allowed', 'This game has no bot.')
    this.#updateSeat(playerId, { standIn: true })
    this.#tellOfSeats()
  }

  changeSeats(changes: readonly Seat[]): void {
    const play = this.#play
    play.seats = mergeSeats(play.seats, changes)
    play.awaySince = trackAway(play.awaySince, play.seats, this.#moment.now)
    this.#tellOfSeats()
  }

  #tellOfSeats(): void {
    this.#edit((state) => this.#moment.rules.validator.onSeatsChanged?.(state, this.#context()))
  }

  #turn(): readonly string[] {
    return this.#moment.rules.validator.turn(this.#play.state, this.#context())
  }

  #result(): FinishedResult | null {
    const { rules, config, now } = this.#moment
    const { seats, state, seed, turns } = this.#play
    const own = rules.validator.result(state, this.#context())
    if (own) return { ...placeResignedLast(own, seats), duration: now, id: replayIdOf(seed) }
    const cooperative = rules.validator.isCooperative?.(config) ?? false
    const rows = (): Score[] =>
      rules.validator.scores?.(state, this.#context()) ??
      seats.map(({ playerId }) => ({ playerId, score: null }))
    const cut =
      turns?.ending === 'agreement'
        ? resultOfAgreeing(seats, rows())
        : resultOfAbandoning(seats, rules.manifest.minPlayers, cooperative, rows)
    return (
      cut && { ...cut, ...(turns?.ending && { ending: turns.ending }), duration: now, id: replayIdOf(seed) }
    )
  }

  #passOverThoseGone(): void {
    const gone = this.#play.seats.filter((seat) => !isInGame(seat))
    // Skipping one can hand the turn to the next, so each gets a round.
    for (let round = 0; round < gone.length && !this.#result(); round++) {
      for (const playerId of this.#turn()) if (seatOf(gone, playerId)) this.skip(playerId)
    }
  }

  #awaited(playerId: string): Awaited {
    const { rules, revision, now } = this.#moment
    const step = rules.validator.step?.(this.#play.state, playerId) ?? null
    const before = awaitedOf(this.#play, playerId)
    if (before?.step !== step) return { playerId, step, since: revision, activeAt: now }
    return this.#active.has(playerId) ? { ...before, activeAt: now } : before
  }

  finish(): Play {
    this.#passOverThoseGone()
    const play = this.#play
    const { awaited: before, turns } = play
    play.result = this.#result()
    play.awaited = play.result ? [] : this.#turn().map((playerId) => this.#awaited(playerId))
    if (turns?.clocks) {
      const { config, now } = this.#moment
      play.turns = { ...turns, clocks: runClocks(turns.clocks, config, now, [before, play.awaited]) }
    }
    play.timers = play.result ? [] : this.#timers.pending
    return play
  }
}
