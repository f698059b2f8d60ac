import { phrase } from '@/lib/language/phrase'
import { parse } from '../protocol/parse'
import { isRefusal, refusal, type Refusal } from '../protocol/refusal'
import { ABSENCE_TIMER, mergeSeats, trackAway } from './absence'
import { copyingFor } from './drafting'
import { resultOf } from './ending'
import { Random } from '../game/random'
import { isInGame, seatOf, type Seat } from '../game/seat'
import type { Moment, Play } from './session'
import { Timers, type Timer } from '../game/timers'
import {
  afterMove,
  FLAG_TIMER,
  flagsFallen,
  runClocks,
  startTurns,
  waitingToLook,
  type Awaited,
} from './turns'
import type { MoveContext, Verdict } from '../game/validator'
import { versionOf } from '../game/versions'

/** Players are nearly always looked for in the order that they are in, so a search starts where the last ended. */
function finderIn(awaited: readonly Awaited[]): (playerId: string) => Awaited | undefined {
  let next = 0
  return (playerId) => {
    for (let passed = 0; passed < awaited.length; passed++) {
      const player = awaited[next++ % awaited.length]
      if (player?.playerId === playerId) return player
    }
  }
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
    const { rules, config, now } = this.#moment
    const { seats, edition } = this.#play
    const version = versionOf(rules.validator, this.#play)
    return { config, now, seats, edition, version, random: this.#random, timers: this.#timers, playerId }
  }

  #edit(handler: (state: unknown) => Verdict): Verdict {
    const changed = copyingFor(this.#moment.rules.validator)(this.#play.state, handler)
    if (!changed.ok) return changed
    this.#play.state = changed.state
  }

  #notePart(playerId: string, part: 'late' | 'stood-in'): void {
    const { partly } = this.#play
    if (partly?.[playerId] !== part) this.#play.partly = { ...partly, [playerId]: part }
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
    const turns = startTurns(this.#moment.config, this.#play.seats)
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
    const isStandIn = byBot && seatOf(this.#play.seats, playerId)?.bot === null
    const context = { ...this.#context(playerId ?? undefined), isStandIn }
    const { validator } = this.#moment.rules
    const moved = validator.validateMove(this.#play.state, { type, data }, context, copyingFor(validator))
    if (!moved.ok) return moved
    this.#play.state = moved.state
    if (playerId) this.#active.add(playerId)
    const { turns } = this.#play
    if (turns && playerId)
      this.#play.turns = afterMove(turns, playerId, byBot ? null : this.#moment.revision - 1)
    if (isStandIn && playerId) this.#notePart(playerId, 'stood-in')
    if (byBot) return moved
    this.#play.undoTo = this.#moment.revision - 1
    if (!playerId) this.#play.hostUndoTo = this.#play.undoTo
    if (playerId && seatOf(this.#play.seats, playerId)?.standIn)
      this.#updateSeat(playerId, { standIn: false })
    return moved
  }

  fire({ name, key }: Timer): void {
    if (name === ABSENCE_TIMER) return this.skip(key)
    if (name === FLAG_TIMER) return this.#flag(key)
    this.#timers.clear(name, key)
    const handler = this.#moment.rules.validator.timers[name]
    if (!handler) throw new Error(`The game has no timer called "${name}".`)
    this.#edit((state) => void handler(state, this.#context(), key))
  }

  /** Flags that fall together fall on all alike, whatever the order of the seats. */
  #flag(playerId: string): void {
    const { turns, awaited, seats, edition } = this.#play
    if (!edition || !turns?.clocks) return this.resign([playerId], 'time')
    const fallen = flagsFallen(turns.clocks, awaited, this.#moment.now)
    if (fallen.length === 1 || fallen.length < seats.filter(isInGame).length)
      return this.resign(fallen, 'time')
    this.#play.turns = { ...turns, offer: null, ending: 'every-flag' }
  }

  resign(playerIds: readonly string[], ending: 'time' | null = null): void {
    const { seats, turns } = this.#play
    if (turns) this.#play.turns = { ...turns, offer: null, ending }
    this.changeSeats(
      seats.flatMap((seat) =>
        playerIds.includes(seat.playerId) ? { ...seat, status: 'resigned' as const } : [],
      ),
    )
  }

  /** Lets the rules refuse an undo, or withdraw what it has given away. */
  unlearn(undone: unknown): Verdict {
    const { onUndo } = this.#moment.rules.validator
    return onUndo && this.#edit((state) => onUndo(state, undone, this.#context()))
  }

  skip(playerId: string): void {
    const { validator } = this.#moment.rules
    this.#active.add(playerId)
    if (validator.skip) this.#edit((state) => void validator.skip?.(state, this.#context(playerId)))
    else this.standIn(playerId)
  }

  standIn(playerId: string): Refusal | undefined {
    if (!this.#moment.rules.validator.bot) return refusal('not-allowed', phrase('This game has no bot.'))
    this.#updateSeat(playerId, { standIn: true })
    this.#tellOfSeats()
  }

  changeSeats(changes: readonly Seat[]): void {
    const play = this.#play
    const known = play.seats.length
    play.seats = mergeSeats(play.seats, changes)
    for (const { playerId } of play.seats.slice(known)) this.#notePart(playerId, 'late')
    play.awaySince = trackAway(play.awaySince, play.seats, this.#moment.now)
    // In a game that waits for its players, walking out would otherwise be a way never to lose.
    const quitters = play.seats.filter(({ status, wasRemoved }) => status === 'left' && !wasRemoved)
    if (play.edition && play.turns?.waits && quitters.length > 0 && play.seats.some(isInGame))
      return this.resign(quitters.map(({ playerId }) => playerId))
    this.#tellOfSeats()
  }

  #tellOfSeats(): void {
    this.#edit((state) => void this.#moment.rules.validator.onSeatsChanged?.(state, this.#context()))
  }

  #turn(): readonly string[] {
    return this.#moment.rules.validator.turn(this.#play.state, this.#context())
  }

  #passOverThoseGone(): void {
    if (this.#play.seats.every(isInGame)) return
    const gone = new Set(this.#play.seats.flatMap((seat) => (isInGame(seat) ? [] : seat.playerId)))
    // Skipping one can hand the turn to the next, so each gets a round.
    for (let round = 0; round < gone.size && !resultOf(this.#moment, this.#play); round++) {
      const awaited = this.#turn().filter((playerId) => gone.has(playerId))
      if (awaited.length === 0) return
      for (const playerId of awaited) this.skip(playerId)
    }
  }

  #awaited(): Awaited[] {
    const { rules, revision, now } = this.#moment
    const earlier = finderIn(this.#play.awaited)
    return this.#turn().map((playerId) => {
      const step = rules.validator.step?.(this.#play.state, playerId) ?? null
      const before = earlier(playerId)
      if (before?.step !== step) return { playerId, step, since: revision, activeAt: now }
      return this.#active.has(playerId) ? { ...before, activeAt: now } : before
    })
  }

  #runClocks(before: readonly Awaited[]): void {
    const { turns, awaited, seats, state, edition } = this.#play
    if (!turns?.clocks) return
    const { rules, config, revision, now } = this.#moment
    const clocks = runClocks(turns.clocks, config, now, [before, awaited], seats)
    if (edition) {
      const isNewStep = awaited.every(({ since }) => since === revision)
      clocks.at = isNewStep ? now + (rules.validator.showMs?.(state) ?? 0) : Math.max(now, turns.clocks.at)
      const waiting = waitingToLook(awaited, seats)
      if (waiting.length > 0) clocks.waiting = waiting
    }
    this.#play.turns = { ...turns, clocks }
  }

  finish(): Play {
    this.#passOverThoseGone()
    const play = this.#play
    const before = play.awaited
    play.result = resultOf(this.#moment, play)
    play.awaited = play.result ? [] : this.#awaited()
    this.#runClocks(before)
    play.timers = play.result ? [] : this.#timers.pending
    return play
  }
}
