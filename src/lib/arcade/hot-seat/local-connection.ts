import { onStoredElsewhere } from '@/lib/browser-storage'
import { needsLonger, type Need } from '@/lib/players/needs'
import { watchForGaps } from '@/lib/steady-time'
import { openGameFile, readGameFile } from '../saved-games/game-file'
import { SessionRunner, type Answer, type Write } from '../runner/runner'
import { flatten } from '../saved-games/flatten'
import type { Move } from '../engine/moves'
import type { SavedGame } from '../saved-games/saved-game'
import type { Seat } from '../game/seat'
import type { MaterialOrder, Supplied } from '../game/supplier'
import type { Think } from '../runner/thinking'
import { faceOf, viewerFor, type SessionView } from '../engine/view'
import { sharing } from '../protocol/patch'
import { Listeners, type Connection, type Unsubscribe } from '../client/connection'
import { LocalLog, type LogPlace } from './local-log'
import { fetchMaterial } from './material'
import { versionOf } from '../game/versions'

/** The owner of every person's seat in a game on one screen. */
export const LOCAL_VIEWER = 'local'

const CLOCK_SAVE_MS = 1000

export interface LocalOptions extends LogPlace {
  onFinished?(game: SavedGame): void
  think?: Think
  /** In place of asking the arcade. */
  supply?(order: MaterialOrder): Promise<Supplied>
}

/** A session run in the browser by the same engine as a room's. It needs no network. */
export class LocalConnection implements Connection {
  readonly viewerId = LOCAL_VIEWER
  readonly pending: readonly Move[] = []
  session: SessionView
  /** Who plays when a game starts. */
  #lineup: Seat[] = []
  #needs: readonly Need[] = []

  readonly #options: LocalOptions
  readonly #changes = new Listeners<[SessionView]>()
  #log: LocalLog
  #runner: SessionRunner

  readonly subscribe = this.#changes.add

  constructor(options: LocalOptions) {
    this.#options = options
    this.#log = new LocalLog(options)
    this.#runner = this.#createRunner()
    this.session = this.#view()
  }

  get wasOutdated(): boolean {
    return this.#log.wasOutdated
  }

  /** How many moves people have made, and how far along the game is, from 0 to 1, if it can tell. */
  get progress(): { moves: number; done: number | null } {
    const { play, config, time } = this.#runner.session
    if (!play) return { moves: 0, done: null }
    const moves = this.#log
      .entriesFrom(play.startedAt)
      .filter((entry) => entry.kind === 'move' && !entry.byBot).length
    const done = this.#options.rules.validator.progress?.(play.state, {
      config,
      seats: play.seats,
      now: time,
    })
    return { moves, done: done === undefined ? null : Math.min(1, Math.max(0, done)) }
  }

  /** The current game, up to now. */
  get saved(): SavedGame {
    const { manifest, validator } = this.#options.rules
    const entries = flatten(this.#log.entriesFrom(this.#log.session.play?.startedAt ?? Infinity))
    return { game: manifest.name, version: versionOf(validator, this.#log.session.play), entries }
  }

  /** Carries on a saved game with the players that it had, all on this screen. */
  async load(file: string): Promise<Answer> {
    const { rules } = this.#options
    const read = readGameFile(file)
    const opened = read.ok ? openGameFile(rules, read) : read
    if (!opened.ok) return opened
    const saved = opened.session.play?.seats ?? []
    const firstPerson = saved.find(({ bot }) => !bot)
    const seats = saved.map((seat): Seat => {
      const bot =
        rules.manifest.onePlayerPerDevice && seat !== firstPerson ? (seat.bot ?? 'medium') : seat.bot
      return { ...seat, bot, owner: bot ? null : LOCAL_VIEWER, status: 'here', standIn: false }
    })
    return this.send({ type: 'LOAD_GAME', data: { file, replace: true } }, seats)
  }

  /** `needs` are those that any of them has. */
  setLineup(seats: Seat[], needs: readonly Need[]): void {
    this.#needs = needs
    this.#lineup = seats
  }

  suitAge(age: number | undefined): void {
    this.#runner.suitAge(age)
  }

  /** Runs the clock while the page is visible, and follows other tabs, until the returned function is called. */
  run(): Unsubscribe {
    const saveClock = (): void => {
      if (this.session.running && !document.hidden) this.#log.time = this.now()
    }
    const reload = (): void => this.#reload()
    const stopFollowing = onStoredElsewhere(this.#options.storageKey, reload)
    const stopWatching = watchForGaps()
    const saving = setInterval(saveClock, CLOCK_SAVE_MS)
    const onVisibilityChange = (): void => {
      if (!document.hidden && this.#log.isKept) return reload()
      this.#log.time = this.now()
      this.#followVisibility()
    }
    document.addEventListener('visibilitychange', onVisibilityChange)
    this.#followVisibility()
    return () => {
      saveClock()
      stopFollowing()
      stopWatching()
      clearInterval(saving)
      document.removeEventListener('visibilitychange', onVisibilityChange)
      this.#runner.suspend()
    }
  }

  now(): number {
    return this.#runner.now()
  }

  send(move: Move, lineup = this.#lineup): Promise<Answer> {
    const actor = {
      id: LOCAL_VIEWER,
      isHost: true,
      isLed: false,
      lineup: () => lineup,
      isSlow: () => needsLonger(this.#needs),
      isUntimed: () => this.#needs.includes('no-timer'),
    }
    return new Promise((resolve) => this.#runner.submit(move, actor, resolve))
  }

  // Everybody is looking at this one screen, so there is nobody to tell or hear from.
  signal(): void {}

  onSignal(): Unsubscribe {
    return () => {}
  }

  #createRunner(): SessionRunner {
    const log = this.#log
    const runner = new SessionRunner(
      this.#options.rules,
      { session: log.session, time: log.time, revisionsByMoveKey: [] },
      {
        store: async (writes) => this.#store(log, writes),
        readLog: async (from, to) => log.entriesFrom(from, to),
        supply: this.#options.supply ?? ((order) => fetchMaterial(this.#options.rules.manifest.name, order)),
        think: this.#options.think,
        publish: () => this.#publish(),
        reportFault: (fault) => console.error(fault),
      },
    )
    runner.suspend()
    return runner
  }

  #store(log: LocalLog, writes: readonly Write[]): void {
    if (!log.append(writes)) {
      this.#reload()
      throw new Error('Another tab moved first.')
    }
    if (log.session.play?.result) this.#options.onFinished?.(this.saved)
  }

  #reload(): void {
    this.#runner.suspend()
    this.#log = new LocalLog({ ...this.#options, config: this.session.config })
    this.#runner = this.#createRunner()
    this.#followVisibility()
    this.#publish()
  }

  #followVisibility(): void {
    if (document.hidden) this.#runner.suspend()
    else this.#runner.resume()
  }

  #view(): SessionView {
    const { rules } = this.#options
    const { session } = this.#runner
    const viewer = viewerFor(session, LOCAL_VIEWER, true)
    const hasFewerChoices = viewer.playerIds.length === 1 && this.#needs.includes('fewer-choices')
    const face = faceOf(rules, session, { ...viewer, hasFewerChoices })
    return {
      ...face,
      id: this.#log.id,
      game: rules.manifest.name,
      revision: session.revision,
      time: this.now(),
    }
  }

  #publish(): void {
    this.session = sharing(this.session, this.#view())
    this.#changes.tell(this.session)
  }
}
