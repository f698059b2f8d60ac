import type { Logger } from 'pino'
import type { Catalog } from '@/lib/arcade/game/catalog'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal, refusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import {
  liveStatus,
  pupilDetail,
  skillReports,
  type LiveStatus,
  type Presence,
  type PupilDetail,
  type SkillReport,
} from '@/lib/practice/adult-view'
import { advance, isOverdue } from '@/lib/practice/advance'
import { answersIn } from '@/lib/practice/answers'
import type { AdultControl, Beads, Command, Correction, LearnerMove } from '@/lib/practice/commands'
import { afterSession, correct, newRecount, recounted } from '@/lib/practice/corrections'
import type { Change, EndedBreak, Learner, Moment, PracticeSession } from '@/lib/practice/learner'
import {
  breakView,
  pupilView,
  skillMap,
  type BreakView,
  type Garden,
  type PupilView,
} from '@/lib/practice/pupil-view'
import { currentProblem } from '@/lib/practice/session'
import type { PracticeSettings } from '@/lib/practice/settings'
import { dueReviews } from '@/lib/questions/record/knowledge'
import { reportOn } from '@/lib/questions/record/report'
import { TOPICS } from '@/lib/questions/topics/registry'
import { randomId } from '@/lib/random-id'
import { giveWay } from '@/lib/slices'
import type { Database, Queries } from '../db/database'
import { mapInPieces } from '../pieces'
import { NOT_YOUR_PLAYER } from '../players/roster'
import type { AnswerRecord } from '../record/answer-record'
import type { Supplies } from '../supplies/supplies'
import { adultOf, needsOf } from './access'
import { Downtime } from './downtime'
import { LearnerStore, type StoredLearner } from './learner-store'
import { Planner } from './planner'

/** A page asks every second, which is more often than is worth writing down. */
const SEEN_EVERY_MS = 3000
const LEARNERS_AT_ONCE = 5
const NEED_PROBLEMS: Command['type'][] = ['START', 'PLACE', 'REVIEW', 'PICK_TOPIC', 'READY']
const PLAYED_IN = 'practice'

const marksIn = (session: PracticeSession | null): string =>
  session?.attempts.map(({ id, right, excluded }) => `${id} ${right} ${excluded}`).join() ?? ''

export type BreakListener = (playerId: string, ended: EndedBreak) => Promise<void>

/**
 * Every pupil's practice. It does not ask who is calling: `rolesOf` does that first. Each read applies the
 * deadlines that have passed, and a no is thrown as a `RefusalError`.
 */
export class Practice {
  readonly #database: Database
  readonly #catalog: Catalog
  readonly #log: Logger
  readonly #store: LearnerStore
  readonly #record: AnswerRecord
  readonly #planner: Planner
  readonly #downtime = new Downtime()
  readonly #breakListeners: BreakListener[] = []

  constructor(database: Database, catalog: Catalog, log: Logger, record: AnswerRecord, supplies: Supplies) {
    this.#record = record
    this.#planner = new Planner(database, supplies)
    this.#database = database
    this.#catalog = catalog
    this.#log = log
    this.#store = new LearnerStore(database)
  }

  /** For the pupil's own page: asking is what shows that they are there. */
  async view(playerId: string): Promise<PupilView> {
    return this.#show(await this.#readOne(playerId))
  }

  async move(playerId: string, move: LearnerMove): Promise<PupilView> {
    return this.#show(await this.#obey(playerId, { ...move, by: 'learner' }))
  }

  async showBeads(playerId: string, beads: Beads): Promise<{ ok: true }> {
    await this.#store.markSeen(playerId, this.#downtime.read().now, beads)
    return { ok: true }
  }

