import type { Logger } from 'pino'
import { mapInPieces } from '../pieces'
import type { OpenRooms } from '../rooms/open-rooms'
import type { RoomStore } from '../rooms/room-store'
import { deal, isInviting, pupilsIn, seeOff } from './break-table'
import type { Practice } from '../practice/practice'

const SWEEP_MS = 1000
const ROOMS_AT_ONCE = 5
/** A room that is in no server's memory has nobody playing in it, so clearing it can wait. */
const SWEEPS_PER_SEARCH = 60

/**
 * Keeps break rooms in line with their pupils' breaks, which are the truth. Each step can be repeated, on any
 * server, so one that a crash cuts short is made by the next sweep.
 */
export class BreakKeeper {
  readonly #practice: Practice
  readonly #open: OpenRooms
  readonly #store: RoomStore
  readonly #log: Logger
  #timer: NodeJS.Timeout | undefined
  #sweeping: Promise<void> = Promise.resolve()
  #isStopped = false

  constructor(practice: Practice, open: OpenRooms, store: RoomStore, log: Logger) {
    this.#practice = practice
    this.#open = open
    this.#store = store
    this.#log = log
    practice.onBreakEnded(async (_, { room }) => {
      if (room) await this.settle(room)
    })
  }

  start(): Promise<void> {
    return (this.#sweeping = this.#sweep(0))
  }

  async stop(): Promise<void> {
    this.#isStopped = true
    clearTimeout(this.#timer)
    await this.#sweeping
  }

  async settle(code: string): Promise<void> {
    const live = await this.#open.open(code)
    if (!live) return
    // The room is read first: a break names its room before the pupil is let in, so no newcomer looks like a leaver.
    const playerIds = pupilsIn(live.room).map(({ id }) => id)
    const staying = (await this.#practice.statuses(playerIds)).filter((pupil) => pupil.break?.room === code)
    if (live.isClosed) return
    if (staying.length === 0) {
      // The answers in a game that is cut short still go on the record.
      if (live.session.runner.rules.validator.answersOf) await live.steer({ type: 'GO_TO_SETUP' })
      return this.#open.delete(live.room)
    }
    for (const id of playerIds) if (!staying.some(({ playerId }) => playerId === id)) await seeOff(live, id)

    const { phase, play } = live.session.runner.session
    const mustWait = staying.every(({ pausedBy }) => pausedBy !== null)
    if (phase === 'setup') {
      if (!isInviting(live.room)) await deal(live, staying[0]?.break?.source)
    } else if (phase === 'results') {
      for (const pupil of staying)
        if (!pupil.break?.isFinished) await this.#practice.finishBreakGame(pupil.playerId, code)
    } else if (mustWait !== play?.paused) await live.steer({ type: mustWait ? 'PAUSE_GAME' : 'RESUME_GAME' })
  }

  readonly #report = (err: unknown): void => this.#log.error({ err }, 'A break room could not be kept')

  async #sweep(count: number): Promise<void> {
    const codes =
      count % SWEEPS_PER_SEARCH === 0
        ? await this.#store.codesOf('break').catch(this.#report)
        : this.#open.all.flatMap(({ room }) => (room.kind === 'break' ? room.code : []))
    await mapInPieces(codes ?? [], ROOMS_AT_ONCE, (some) =>
      Promise.all(some.map((code) => this.settle(code).catch(this.#report))),
    )
    if (!this.#isStopped) this.#timer = setTimeout(() => (this.#sweeping = this.#sweep(count + 1)), SWEEP_MS)
  }
}
