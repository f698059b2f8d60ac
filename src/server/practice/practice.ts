import type { Logger } from 'pino'
import type { Catalog } from '@/lib/arcade/catalog'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal, refusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import {
  liveStatus,
  pupilDetail,
  skillReports,
  type LiveStatus,
  type PupilDetail,
  type SkillReport,
} from '@/lib/practice/adult-view'
import { advance, isOverdue } from '@/lib/practice/advance'
import type { AdultControl, Beads, Command, Correction, LearnerMove } from '@/lib/practice/commands'
import { correct } from '@/lib/practice/corrections'
import type { Change, EndedBreak, Learner } from '@/lib/practice/learner'
import {
  breakView,
  pupilView,
  skillMap,
  type BreakView,
  type PupilView,
  type SkillMap,
} from '@/lib/practice/pupil-view'
import type { PracticeSettings } from '@/lib/practice/settings'
import { randomId } from '@/lib/random-id'
import type { Database, Queries } from '../db/database'
import { NOT_YOUR_PLAYER } from '../players/roster'
import { LearnerStore, type StoredLearner } from './learner-store'

/** A page asks every second, which is more often than is worth writing down. */
const SEEN_EVERY_MS = 3000

export type BreakListener = (playerId: string, ended: EndedBreak) => Promise<void>

const next = (learner: Learner, command: Command | null): Change | Refusal =>
  advance(learner, command, { now: Date.now(), newId: () => randomId(16) })

const statusOf = ({ playerId, learner, ...presence }: StoredLearner): LiveStatus =>
  liveStatus(playerId, learner, presence, Date.now())

/**
 * Every pupil's practice. It does not ask who is calling: `rolesOf` does that first. Each read applies the
 * deadlines that have passed, and a no is thrown as a `RefusalError`.
 */
export class Practice {
  readonly #database: Database
  readonly #catalog: Catalog
  readonly #log: Logger
  readonly #store: LearnerStore
  readonly #breakListeners: BreakListener[] = []

  constructor(database: Database, catalog: Catalog, log: Logger) {
    this.#database = database
    this.#catalog = catalog
    this.#log = log
    this.#store = new LearnerStore(database)
  }

  /** For the pupil's own page: asking is what shows that they are there. */
  async view(playerId: string): Promise<PupilView> {
    const { learner, beads, seenAt } = await this.#readOne(playerId)
    if (Date.now() - (seenAt ?? 0) >= SEEN_EVERY_MS) await this.#store.markSeen(playerId)
    return pupilView(learner, beads, Date.now())
  }

  async move(playerId: string, move: LearnerMove): Promise<PupilView> {
    const { learner, beads } = await this.#obey(playerId, { ...move, by: 'learner' })
    return pupilView(learner, beads, Date.now())
  }

  async showBeads(playerId: string, beads: Beads): Promise<{ ok: true }> {
    await this.#store.markSeen(playerId, beads)
    return { ok: true }
  }