  async map(playerId: string): Promise<Garden> {
    const { learner } = await this.#readOne(playerId)
    const [subjects, now] = [await this.#record.knowledgeOf(playerId), Date.now()]
    const topics = [...subjects]
      .filter(([subject]) => TOPICS.has(subject) && subject !== 'abacus')
      .sort(([, a], [, b]) => b.lastAt - a.lastAt)
      .map(([subject, known]) => ({
        subject,
        title: known.title,
        // A pupil is told no estimate.
        skills: reportOn(subject, known, TOPICS.get(subject), now).skills.map(
          ({ id, active, label, rusty, ready }) => ({ id, active, label, rusty, ready }),
        ),
      }))
    const dueCount = dueReviews(subjects.values(), now).length
    return { ...skillMap(learner, now), isSet: Boolean(learner.settings.source), topics, dueCount }
  }

  adultOf(playerId: string): Promise<string[]> {
    return adultOf(this.#database, playerId)
  }

  async settings(playerId: string): Promise<PracticeSettings> {
    return (await this.#readOne(playerId)).learner.settings
  }

  async changeSettings(playerId: string, changes: Partial<PracticeSettings>): Promise<PracticeSettings> {
    const refused = changes.source && (await this.#planner.check(playerId, changes.source))
    if (refused) throw new RefusalError(refused)
    for (const name of changes.breakGames ?? []) {
      const manifest = this.#catalog.find(name)?.manifest
      if (!manifest) throw new RefusalError(this.#catalog.unknown(name))
      if (!manifest.practiceBreak)
        throw new RefusalError(
          refusal(
            'bad-settings',
            phrase('{game} does not suit a short break.', { game: manifest.displayName }),
          ),
        )
    }
    return (await this.#obey(playerId, { by: 'adult', type: 'CHANGE_SETTINGS', changes })).learner.settings
  }

  async control(playerId: string, control: AdultControl): Promise<LiveStatus> {
    if (control.type === 'RESET') return this.#statusOf(await this.#reset(playerId))
    if (!('attemptId' in control))
      return this.#statusOf(await this.#obey(playerId, { ...control, by: 'adult' }))
    return this.#statusOf(await this.#recount(playerId, control))
  }

  async status(playerId: string): Promise<LiveStatus> {
    return this.#statusOf(await this.#readOne(playerId))
  }

  statuses(playerIds: readonly string[]): Promise<LiveStatus[]> {
    return this.#read(playerIds, (stored) => this.#statusOf(stored))
  }

  skills(playerIds: readonly string[]): Promise<{ playerId: string; skills: SkillReport[] }[]> {
    return this.#read(playerIds, ({ playerId, learner }) => ({
      playerId,
      skills: skillReports(learner, Date.now()),
    }))
  }

  settingsOf(playerIds: readonly string[]): Promise<PracticeSettings[]> {
    return this.#read(playerIds, ({ learner }) => learner.settings)
  }

  async detail(playerId: string): Promise<PupilDetail> {
    const stored = await this.#readOne(playerId)
    const sessions = await this.#store.sessions(playerId, LIMITS.shownSessions)
    const breaks = await this.#store.breaks(playerId, LIMITS.shownSessions)
    return pupilDetail(playerId, stored.learner, this.#presenceOf(stored), { sessions, breaks }, Date.now())
  }

  /** For `jsonResponse`: all that is stored, but for problems that the pupil has yet to see. */
  async personalData(playerId: string): Promise<object> {
    const { learner, seenAt, beads } = await this.#readOne(playerId)
    const { settings, mastery, session } = learner
    const openSession = session && { startedAt: session.startedAt, attempts: session.attempts }
    const [sessions, breaks] = [this.#store.sessionsAsJson(playerId), await this.#store.breaks(playerId)]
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

  #momentOf({ changedAt }: Learner): Moment {
    const { now, since } = this.#downtime.read()
    return { now, downMs: since(changedAt), newId: () => randomId(16) }
  }

  #presenceOf({ seenAt, beads }: StoredLearner): Presence {
    return { seenAt, beads, unheardMs: this.#downtime.read().since(seenAt ?? 0) }
  }

  #statusOf(stored: StoredLearner): LiveStatus {
    return liveStatus(stored.playerId, stored.learner, this.#presenceOf(stored), Date.now())
  }

  async #show({ playerId, learner, beads, seenAt }: StoredLearner): Promise<PupilView> {
    const { now } = this.#downtime.read()
    if (now - (seenAt ?? 0) >= SEEN_EVERY_MS) await this.#store.markSeen(playerId, now)
    const offersChoices = learner.session && currentProblem(learner.session)?.question?.kind === 'one'
    const needs = offersChoices ? await needsOf(this.#database, playerId) : []
    return pupilView(learner, beads, now, needs.includes('fewer-choices'))
  }

  #read<Result>(playerIds: readonly string[], take: (stored: StoredLearner) => Result): Promise<Result[]> {
    return mapInPieces(playerIds, LEARNERS_AT_ONCE, async (piece) => {
      const results = []
      for (const stored of await this.#store.read(piece))
        results.push(take(await this.#bringUpToDate(stored)))
      return results
    })
  }

  async #bringUpToDate(stored: StoredLearner): Promise<StoredLearner> {
    const { playerId, learner } = stored
    const isOld = !learner.mastery.knowsOfHelp
    if (!isOld && !isOverdue(learner, this.#momentOf(learner))) return stored
    // A whole class's breaks can end in the same second.
    await giveWay()
    return isOld ? this.#bringUpToDate(await this.#recount(playerId)) : this.#obey(playerId, null)
  }

  async #readOne(playerId: string): Promise<StoredLearner> {
    const [stored] = await this.#read([playerId], (found) => found)
    if (!stored) throw new RefusalError(NOT_YOUR_PLAYER)
    return stored
  }

  async #obey(playerId: string, command: Command | null): Promise<StoredLearner> {
    const prepared =
      command && NEED_PROBLEMS.includes(command.type)
        ? await this.#planner.prepare(playerId, (await this.#readOne(playerId)).learner, command)
        : {}
    if (isRefusal(prepared)) throw new RefusalError(prepared)
    return this.#change(playerId, (learner) =>
      advance(learner, command, { ...this.#momentOf(learner), ...prepared }),
    )
  }

  /** The history goes first, so that a reset which is cut short still looks to be needed. */
  async #reset(playerId: string): Promise<StoredLearner> {
    await this.#store.forgetHistory(playerId)
    await this.#record.forget(playerId, PLAYED_IN)
    return this.#change(playerId, (learner) => {
      const change = advance(learner, { by: 'adult', type: 'RESET' }, this.#momentOf(learner))
      if (isRefusal(change)) return change
      return {
        ...change,
        learner: { ...change.learner, pastRevision: change.learner.revision },
        endedSessions: [],
      }
    })
  }

  /** Works the estimates out again. The past is read outside the transaction, and once more if it changed meanwhile. */
  async #recount(playerId: string, correction?: Correction): Promise<StoredLearner> {
    const [before] = await this.#store.read([playerId])
    if (!before) throw new RefusalError(NOT_YOUR_PLAYER)
    let past = newRecount(before.learner)
    for await (const record of this.#store.allSessions(playerId))
      past = afterSession(past, record, correction)
    let isStale = false
    const stored = await this.#change(playerId, (learner) => {
      isStale = learner.pastRevision !== before.learner.pastRevision
      if (correction && !isStale) return correct(learner, past, correction, this.#momentOf(learner))
      return { learner: isStale ? learner : recounted(learner, past), endedSessions: [], endedBreaks: [] }
    })
    return isStale ? this.#recount(playerId, correction) : stored
  }

  async #file(
    transaction: Queries,
    before: StoredLearner,
    { learner: { session }, endedSessions }: Change,
  ): Promise<void> {
    const open = session && marksIn(session) !== marksIn(before.learner.session) ? [session] : []
    for (const { id, startedAt: at, attempts } of [...endedSessions, ...open]) {
      const sheet = { id, at, playedIn: PLAYED_IN, game: null, answers: answersIn(attempts) }
      await this.#record.file(transaction, before.playerId, sheet)
    }
    if (endedSessions.length > 0)
      await this.#record.trim(transaction, before.playerId, PLAYED_IN, LIMITS.keptSessions)
  }

  async #change(playerId: string, work: (learner: Learner) => Change | Refusal): Promise<StoredLearner> {
    const outcome = await this.#database.transaction(async (transaction) => {
      const [stored] = await this.#store.read([playerId], transaction)
      if (!stored) return NOT_YOUR_PLAYER
      const change = work(stored.learner)
      if (isRefusal(change)) return change
      const learner = await this.#store.write(transaction, playerId, change)
      await this.#file(transaction, stored, change)
      return { stored: { ...stored, learner }, endedBreaks: change.endedBreaks }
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
