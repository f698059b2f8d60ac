import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import { answers, around, writeNumber, type Mistakes } from './choices'
import { jumps, numberLine } from './drawings/number-line'
import { drawUntil, listOf, type Problem, type Topic } from './topic'

const ANY_SIGN = { least: -Infinity }

const term = (value: number): string => (value < 0 ? `(${writeNumber(value)})` : String(value))

function onLine(random: Random): Problem {
  const step = random.pick([1, 1, 2, 5])
  const mark = random.pick([1, 2, 3, 4, 6, 7, 8, 9, 11, 12])
  const valueAt = (at: number): number => (at - 10) * step
  const value = valueAt(mark)
  const list = listOf(Math.abs(mark - 10), (at) => writeNumber(Math.sign(value) * (at + 1) * step)).join(', ')
  const values = { step, list }
  return {
    skill: 'below-zero',
    prompt: phrase('What number is the arrow pointing to?'),
    drawing: numberLine(15, mark, (at) => at % 5 === 0 && writeNumber(valueAt(at))),
    ...answers(
      value,
      {
        [phrase('Got the sign wrong')]: -value,
        [phrase('Counted the wrong way from a number on the line')]:
          mark < 10 && valueAt(mark - 2 * (mark % 5)),
        [phrase('Counted each step as 1')]: mark - 10,
      },
      { ...ANY_SIGN, slipsBy: [step, 2 * step, 3 * step] },
    ),
    explanation: {
      text:
        value < 0
          ? phrase('Each step is {step}. Count to the left from 0: {list}.', values)
          : phrase('Each step is {step}. Count to the right from 0: {list}.', values),
    },
  }
}

/** A move that starts or ends below zero. */
function move(
  most: number,
  random: Random,
  turnedBack: string = phrase('Went the wrong way'),
): Omit<Problem, 'skill' | 'prompt'> & { start: number; by: number } {
  const [start, end] = drawUntil(
    (): [number, number] => [random.int(-most, most), random.int(-most, most)],
    ([from, to]) => Math.min(from, to) < 0 && Math.abs(to - from) > 1 && from * to !== 0,
  )
  const by = end - start
  const values = { start: writeNumber(start), size: Math.abs(by), end: writeNumber(end) }
  const crosses = start * end < 0
  return {
    start,
    by,
    ...answers(
      end,
      {
        [turnedBack]: start - by,
        [phrase('Got the sign wrong')]: -end,
        [phrase('Ignored the minus sign at the start')]: Math.abs(start) + by,
        [phrase('Skipped 0 when counting')]: crosses && end + Math.sign(by),
      },
      { ...ANY_SIGN, crux: turnedBack },
    ),
    explanation: {
      text:
        by > 0
          ? phrase('Start at {start} and go up {size}, to reach {end}.', values)
          : phrase('Start at {start} and go down {size}, to reach {end}.', values),
      drawing: jumps(crosses ? [start, 0, end] : [start, end]),
    },
  }
}

function temperature(random: Random): Problem {
  const { start, by, ...problem } = move(9, random)
  const values = { start: writeNumber(start), size: Math.abs(by) }
  return {
    ...problem,
    skill: 'temperature',
    prompt:
      by > 0
        ? phrase('It is {start}°C. It gets {size} degrees warmer. What is the temperature now?', values)
        : phrase('It is {start}°C. It gets {size} degrees colder. What is the temperature now?', values),
    marking: { unit: '°C' },
  }
}

function acrossZero(random: Random): Problem {
  const { start, by, ...problem } = move(15, random)
  return {
    ...problem,
    skill: 'across-zero',
    prompt: `${writeNumber(start)} ${by > 0 ? '+' : '−'} ${Math.abs(by)}`,
  }
}

function withNegative(random: Random): Problem {
  const { start, by, explanation, ...problem } = move(
    12,
    random,
    phrase('Ignored the minus sign in the brackets'),
  )
  const size = Math.abs(by)
  const rule =
    by > 0
      ? phrase('Taking away −{size} is the same as adding {size}.', { size })
      : phrase('Adding −{size} is the same as taking away {size}.', { size })
  return {
    ...problem,
    skill: 'add-negatives',
    prompt: `${writeNumber(start)} ${by > 0 ? '−' : '+'} ${term(-size)}`,
    explanation: { ...explanation, text: `${rule} ${explanation.text}` },
  }
}

function multiplyOrDivide(random: Random): Problem {
  const [first, second] = random.pick([
    [-1, 1],
    [1, -1],
    [-1, -1],
    [-1, -1],
  ] as const)
  const [size, b] = [random.int(2, 12), second * random.int(2, 9)]
  const isProduct = random.chance(0.5)
  const a = first * size * (isProduct ? 1 : Math.abs(b))
  const [value, sign, step] = isProduct ? [a * b, '×', Math.abs(b)] : [a / b, '÷', 1]
  const values = {
    sum: `${Math.abs(a)} ${sign} ${Math.abs(b)} = ${Math.abs(value)}`,
    value: writeNumber(value),
  }
  const near = around(value, step)
  return {
    skill: 'multiply-negatives',
    prompt: `${writeNumber(a)} ${sign} ${term(b)}`,
    ...answers(
      value,
      {
        [phrase('Got the sign wrong')]: -value,
        [phrase('Added the two numbers')]: a + b,
        [phrase('Used the fact next to it')]: near,
        [phrase('Got both the sign and the fact wrong')]: near.map((each) => -each),
      },
      {
        ...ANY_SIGN,
        crux: phrase('Got the sign wrong'),
        slip: phrase('Lost count of the steps'),
        slipsBy: [2 * step, 3 * step],
      },
    ),
    explanation: {
      text:
        value > 0
          ? phrase('{sum}. The signs are the same, so the answer is positive: {value}.', values)
          : phrase('{sum}. The signs are different, so the answer is negative: {value}.', values),
    },
  }
}

