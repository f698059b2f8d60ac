import { isRefusal, RefusalError } from '@/lib/arcade/protocol/refusal'
import { advance } from '../advance'
import type { Command, LearnerMove } from '../commands'
import { NEW_LEARNER, type EndedBreak, type Learner, type SessionRecord } from '../learner'
import { pupilView } from '../pupil-view'
import { currentProblem } from '../session'
import { DEFAULT_SETTINGS, type PracticeSettings } from '../settings'

/** One learner's state machine, with a clock that the test moves. */
export class Desk {
  learner: Learner
  now = Date.UTC(2030, 0, 1, 10)
  sessions: SessionRecord[] = []
  breaks: EndedBreak[] = []
  #ids = 0
  readonly #seed: string

  constructor(settings: Partial<PracticeSettings> = {}, seed = 'id') {
    this.learner = { ...NEW_LEARNER, settings: { ...DEFAULT_SETTINGS, ...settings } }
    this.#seed = seed
  }

  get view() {
    return pupilView(this.learner, null, this.now)
  }

  get problem() {
    return currentProblem(this.learner.session)!
  }

  send(command: Command | null, downMs = 0) {
    const change = advance(this.learner, command, {
      now: this.now,
      downMs,
      newId: () => this.#seed + this.#ids++,
    })
    if (isRefusal(change)) throw new RefusalError(change)
    this.learner = change.learner
    this.sessions.push(...change.endedSessions)
    this.breaks.push(...change.endedBreaks)
    return this
  }

  move(move: LearnerMove) {
    return this.send({ ...move, by: 'learner' })
  }

  wait(seconds: number) {
    this.now += seconds * 1000
    return this
  }

  begin() {
    return this.move({ type: 'START' }).move({ type: 'READY' })
  }

  /** Answers, and moves on from a miss. */
  answer(right = true) {
    const { id: problemId, terms } = this.problem
    this.move({ type: 'ANSWER', problemId, answer: terms.reduce((a, b) => a + b) + Number(!right) })
    return right ? this : this.move({ type: 'MOVE_ON', problemId })
  }

  finishPart() {
    while (this.learner.session?.turn) this.answer()
    return this
  }
}
