import fc from 'fast-check'
import { expect, test } from 'vitest'
import { standingOf, type Rules, type Try } from './assignment'

const RULES: Rules = {
  dueAt: 100,
  goal: { kind: 'finish' },
  tries: 1,
  counts: 'best',
  keys: 'each',
  takesLate: true,
}

/** Each is the right answers, those asked, and when it was finished. */
const triesOf = (...all: [number, number, number | null][]): Try[] =>
  all.map(([right, asked, finishedAt], at) => ({
    number: at + 1,
    activeAt: 50,
    sheetId: 's',
    missesInRow: 0,
    outcome: null,
    right,
    asked,
    finishedAt,
  }))

const THREE = triesOf([4, 10, 10], [9, 10, 20], [6, 10, 30])
const percent = (target: number) => ({ goal: { kind: 'percent', target } }) as const

test.each<[string, Partial<Rules>, Try[], number, object]>([
  ['not begun', {}, [], 50, { status: 'todo', mayStart: true, isLate: false }],
  ['not begun, and overdue', {}, [], 101, { status: 'todo', mayStart: true, isLate: true }],
  ['closed', { takesLate: false }, [], 100, { status: 'todo', mayStart: false, isClosed: true }],
  [
    'under way',
    {},
    triesOf([1, 2, null]),
    50,
    { status: 'started', mayStart: false, asked: 2, mayReview: false },
  ],
  [
    'done in time, and looked at later',
    {},
    triesOf([0, 10, 90]),
    500,
    { status: 'done', isLate: false, right: 0, mayStart: false },
  ],
  ['done late', {}, triesOf([5, 10, 101]), 500, { status: 'done', isLate: true }],
  ['the first counts', { tries: 3, counts: 'first' }, THREE, 50, { right: 4 }],
  ['the best counts', { tries: 3 }, THREE, 50, { right: 9 }],
  ['the last counts', { tries: 3, counts: 'last' }, THREE, 50, { right: 6 }],
  [
    'a try under way does not replace a finished one',
    { tries: 3, counts: 'last' },
    triesOf([4, 10, 10], [1, 1, null]),
    50,
    { right: 4, status: 'done' },
  ],
  [
    'short of the score, with a try left',
    { ...percent(80), tries: 2 },
    triesOf([7, 10, 10]),
    50,
    { status: 'started', mayStart: true },
  ],
  [
    'short of the score, with none left',
    percent(80),
    triesOf([7, 10, 10]),
    50,
    { status: 'done', isGoalMet: false },
  ],
  [
    'exactly the score',
    { ...percent(80), tries: 2 },
    triesOf([8, 10, 10]),
    50,
    { status: 'done', isGoalMet: true },
  ],
  ['one right answer is not yet 100%', percent(80), triesOf([1, 1, null]), 50, { status: 'started' }],
  [
    'answers add up over tries',
    { goal: { kind: 'answers', target: 12 }, tries: 5 },
    triesOf([1, 10, 10], [0, 2, null]),
    50,
    { status: 'done', answered: 12 },
  ],
  ['keys wait', { keys: 'due', tries: 2 }, triesOf([5, 10, 10]), 99, { mayReview: false, mayStart: true }],
  [
    'keys that are out end the tries',
    { keys: 'due', tries: 2 },
    triesOf([5, 10, 10]),
    100,
    { mayReview: true, mayStart: false },
  ],
  [
    'a latecomer sees no key before finishing',
    { keys: 'due' },
    triesOf([1, 2, null]),
    200,
    { mayReview: false },
  ],
])('%s', (_, rules, tries, now, expected) => {
  expect(standingOf({ ...RULES, ...rules }, tries, undefined, now)).toMatchObject(expected)
})

test('an extension is the pupil’s own due date', () => {
  const standing = standingOf({ ...RULES, takesLate: false }, [], { dueAt: 200, excuse: null }, 150)
  expect(standing).toMatchObject({ dueAt: 200, isLate: false, mayStart: true })
})

test('nobody who can read withheld keys can still answer', () => {
  const time = fc.integer({ min: 0, max: 200 })
  fc.assert(
    fc.property(
      fc.array(time, { maxLength: 3 }),
      fc.boolean(),
      fc.option(time),
      time,
      (finished, isOpen, dueAt, now) => {
        const tries = triesOf(
          ...[...finished, ...(isOpen ? [null] : [])].map((at): [number, number, number | null] => [
            1,
            2,
            at,
          ]),
        )
        const standing = standingOf({ ...RULES, keys: 'due', tries: 5 }, tries, { dueAt, excuse: null }, now)
        return !standing.mayReview || (!standing.mayStart && !standing.isOpen)
      },
    ),
    { seed: 18 },
  )
})
