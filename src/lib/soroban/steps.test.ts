import { expect, test } from 'vitest'
import { describeStep, explainStep } from './step-wording'
import { columnsFor, workSum, workTerm, type BeadStep } from './steps'

test.each([
  [1, 2, [3], ['add-1-4']],
  [2, 6, [7, 8], ['add-6-9']],
  [3, 4, [8, 7], ['five-add-4']],
  [6, -3, [1, 3], ['five-subtract-3']],
  [8, 7, [18, 15], ['ten-add-7']],
  [7, 6, [17, 12, 13], ['ten-add-6', 'five-subtract-4']],
  [12, -7, [2, 7, 5], ['ten-subtract-7', 'five-add-3']],
  [47, 38, [97, 77, 87, 85], ['five-add-3', 'ten-add-8']],
  [49, 1, [99, 59, 54, 50], ['ten-add-1', 'five-add-1']],
  [99, 1, [199, 149, 109, 104, 100], ['ten-add-1', 'cascade-add']],
  [100, -1, [0, 50, 90, 95, 99], ['ten-subtract-1', 'cascade-subtract']],
])('from %i, the term %i goes by %j and uses %j', (start, term, values, skills) => {
  const working = workTerm(start, term)
  expect([working.steps.map(({ after }) => after), working.skills]).toEqual([values, skills])
})

test('a sum uses the skills of all its terms', () => {
  expect(workSum([3, 4, -2]).skills).toEqual(['add-1-4', 'five-add-4', 'subtract-1-4'])
})

test('a carry gets a column of its own', () => {
  expect(columnsFor(workSum([99, 1, -50]).steps)).toBe(3)
})

test.each([
  [3, -4],
  [-1, 2],
  [1, 0.5],
])('from %d, the term %d is refused', (start, term) => {
  expect(() => workTerm(start, term)).toThrow(`cannot add ${term} to ${start}`)
})

function canMove({ before, amount, place }: BeadStep): boolean {
  const [digit, beads] = [Math.floor(before / 10 ** place) % 10, amount / 10 ** place]
  if (Math.abs(beads) === 5) return beads > 0 === digit < 5
  return Number.isInteger(beads) && beads !== 0 && (digit % 5) + beads >= 0 && (digit % 5) + beads <= 4
}

test('between any two numbers up to 999, the steps move only beads that can move, and arrive', () => {
  const faulty: number[][] = []
  for (let start = 0; start <= 999; start++) {
    for (let result = 0; result <= 999; result++) {
      let value = start
      for (const step of workTerm(start, result - start).steps) {
        const fits = step.before === value && canMove(step) && step.after === value + step.amount
        value = fits && step.after >= 0 ? step.after : NaN
      }
      if (value !== result) faulty.push([start, result])
    }
  }
  expect(faulty.slice(0, 5)).toEqual([])
}, 120_000)

test.each([
  [2, 1, 'Add 1', ['Push 1 one-bead up.']],
  [6, -3, 'Friends of 5: −3 is −5 +2', ['Lift the five-bead up.', 'Push 2 one-beads up.']],
  [
    80,
    70,
    'Friends of 10: +70 is +100 −30',
    ['Push 1 one-bead up in the hundreds.', 'Pull 3 one-beads down in the tens.'],
  ],
])('from %i, the term %i is explained as "%s"', (start, term, why, moves) => {
  const { steps } = workTerm(start, term)
  expect([steps.map(explainStep), steps.map(describeStep)]).toEqual([moves.map(() => why), moves])
})
