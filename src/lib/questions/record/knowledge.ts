import { counts, countsAsRight, type Answer } from './answer'
import { afterEvidence, newEstimate, type Chances, type Estimate } from './estimate'

const DAY_MS = 24 * 3_600_000
/** A miss can come back at once. Each right answer then puts it off for longer, and the last ends it. */
const REVIEW_DAYS = [1, 3, 7, 21]
/** The next school day comes sooner than 24 hours after an afternoon. */
const EARLY_MS = 6 * 3_600_000
const MOST_REVIEWS = 60
const CHANCES: Chances = { start: 0.25, learn: 0.08, slip: 0.15, guess: 0.08 }
/** Four steps up are one down, so a pupil settles where four answers in five are right. */
const STEP = { up: 0.1, down: 0.4 }
/** The first answers move further, which finds a pupil's level within a session. */
const FIRST_ANSWERS = 12
const FIRST_STRIDE = 3

/** One player's answers on one occasion: a game, an attempt or a practice session. */
export interface AnswerSheet {
  id: string
  at: number
  answers: Answer[]
}

export interface Review {
  /** Where its question is kept. */
  sheet: string
  place: number
  /** How often it has been right since. */
  stage: number
  dueAt: number
}

export interface FactTally {
  asked: number
  right: number
  /** The usual time of a right answer, with the latest weighing most. */
  ms: number | null
}

/** What a player's answers in one subject add up to. It can always be worked out again from their sheets. */
export interface Knowledge {
  title: string
  asked: number
  right: number
  lastAt: number
  /** Where they stand among the topic's levels, from 1 and with fractions. */
  position?: number
  skills: Record<string, Estimate>
  facts: Record<string, FactTally>
  /** How often each was made. */
  mistakes: Record<string, number>
  /** By the question's key. */
  reviews: Record<string, Review>
}

/** The skill of an answer that names none. */
export const WHOLE_SUBJECT = ''

const own = <Value>(record: Record<string, Value>, name: string): Value | undefined =>
  Object.hasOwn(record, name) ? record[name] : undefined

/** An answer tells something only if it is right at the pupil's level or above, or wrong at it or below. */
export function positionAfter(
  position: number,
  { level, isRight, luck }: { level: number; isRight: boolean; luck: number },
  answeredBefore: number,
): number {
  const stride = answeredBefore < FIRST_ANSWERS ? FIRST_STRIDE : 1
  if (!isRight)
    return level > Math.ceil(position) ? position : Math.max(1, position - STEP.down * Math.min(stride, 2))
  if (level < Math.floor(position)) return position
  return Math.max(position, Math.min(level + 1, position + STEP.up * stride * (1 - luck / 2)))
}

function noteFact({ facts }: Knowledge, fact: string, isRight: boolean, ms: number | undefined): void {
  const tally = (facts[fact] ??= { asked: 0, right: 0, ms: null })
  tally.asked++
  tally.right += Number(isRight)
  if (isRight && ms !== undefined) tally.ms = Math.round(((tally.ms ?? ms) * 2 + ms) / 3)
}

function noteReview({ reviews }: Knowledge, answer: Answer, sheet: AnswerSheet, place: number): void {
  const { key } = answer
  const review = reviews[key]
  if (!countsAsRight(answer)) {
    // It goes to the back, so that the one missed longest ago is the first to make way.
    Reflect.deleteProperty(reviews, key)
    reviews[key] = { sheet: sheet.id, place, stage: 0, dueAt: sheet.at }
    for (const oldest of Object.keys(reviews).slice(0, -MOST_REVIEWS)) Reflect.deleteProperty(reviews, oldest)
  } else if (review && review.dueAt <= sheet.at && !answer.isHelped) {
    const days = REVIEW_DAYS[review.stage++]
    if (days) review.dueAt = sheet.at + days * DAY_MS - EARLY_MS
    else Reflect.deleteProperty(reviews, key)
  }
}

function note(known: Knowledge, answer: Answer, sheet: AnswerSheet, place: number): void {
  const { skill = WHOLE_SUBJECT, level, fact, mistake, luck, isHelped } = answer
  const isRight = countsAsRight(answer)
  const outcome = isRight ? (isHelped ? 'helped' : 'right') : 'wrong'
  const estimate = afterEvidence(
    own(known.skills, skill) ?? newEstimate(CHANCES),
    { outcome, sessionId: sheet.id, at: sheet.at },
    { ...CHANCES, guess: Math.min(0.6, Math.max(CHANCES.guess, luck)) },
  )
  known.skills = { ...known.skills, [skill]: estimate }
  if (level && answer.isPlacement)
    known.position = outcome === 'right' ? level : (known.position ?? Math.max(1, level - 1))
  else if (level && outcome !== 'helped')
    known.position = positionAfter(known.position ?? level, { level, isRight, luck }, known.asked)
  if (fact) noteFact(known, fact, outcome === 'right', answer.ms)
  if (mistake && !isRight)
    known.mistakes = { ...known.mistakes, [mistake]: 1 + (own(known.mistakes, mistake) ?? 0) }
  noteReview(known, answer, sheet, place)
  known.title = answer.title
  known.asked++
  known.right += Number(outcome === 'right')
  known.lastAt = sheet.at
}

/** Adds a sheet's answers, from one place on, to what is known by subject. */
export function learnFrom(subjects: Map<string, Knowledge>, sheet: AnswerSheet, from = 0): void {
  for (const [place, answer] of sheet.answers.entries()) {
    if (place < from || !counts(answer)) continue
    const empty = {
      title: '',
      asked: 0,
      right: 0,
      lastAt: 0,
      skills: {},
      facts: {},
      mistakes: {},
      reviews: {},
    }
    const known = subjects.get(answer.subject) ?? empty
    subjects.set(answer.subject, known)
    note(known, answer, sheet, place)
  }
}

/** Those that have waited longest first. */
export function dueReviews(subjects: Iterable<Knowledge>, now: number): Review[] {
  return [...subjects]
    .flatMap(({ reviews }) => Object.values(reviews))
    .filter(({ dueAt }) => dueAt <= now)
    .sort((a, b) => a.dueAt - b.dueAt)
}