  async map(playerId: string): Promise<SkillMap> {
    return skillMap((await this.#readOne(playerId)).learner, Date.now())
  }

  async settings(playerId: string): Promise<PracticeSettings> {
    return (await this.#readOne(playerId)).learner.settings
  }

  async changeSettings(playerId: string, changes: Partial<PracticeSettings>): Promise<PracticeSettings> {
    for (const name of changes.breakGames ?? []) {
      const manifest = this.#catalog.find(name)?.manifest
      if (!manifest) throw new RefusalError(this.#catalog.unknown(name))
      if (!manifest.practiceBreak)
        throw new RefusalError(
          refusal('bad-settings', `${manifest.displayName} does not suit a short break.`),
        )
    }
    return (await this.#obey(playerId, { by: 'adult', type: 'CHANGE_SETTINGS', changes })).learner.settings
  }

  async control(playerId: string, control: AdultControl): Promise<LiveStatus> {
    return statusOf(
      await ('attemptId' in control
        ? this.#correct(playerId, control)
        : this.#obey(playerId, { ...control, by: 'adult' })),
    )
  }

  async status(playerId: string): Promise<LiveStatus> {
    return statusOf(await this.#readOne(playerId))
  }

  async statuses(playerIds: readonly string[]): Promise<LiveStatus[]> {
    return (await this.#read(playerIds)).map(statusOf)
  }

  async skills(playerIds: readonly string[]): Promise<{ playerId: string; skills: SkillReport[] }[]> {
    return (await this.#store.read(playerIds)).map(({ playerId, learner }) => ({
      playerId,
      skills: skillReports(learner, Date.now()),
    }))
  }

  async detail(playerId: string): Promise<PupilDetail> {
    const stored = await this.#readOne(playerId)
    const sessions = await this.#store.sessions(playerId, LIMITS.shownSessions)
    const breaks = await this.#store.breaks(playerId, LIMITS.shownSessions)
    return pupilDetail(playerId, stored.learner, stored, { sessions, breaks }, Date.now())
  }

  /** All that is stored, but for problems that the pupil has yet to see. */
  async personalData(playerId: string): Promise<object> {
    const { learner, seenAt, beads } = await this.#readOne(playerId)
    const { settings, mastery, session } = learner
    const openSession = session && { startedAt: session.startedAt, attempts: session.attempts }
    const [sessions, breaks] = [await this.#store.sessions(playerId), await this.#store.breaks(playerId)]
    return { settings, mastery, seenAt, beads, openSession, sessions, openBreak: learner.break, breaks }
  }

  async currentBreak(playerId: string): Promise<BreakView | null> {
    return breakView((await this.#readOne(playerId)).learner, Date.now())
  }

  /** Refused while that break is paused, and once it is over. */
  async setBreakGame(playerId: string, breakId: string, game: string, room: string): Promise<void> {
    await this.#obey(playerId, { by: 'server', type: 'SET_BREAK_GAME', breakId, game, room })
  }

  /** Leaves the pupil a moment to see the result. Does nothing unless their break is in that room. */
  async finishBreakGame(playerId: string, room: string): Promise<void> {
    await this.#obey(playerId, { by: 'server', type: 'FINISH_BREAK_GAME', room })
  }

  /** The listener hears of each break once, on the server that ended it, after that is stored. */
  onBreakEnded(listener: BreakListener): void {
    this.#breakListeners.push(listener)
  }

  async #read(playerIds: readonly string[]): Promise<StoredLearner[]> {
    const current = (await this.#store.read(playerIds)).map((stored) =>
      isOverdue(stored.learner, Date.now()) ? this.#obey(stored.playerId, null) : stored,
    )
    return Promise.all(current)
  }

  async #readOne(playerId: string): Promise<StoredLearner> {
    const [stored] = await this.#read([playerId])
    if (!stored) throw new RefusalError(NOT_YOUR_PLAYER)
    return stored
  }

  #obey(playerId: string, command: Command | null): Promise<StoredLearner> {
    return this.#change(playerId, async (learner, transaction) => {
      const change = next(learner, command)
      if (command?.type !== 'RESET' || isRefusal(change)) return change
      await this.#store.forgetHistory(transaction, playerId)
      return { ...change, endedSessions: [] }
    })
  }

  #correct(playerId: string, correction: Correction): Promise<StoredLearner> {
    return this.#change(playerId, async (learner, transaction) =>
      correct(learner, (await this.#store.sessions(playerId, undefined, transaction)).reverse(), correction),
    )
  }

  async #change(
    playerId: string,
    work: (learner: Learner, transaction: Queries) => Promise<Change | Refusal>,
  ): Promise<StoredLearner> {
    const outcome = await this.#database.transaction(async (transaction) => {
      const [stored] = await this.#store.read([playerId], transaction)
      if (!stored) return NOT_YOUR_PLAYER
      const change = await work(stored.learner, transaction)
      if (isRefusal(change)) return change
      await this.#store.write(transaction, playerId, change)
      return { stored: { ...stored, learner: change.learner }, endedBreaks: change.endedBreaks }
    }, `pupil:${playerId}`)
    if (isRefusal(outcome)) throw new RefusalError(outcome)
    for (const ended of outcome.endedBreaks) {
      for (const listener of this.#breakListeners)
        await listener(playerId, ended).catch((err: unknown) =>
          this.#log.error({ err }, 'A break was not cleared away'),
        )
    }
    return outcome.stored
  }
}
