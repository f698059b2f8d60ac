import { phrase } from '@/lib/language/phrase'
import type { NewQuestion } from '@/lib/questions/question'
import { checkSource } from '@/lib/questions/sources/draw'
import { drawPool } from '@/lib/questions/sources/pool'
import type { NewPool } from '@/lib/questions/stream'
import type { Random } from '../game/random'
import type { Supplier } from '../game/supplier'
import { refuse } from '../game/validator'
import { isRefusal } from '../protocol/refusal'
import { answersBy } from './desk'
import { USUAL_SOURCE, type ClassConfig } from './settings'
import type { ClassMaterial, ClassState } from './state'

/** With fewer, a missed question would be the only one. */
const FEWEST_QUESTIONS = 4
const QUESTIONS_A_MINUTE = 18
/** Which knows of no pupils, and copies the state thousands of times. */
const IN_A_SIMULATION = 9

export interface ClassSupply {
  /** Leaves out the questions that the game cannot use. `needs` says which it can, in a sentence. */
  suits?: { test(question: NewQuestion): boolean; needs: string }
  /** Changes the questions that were drawn. */
  prepare?(questions: NewQuestion[], random: Random): NewQuestion[]
}

/** A pupil with only a question or two to review would go round and round them, so they get the whole class's. */
function withoutShortLanes(pool: NewPool): NewPool {
  const isShort = (lane: number): boolean => (pool.lanes[lane]?.length ?? 0) < FEWEST_QUESTIONS
  return pool.climbs
    ? pool
    : { ...pool, starts: pool.starts.map((lane) => (isShort(lane) ? pool.lanes.length - 1 : lane)) }
}

/** The supplier of a game that `defineClassGame` made. Its notes are each pupil's right answers a minute. */
export function classSupplier({ suits, prepare }: ClassSupply = {}): Supplier<
  ClassConfig,
  ClassMaterial,
  ClassState,
  { pace: number | null }
> {
  return {
    source: ({ source }) => source ?? USUAL_SOURCE,
    check: ({ source }) => checkSource(source),
    draw(context) {
      const { config, pupils, notes, random } = context
      const { source, minutes, answerBy = 'choose' } = config
      // A class at its own levels spreads over more lanes.
      const count = pupils ? minutes * QUESTIONS_A_MINUTE * (pupils.length > 1 ? 2 : 1) : IN_A_SIMULATION
      let hasLeftOut = false
      const pool = drawPool(source ?? USUAL_SOURCE, context, {
        count,
        answerBy,
        suits: (question) => (suits?.test(question) ?? true) || !(hasLeftOut = true),
      })
      const why = hasLeftOut ? ` ${suits?.needs}` : ''
      if (isRefusal(pool)) return { ...pool, message: pool.message + why }
      const usable = pool.climbs ? pool.questions.length : (pool.lanes.at(-1)?.length ?? 0)
      if (usable < FEWEST_QUESTIONS)
        return refuse(
          phrase(
            '"{title}" has only {count, plural, one {# question} other {# questions}} for this game, which needs at least {fewestQuestions}. Pick others, or mix more in.',
            { title: pool.title, count: usable, fewestQuestions: FEWEST_QUESTIONS },
          ) + why,
        )
      const questions = prepare?.(pool.questions, random) ?? pool.questions
      return {
        pool: withoutShortLanes({ ...pool, questions }),
        paces: notes.map((note) => note?.pace ?? null),
      }
    },
    takeNotes(notes, { state: { desks, playedMs }, playerId }) {
      const pace = notes?.pace ?? null
      const answers = answersBy(desks[playerId], playerId)
      if (answers.length === 0 || playedMs === 0) return { pace }
      const latest = (60_000 * answers.filter(({ isRight }) => isRight).length) / playedMs
      return { pace: Math.round(5 * (latest + (pace ?? latest))) / 10 }
    },
  }
}
