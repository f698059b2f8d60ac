import { Random } from '@/lib/arcade/game/random'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Command } from '@/lib/practice/commands'
import type { Learner, Moment, Plan } from '@/lib/practice/learner'
import { abacusPlacement, needsPlacement } from '@/lib/practice/placement'
import { planning, type Part, type PlannedProblem } from '@/lib/practice/plan'
import { isScored, questionSchema, type NewQuestion } from '@/lib/questions/question'
import type { Source } from '@/lib/questions/source'
import { drawQuestions } from '@/lib/questions/sources/draw'
import { placementIn } from '@/lib/questions/sources/topic'
import { randomId } from '@/lib/random-id'
import { inSlices } from '@/lib/slices'
import type { Database } from '../db/database'
import type { Supplies } from '../supplies/supplies'
import { adultOf } from './access'

const PARTS = 3
const ALREADY_SET = refusal('not-allowed', phrase('A grown-up has picked what you practise.'))

const asProblems = (questions: NewQuestion[]): PlannedProblem[] =>
  questions.map((question) => ({ terms: [], skills: [], question: questionSchema.parse(question) }))

/** Makes a session's problems before the transaction that starts it, since that can take a fifth of a second. */
export class Planner {
  readonly #database: Database
  readonly #supplies: Supplies

  constructor(database: Database, supplies: Supplies) {
    this.#database = database
    this.#supplies = supplies
  }

  /** Refuses a source that this player's adult could not give them. */
  async check(playerId: string, source: Source): Promise<Refusal | undefined> {
    if (source.kind === 'tables-check')
      return refusal('bad-settings', phrase('The tables check is timed, so it is played in Quiz.'))
    return this.#supplies.check(source, await adultOf(this.#database, playerId))
  }

  async prepare(playerId: string, learner: Learner, command: Command): Promise<Partial<Moment> | Refusal> {
    const { session, settings } = learner
    if (!session) {
      const plan = await this.#plan(playerId, learner, command)
      return isRefusal(plan) ? plan : { plan }
    }
    if (command.type !== 'READY' || !session.source || session.parts[session.part]?.problems.length) return {}
    const next = await this.#fromSource(playerId, session.source, settings.minutes, false)
    return isRefusal(next) ? {} : { problems: next.parts[0]?.problems }
  }

  async #plan(playerId: string, learner: Learner, command: Command): Promise<Plan | Refusal | undefined> {
    const { settings, mastery } = learner
    const from = (source: Source): Promise<Plan | Refusal> =>
      this.#fromSource(playerId, source, settings.minutes, true)
    if (command.type === 'REVIEW') return from({ kind: 'review' })
    if (command.type === 'PICK_TOPIC')
      return settings.source ? ALREADY_SET : from({ kind: 'topic', topic: command.topic, level: 'own' })
    if (command.type !== 'START' && command.type !== 'PLACE') return undefined
    if (settings.source) return from(settings.source)
    const random = new Random(randomId(16))
    const places = command.type === 'PLACE' && needsPlacement(learner)
    return { parts: places ? [abacusPlacement(random)] : await inSlices(planning(settings, mastery, random)) }
  }

  /** A question takes about 20 seconds, so each of three parts has one for each minute of the session. */
  async #fromSource(
    playerId: string,
    source: Source,
    count: number,
    mayPlace: boolean,
  ): Promise<Plan | Refusal> {
    const who = { userIds: await adultOf(this.#database, playerId), playerIds: [playerId] }
    return this.#supplies.withShelf(source, who, (shelf) => {
      const asking = { count, answerBy: 'type', shuffles: true, suits: isScored } as const
      const ladder = mayPlace && source.kind === 'topic' ? placementIn(source, shelf, asking) : undefined
      const drawn = ladder ?? drawQuestions(source, shelf, asking)
      if (isRefusal(drawn)) return drawn
      const first: Part = {
        kind: 'questions',
        problems: asProblems(drawn.questions),
        ...(ladder && { isPlacement: true }),
      }
      // A short list is gone through once.
      const more = ladder || drawn.questions.length === count ? PARTS - 1 : 0
      const rest = Array.from({ length: more }, (): Part => ({ kind: 'questions', problems: [] }))
      return { source, title: drawn.title, parts: [first, ...rest] }
    })
  }
}
