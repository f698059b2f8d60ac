import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import { answers, around, type Writing } from './choices'
import { byColumns, columnAddition, columnSubtraction, smallerFromLarger, withoutCarries } from './columns'
import { tenFrames } from './drawings/counters'
import { jumps } from './drawings/number-line'
import { drawUntil, type Ask, type Problem, type Topic } from './topic'

const IN_COLUMNS: Writing = { slip: phrase('Slipped in one column'), slipsBy: [1, 10, 20] }

function smallSum(a: number, b: number, isAdding: boolean, size: string): Omit<Problem, 'explanation'> {
  const [start, step] = isAdding ? [a, 1] : [a + b, -1]
  const end = start + step * b
  return {
    skill: `${isAdding ? 'add' : 'subtract'}-${size}`,
    prompt: `${start} ${isAdding ? '+' : '−'} ${b}`,
    ...answers(end, {
      [phrase('Counted the starting number too')]: end - step,
      [phrase('Counted one too many')]: end + step,
      [phrase('Took the smaller digit from the larger')]: start > 10 && smallerFromLarger(start, b),
      [phrase('Used the wrong sign')]: Math.abs(start - step * b),
    }),
  }
}

function withinTen(random: Random): Problem {
  const total = random.int(3, 10)
  const b = random.int(1, total - 1)
  const a = total - b
  if (random.chance(0.5))
    return {
      ...smallSum(a, b, true, 'within-10'),
      drawing: tenFrames(a, { more: b }),
      explanation: {
        text: phrase('Start at {a} and count on {b}, to reach {total}.', { a, b, total }),
        drawing: tenFrames(a, { more: b, isNumbered: true }),
      },
    }
  return {
    ...smallSum(a, b, false, 'within-10'),
    drawing: tenFrames(total, { crossed: b }),
    explanation: { text: phrase('Take {b} away from {total}. That leaves {a}.', { a, b, total }) },
  }
}

function throughTen(random: Random): Problem {
  const a = random.int(3, 9)
  const b = random.int(11 - a, 9)
  const values = { a, b, total: a + b, under: 10 - a, over: a + b - 10 }
  if (random.chance(0.5))
    return {
      ...smallSum(a, b, true, 'within-20'),
      explanation: {
        text: phrase('Make 10 first: {a} + {under} = 10. Then 10 + {over} = {total}.', values),
        drawing: tenFrames(a, { more: b }),
      },
    }
  return {
    ...smallSum(a, b, false, 'within-20'),
    explanation: {
      text: phrase('Go back to 10 first: {total} − {over} = 10. Then 10 − {under} = {a}.', values),
      drawing: jumps([a + b, 10, a]),
    },
  }
}

/** Two numbers whose total has as many digits as they have. */
function termsOf(digits: number, regroups: boolean, random: Random): [number, number] {
  const term = (): number => random.int(10 ** (digits - 1) + 1, 10 ** digits - 1)
  return drawUntil(
    (): [number, number] => [term(), term()],
    ([a, b]) => a + b < 10 ** digits && withoutCarries(a, b) < a + b === regroups,
  )
}

const inColumns =
  (digits: number, regroups: boolean): Ask =>
  (random) => {
    const [a, b] = termsOf(digits, regroups, random)
    const total = a + b
    const size = regroups ? `${digits}-digits` : 'without-regrouping'
    const lost = total - withoutCarries(a, b)
    if (random.chance(0.5))
      return {
        skill: `add-${size}`,
        prompt: `${a} + ${b}`,
        ...answers(
          total,
          {
            [phrase('Forgot to carry')]: total - lost,
            [phrase('Carried where there was no need')]: !regroups && total + 10,
            [phrase('Carried twice')]: total + lost,
            [phrase('Wrote the carry in the answer')]:
              digits === 2 && regroups && (Math.floor(total / 10) - 1) * 100 + 10 + (total % 10),
            [phrase('Used the wrong sign')]: a !== b && Math.abs(a - b),
          },
          IN_COLUMNS,
        ),
        explanation: { text: columnAddition(a, b) },
      }
    return {
      skill: `subtract-${size}`,
      prompt: `${total} − ${b}`,
      ...answers(
        a,
        {
          [phrase('Took the smaller digit from the larger')]: smallerFromLarger(total, b),
          [phrase('Exchanged without taking 1 from the next column')]: a + lost,
          [phrase('Wrote 0 where the top digit was smaller')]: byColumns(total, b, (top, bottom) =>
            Math.max(0, top - bottom),
          ),
          [phrase('Exchanged where there was no need')]: a - 10,
          [phrase('Used the wrong sign')]: total + b,
        },
        IN_COLUMNS,
      ),
      explanation: { text: columnSubtraction(total, b) },
    }
  }

function missingTerm(random: Random): Problem {
  const [a, b] = termsOf(random.int(2, 3), true, random)
  const total = a + b
  if (random.chance(0.3))
    return {
      skill: 'missing-term',
      prompt: `□ − ${b} = ${a}`,
      ...answers(
        total,
        {
          [phrase('Followed the sign, and did not undo it')]: Math.abs(a - b),
          [phrase('Forgot to carry')]: withoutCarries(a, b),
        },
        IN_COLUMNS,
      ),
      explanation: { text: phrase('Put back what was taken away: {a} + {b} = {total}.', { a, b, total }) },
    }
  return {
    skill: 'missing-term',
    prompt: random.pick([`${b} + □ = ${total}`, `□ + ${b} = ${total}`, `${total} − □ = ${b}`]),
    ...answers(
      a,
      {
        [phrase('Added the two numbers')]: total + b,
        [phrase('Took the smaller digit from the larger')]: smallerFromLarger(total, b),
        [phrase('Was a ten out')]: around(a, 10),
      },
      IN_COLUMNS,
    ),
    explanation: {
      text: phrase('Take the part that you know from the whole: {total} − {b} = {a}.', { a, b, total }),
    },
  }
}

export const addSubtract: Topic = {
  title: phrase('Add and subtract'),
  picture: 'plus',
  color: 'green',
  skills: {
    'add-within-10': phrase('Adding within 10'),
    'subtract-within-10': phrase('Subtracting within 10'),
    'add-within-20': phrase('Adding through 10'),
    'subtract-within-20': phrase('Subtracting through 10'),
    'add-without-regrouping': phrase('Adding two digits without regrouping'),
    'subtract-without-regrouping': phrase('Subtracting two digits without regrouping'),
    'add-2-digits': phrase('Adding two digits'),
    'subtract-2-digits': phrase('Subtracting two digits'),
    'add-3-digits': phrase('Adding three digits'),
    'subtract-3-digits': phrase('Subtracting three digits'),
    'add-4-digits': phrase('Adding four digits'),
    'subtract-4-digits': phrase('Subtracting four digits'),
    'missing-term': phrase('Missing terms'),
  },
  levels: [
    { name: phrase('One digit, within 10'), age: 5, ask: withinTen },
    { name: phrase('Through 10, within 20'), age: 6, ask: throughTen },
    { name: phrase('Two digits without regrouping'), age: 6, ask: inColumns(2, false) },
    { name: phrase('Two digits with regrouping'), age: 7, ask: inColumns(2, true) },
    { name: phrase('Three digits with regrouping'), age: 8, ask: inColumns(3, true) },
    { name: phrase('Four digits with regrouping'), age: 9, ask: inColumns(4, true) },
    { name: phrase('Missing terms'), age: 9, ask: missingTerm },
  ],
}
