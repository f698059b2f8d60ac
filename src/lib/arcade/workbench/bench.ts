import { AVATARS, BOT_AVATAR, COLORS, type Looks } from '@/lib/players/looks'
import { Listeners } from '../client/connection'
import { fetchMaterial } from '../hot-seat/material'
import type { Entry } from '../engine/entry'
import { SessionRunner, type Reply } from '../runner/runner'
import type { GameRules } from '../game/manifest'
import type { Move } from '../engine/moves'
import { replay } from '../saved-games/replay'
import { seatOf, type BotLevel, type Seat } from '../game/seat'
import { createSession, type Session } from '../engine/session'
import { faceOf, type SessionView } from '../engine/view'
import type { Signal } from '../protocol/messages'
import { refusal } from '../protocol/refusal'

const NAMES = ['Ana', 'Ben', 'Cy', 'Dee', 'Eli', 'Flo', 'Gus', 'Hana']
export const MOST_SEATS = NAMES.length
export const SPECTATOR_SCREEN = 'Spectator'

const IN_THE_PAST = refusal('paused', 'This is the past. Press "Play from here" to move.')

/** A bot's level for each seat, or null for a person. */
export type Cast = readonly (BotLevel | null)[]

/** What a bench keeps when the rules or the page are loaded again. */
export interface Kept {
  cast: Cast
  log: readonly Entry[]
}

export interface BenchState extends Kept {
  /** The session on show: the latest, or an earlier one. */
  session: Session
  isLive: boolean
  notice: string | null
}

/** All that one screen is told. */
export interface ScreenState {
  session: SessionView
  lineup: Seat[]
  isHost: boolean
}

function toSeat(bot: BotLevel | null, index: number): Seat {
  const name = NAMES[index] ?? `P${index + 1}`
  const looks: Looks = {
    name,
    avatar: bot ? BOT_AVATAR : (AVATARS[index] ?? 'fox'),
    color: COLORS[index] ?? 'red',
  }
  return { ...looks, playerId: name, owner: bot ? null : name, bot, status: 'here', standIn: false }
}

/** A session with a screen for each seat, named after it, whose whole past can be looked at and returned to. */
export class Bench {
  state: BenchState

  readonly #rules: GameRules
  readonly #changes = new Listeners<[]>()
  readonly #signals = new Listeners<[Signal, string]>()
  #log: Entry[] = []
  /** `history[n]` is the session at revision `n`. */
  #history: Session[] = []
  #runner: SessionRunner

  readonly subscribe = this.#changes.add
  readonly onSignal = this.#signals.add

  constructor(rules: GameRules, kept: Kept | null) {
    this.#rules = rules
    const { minPlayers, maxPlayers } = rules.manifest
    const cast = kept?.cast ?? Array<null>(Math.min(maxPlayers, Math.max(minPlayers, 2))).fill(null)
    const notice = this.#restore(kept?.log ?? [])
    this.#runner = this.#createHost()
    this.state = { cast, log: [...this.#log], session: this.#runner.session, isLive: true, notice }
    if (!kept) this.deal(cast)
  }

  get lineup(): Seat[] {
    return this.state.cast.map(toSeat)
  }

  screenState(screen: string): ScreenState {
    const { session, isLive } = this.state
    const isHost = this.#isHost(screen)
    const playerIds = seatOf(session.play?.seats ?? [], screen) ? [screen] : []
    const face = faceOf(this.#rules, session, { playerIds, isHost })
    const clock = isLive ? { time: this.#runner.now() } : { time: session.time, running: false }
    const heading = { id: 'workbench', game: this.#rules.manifest.name, revision: session.revision }
    return { session: { ...face, ...heading, ...clock }, lineup: this.lineup, isHost }
  }

  /** The reply comes before the change, so that no screen predicts a move on a view that already has it. */
  submit(screen: string, move: Move, reply: Reply): void {
    if (!this.state.isLive) return reply(IN_THE_PAST)
    const actor = { id: screen, isHost: this.#isHost(screen), isLed: false, lineup: () => this.lineup }
    this.#runner.submit(move, actor, reply)
  }

  /** Sends a move as the host, and shows the reason if it is refused. */
  steer(move: Move): void {
    this.submit(this.#hostScreen, move, (answer) => answer.ok || this.#update({ notice: answer.message }))
  }

  signal(screen: string, signal: Signal): void {
    this.#signals.tell(signal, screen)
  }

  /** Starts a new log and a new game, with the same settings. */
  deal(cast: Cast): void {
    const { config } = this.state.session
    this.state = { ...this.state, cast }
    this.playFrom(0)
    this.steer({ type: 'SET_CONFIG', data: config })
    this.steer({ type: 'START_GAME' })
  }

  setAway(screen: string, away: boolean): void {
    const seat = seatOf(this.#runner.liveSeats ?? [], screen)
    if (seat && this.state.isLive) this.#runner.changeSeats([{ ...seat, status: away ? 'away' : 'here' }])
  }

  /** Shows the session at a revision. The game waits until the latest is shown again. */
  show(revision: number): void {
    const isLive = revision >= this.#log.length
    if (isLive) this.#runner.resume()
    else this.#runner.suspend()
    this.#update({ isLive, session: this.#history[revision] ?? this.#runner.session })
  }

  /** Drops the entries after a revision, and goes on from there. */
  playFrom(revision: number): void {
    this.close()
    this.#log = this.#log.slice(0, revision)
    this.#history = this.#history.slice(0, revision + 1)
    this.#runner = this.#createHost()
    this.#update({ isLive: true, session: this.#runner.session, notice: null })
  }

  close(): void {
    this.#runner.suspend()
  }

  get #hostScreen(): string {
    return this.lineup.find(({ bot }) => !bot)?.playerId ?? SPECTATOR_SCREEN
  }

  #isHost(screen: string): boolean {
    return screen === this.#hostScreen
  }

  /** Replays as much of a log as today's rules accept, and returns why that was not all of it. */
  #restore(log: readonly Entry[]): string | null {
    const history = [createSession(this.#rules.validator)]
    const replayed = replay(this.#rules, log, { onApplied: ({ session }) => history.push(session) })
    if (replayed.ok) {
      this.#log = [...log]
      this.#history = history
      return null
    }
    this.#restore(log.slice(0, replayed.index))
    return `The new rules refuse entry ${replayed.index + 1}, so the game goes on from before it. ${replayed.message}`
  }

  #createHost(): SessionRunner {
    const [log, history] = [this.#log, this.#history]
    const session = history.at(-1) ?? createSession(this.#rules.validator)
    return new SessionRunner(
      this.#rules,
      { session, time: session.time, revisionsByMoveKey: [] },
      {
        store: async (writes) => {
          log.push(...writes.map(({ entry }) => entry))
          history.push(...writes.map((write) => write.session))
        },
        readLog: async (from, to) => log.slice(from - 1, to),
        supply: (order) => fetchMaterial(this.#rules.manifest.name, order),
        publish: () => this.#update(this.state.isLive ? { session: this.#runner.session } : {}),
        reportFault: (fault) => console.error(fault),
      },
    )
  }

  #update(changes: Partial<BenchState>): void {
    this.state = { ...this.state, ...changes, log: [...this.#log] }
    this.#changes.tell()
  }
}
