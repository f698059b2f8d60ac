import { expect, test } from 'vitest'
import { confidenceOf, isReady, isRusty, labelOf } from '@/lib/questions/record/estimate'
import { afterAttempt, estimateOf, NO_MASTERY, paceOf, type Attempt } from './mastery'
import { SKILL_IDS } from './skills'

const SKILL = 'five-add-4'
const attempt = (changes: Partial<Attempt> = {}): Attempt => ({
  ...{ id: 'a', sessionId: 's', part: 0, index: 0, retry: 0, terms: [3, 4], skills: [SKILL], given: 7 },
  ...{ right: true, helped: false, excluded: false, at: 0, ms: 20_000 },
  ...changes,
})
const masteryAfter = (attempts: Partial<Attempt>[]) => attempts.map(attempt).reduce(afterAttempt, NO_MASTERY)
const after = (attempts: Partial<Attempt>[]) => estimateOf(masteryAfter(attempts), SKILL)
const times = (count: number, each: Partial<Attempt> = {}): Partial<Attempt>[] => Array(count).fill(each)
const WRONG = { right: false }

test('there are 34 skills', () => expect(new Set(SKILL_IDS).size).toBe(34))

test.each([
  [[{}], 0.5186],
  [[{}, {}], 0.9064],
  [[{}, {}, WRONG], 0.6596],
  [[{}, {}, WRONG, {}], 0.9455],
  [[{ helped: true }], 0.3093],
  [times(12, { helped: true }), 0.5],
  [[{}, {}, { helped: true }], 0.9064],
  [[{ retry: 1 }], 0.3093],
  [[{ retry: 2 }], 0.2047],
  [[{ excluded: true }], 0.1],
])('after %j the estimate is %d', (attempts, known) => {
  expect(after(attempts).known).toBeCloseTo(known, 4)
})

test('a miss is blamed mostly on the doubtful skill', () => {
  const at = (known: number) => ({ ...after([]), known })
  const before = { times: [], skills: { 'add-1-4': at(0.9), [SKILL]: at(0.4) } }
  const { skills } = afterAttempt(before, attempt({ ...WRONG, skills: ['add-1-4', SKILL] }))
  expect([skills['add-1-4']!.known.toFixed(4), skills[SKILL]!.known.toFixed(4)]).toEqual(['0.8579', '0.1580'])
})

test.each([
  ['no answers', [], 0, 'new'],
  ['three of four', [{}, {}, WRONG, {}], 0.281, 'developing'],
  ['seven right', times(7), 0.495, 'developing'],
  ['eight right', times(8), 0.53, 'strong'],
  ['twelve helped', times(12, { helped: true }), 0, 'developing'],
  ['twelve helped and two right', [...times(12, { helped: true }), {}, {}], 0.295, 'developing'],
  ['eight right and then eight helped', [...times(8), ...times(8, { helped: true })], 0.53, 'developing'],
  ['eight wrong', times(8, WRONG), 0.53, 'weak'],
])('%s: the label waits for confidence', (_, attempts, confidence, label) => {
  expect(confidenceOf(after(attempts))).toBeCloseTo(confidence, 3)
  expect(labelOf(after(attempts))).toBe(label)
})

test('a skill is rusty after 14 days unused', () => {
  expect([13.9, 14].map((days) => isRusty(after([{}]), days * 86_400_000))).toEqual([false, true])
})

const twoSessions = [{ sessionId: 'a' }, { sessionId: 'b' }]
test.each([
  ['20 right over 3 sessions', [...twoSessions, ...times(18)], true],
  ['help with all but the last 5', [...twoSessions, ...times(13, { helped: true }), ...times(5)], false],
  ['only 19', [...twoSessions, ...times(17)], false],
  ['one session', times(20), false],
  ['2 misses in the last 15', [...twoSessions, ...times(11), ...times(2, WRONG), ...times(5)], true],
  ['3 misses in the last 15', [...twoSessions, ...times(10), ...times(3, WRONG), ...times(5)], false],
  ['help in the last 5', [...twoSessions, ...times(18), { helped: true }, ...times(4)], false],
])('ready, with %s', (_, attempts, ready) => expect(isReady(after(attempts))).toBe(ready))

test.each([
  [[], 45],
  [[3], 10],
  [[12, 90, 20, 30], 25],
  [[...Array(40).fill(90), ...Array(16).fill(15)], 15],
])('pace is the median of the latest times (%#)', (seconds, pace) => {
  expect(paceOf(masteryAfter(seconds.map((each) => ({ ms: each * 1000 }))))).toBe(pace)
})