function orderOfOperations(random: Random): Problem {
  const [a, b, c] = [random.int(2, 12), random.int(2, 9), random.int(2, 6)]
  const [large, multiple] = [a + b * c, b * c]
  const IN_ORDER = phrase('Worked from left to right')
  const UNBRACKETED = phrase('Ignored the brackets')
  const [prompt, first, second, value, mistakes] = random.pick<[string, string, string, number, Mistakes]>([
    [
      `${a} + ${b} × ${c}`,
      `${b} × ${c} = ${multiple}`,
      `${a} + ${multiple}`,
      large,
      { [IN_ORDER]: (a + b) * c, [phrase('Stopped after one step')]: multiple },
    ],
    [
      `${large} − ${b} × ${c}`,
      `${b} × ${c} = ${multiple}`,
      `${large} − ${multiple}`,
      a,
      { [IN_ORDER]: (large - b) * c, [phrase('Stopped after one step')]: multiple },
    ],
    [
      `${a * c} + ${multiple} ÷ ${c}`,
      `${multiple} ÷ ${c} = ${b}`,
      `${a * c} + ${b}`,
      a * c + b,
      { [IN_ORDER]: a + b, [phrase('Stopped after one step')]: b },
    ],
    [
      `(${a} + ${b}) × ${c}`,
      `${a} + ${b} = ${a + b}`,
      `${a + b} × ${c}`,
      (a + b) * c,
      { [UNBRACKETED]: large, [phrase('Stopped after one step')]: a + b },
    ],
    [
      `${c} × (${a + b} − ${b})`,
      `${a + b} − ${b} = ${a}`,
      `${c} × ${a}`,
      a * c,
      { [UNBRACKETED]: c * (a + b) - b, [phrase('Stopped after one step')]: a },
    ],
  ])
  const values = { first, second, value }
  return {
    skill: 'order-of-operations',
    prompt,
    ...answers(value, mistakes, {
      least: 1,
      crux: prompt.includes('(') ? UNBRACKETED : IN_ORDER,
      slip: phrase('Slipped in one step'),
      slipsBy: [1, 2, c, 10],
    }),
    explanation: {
      text: prompt.includes('(')
        ? phrase('Brackets come first: {first}. Then {second} = {value}.', values)
        : phrase('Multiply or divide first: {first}. Then {second} = {value}.', values),
    },
  }
}

function equation(random: Random): Problem {
  const [a, n] = [random.int(2, 9), random.int(2, 12) * random.pick([1, 1, -1])]
  const [left, right, undo, value, followed, rule] = random.pick<
    [string, number, string, number, number, string]
  >([
    [`x + ${a}`, n + a, '−', n, n + 2 * a, phrase('Take {a} from both sides: x = {sum}.')],
    [`x − ${a}`, n - a, '+', n, n - 2 * a, phrase('Add {a} to both sides: x = {sum}.')],
    [`${a}x`, n * a, '÷', n, n * a * a, phrase('Divide both sides by {a}: x = {sum}.')],
    [`x ÷ ${a}`, n, '×', n * a, n / a, phrase('Multiply both sides by {a}: x = {sum}.')],
  ])
  return {
    skill: 'equations',
    prompt: phrase('If {left} = {right}, what is x?', { left, right: writeNumber(right) }),
    ...answers(
      value,
      {
        [phrase('Followed the sign, and did not undo it')]: followed,
        [phrase('Got the sign wrong')]: Math.min(value, right) < 0 && -value,
        [phrase('Subtracted instead of dividing')]: undo === '÷' && right - a,
        [phrase('Gave the other side')]: right,
      },
      { ...ANY_SIGN, slipsBy: [1, 2, 3].map((count) => count * (undo === '×' ? a : 1)) },
    ),
    explanation: {
      text: phrase(rule, { a, sum: `${writeNumber(right)} ${undo} ${a} = ${writeNumber(value)}` }),
    },
  }
}

export const integers: Topic = {
  title: phrase('Integers'),
  picture: 'thermometer',
  color: 'blue',
  skills: {
    'below-zero': phrase('Numbers below zero'),
    temperature: phrase('Warmer and colder'),
    'across-zero': phrase('Adding and subtracting across zero'),
    'add-negatives': phrase('Adding and subtracting negative numbers'),
    'multiply-negatives': phrase('Multiplying and dividing negative numbers'),
    'order-of-operations': phrase('Order of operations'),
    equations: phrase('One-step equations'),
  },
  levels: [
    { name: phrase('Below zero, on a number line'), age: 9, padKeys: ['-'], ask: onLine },
    { name: phrase('Warmer and colder'), age: 9, padKeys: ['-'], ask: temperature },
    { name: phrase('Add and subtract across zero'), age: 10, padKeys: ['-'], ask: acrossZero },
    { name: phrase('Order of operations'), age: 11, ask: orderOfOperations },
    { name: phrase('Add and subtract negative numbers'), age: 11, padKeys: ['-'], ask: withNegative },
    { name: phrase('Multiply and divide negative numbers'), age: 12, padKeys: ['-'], ask: multiplyOrDivide },
    { name: phrase('One-step equations'), age: 12, padKeys: ['-'], ask: equation },
  ],
}
