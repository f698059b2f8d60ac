import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import { answers, around, extremeOf } from './choices'
import { smallerFromLarger, withoutCarries } from './columns'
import { numberLine } from './drawings/number-line'
import { hundredSquare, shadedBars } from './drawings/shaded'
import { fractionAnswers, simplest } from './fraction-choices'
import { drawUntil, listOf, oneOf, type Problem, type Topic } from './topic'

// Every decimal here is a whole number of thousandths.
const [ONE, TENTH, HUNDREDTH] = [1000, 100, 10]

const write = (thousandths: number): string => String(thousandths / ONE)
const inSteps = (step: number) => ({ write, least: 1, slipsBy: [step, 2 * step, 3 * step] })
/** It does not end in 0, so that it has all its decimal places. */
const digits = (least: number, most: number, random: Random): number =>
  drawUntil(
    () => random.int(least, most),
    (value) => value % 10 > 0,
  )

function shadedPart(parts: 10 | 100, random: Random): Problem {
  const [count, step] = [digits(1, parts - 1, random), ONE / parts]
  const value = count * step
  const values = { count, decimal: write(value) }
  return {
    skill: parts === 10 ? 'tenths' : 'hundredths',
    prompt: phrase('How much is shaded, as a decimal?'),
    drawing: parts === 10 ? shadedBars([count, 10]) : hundredSquare(count),
    ...answers(
      value,
      {
        [phrase('Put the digits in the wrong columns')]: [value * 10, value / 10],
        [phrase('Counted the parts that are not shaded')]: ONE - value,
      },
      inSteps(step),
    ),
    explanation: {
      text:
        parts === 10
          ? phrase('Each part is one tenth, and {count}/10 = {decimal}.', values)
          : phrase('Each small square is one hundredth, and {count}/100 = {decimal}.', values),
    },
  }
}

function onLine(step: number, random: Random): Problem {
  const [start, mark] = [random.int(0, 9) * 10 * step, random.int(1, 9)]
  const value = start + mark * step
  return {
    skill: step === TENTH ? 'tenths' : 'hundredths',
    prompt: phrase('What number is the arrow pointing to?'),
    drawing: numberLine(10, mark, (at) => at % 10 === 0 && write(start + at * step)),
    ...answers(
      value,
      {
        [phrase('Counted the first mark as a step')]: value + step,
        [phrase('Counted from the wrong end')]: start + (10 - mark) * step,
        [phrase('Took the steps for another size')]: [
          start + (mark * step) / 10,
          ...(start === 0 ? [value * 10] : []),
        ],
      },
      inSteps(step),
    ),
    explanation: {
      text: phrase('Each step is {step}. Start at {start} and count the steps: {list}.', {
        step: write(step),
        start: write(start),
        list: listOf(mark, (at) => write(start + (at + 1) * step)).join(', '),
      }),
    },
  }
}

function compare(random: Random): Problem {
  const whole = random.pick([0, 0, 1, 3, 6]) * ONE
  const decimal = (step: number): number => whole + digits(1, ONE / step - 1, random) * step
  const values = drawUntil(
    () => [TENTH, HUNDREDTH, HUNDREDTH, random.pick([TENTH, 1])].map(decimal),
    (all) => new Set(all).size === 4,
  )
  const items = random.shuffle(values).map((value) => ({ value, text: write(value) }))
  const wantsLargest = random.chance(0.5)
  const places = Math.max(...items.map(({ text }) => text.length)) - 2
  const list = values
    .sort((a, b) => a - b)
    .map((value) => (value / ONE).toFixed(places))
    .join(', ')
  return {
    skill: 'compare',
    ...extremeOf(items, wantsLargest, ({ text }, right) => {
      if (text.length === right.text.length) return phrase('Compared the wrong column')
      return text.length > right.text.length === wantsLargest
        ? phrase('Took a longer decimal for a larger one')
        : phrase('Took a shorter decimal for a larger one')
    }),
    explanation: { text: phrase('Fill them out with zeros. From the smallest, they are {list}.', { list }) },
  }
}

function addOrSubtract(random: Random): Problem {
  const [a, b] = [digits(11, 89, random) * TENTH, digits(11, 399, random) * HUNDREDTH]
  const way = a > b ? random.pick([1, -1]) : 1
  const [value, sign] = [a + way * b, way > 0 ? '+' : '−']
  const padded = (each: number): string => (each / ONE).toFixed(2)
  return {
    skill: 'add-subtract',
    prompt: `${write(a)} ${sign} ${write(b)}`,
    ...answers(
      value,
      {
        [phrase('Lined up the last digits, and not the points')]: a / 10 + way * b,
        [phrase('Read the tenths as hundredths')]: value - (a % ONE) + (a % ONE) / 10,
        [phrase('Forgot to carry')]: way > 0 && withoutCarries(a, b),
        [phrase('Took the smaller digit from the larger')]: way < 0 && smallerFromLarger(a, b),
        [phrase('Brought the last digit down')]: way < 0 && value + 2 * (b % TENTH),
      },
      { write, least: 1, slip: phrase('Slipped in one column'), slipsBy: [HUNDREDTH, TENTH, ONE] },
    ),
    explanation: {
      text: phrase('Line up the points, and fill the gap with a zero: {a} {sign} {b} = {value}.', {
        a: padded(a),
        sign,
        b: padded(b),
        value: write(value),
      }),
    },
  }
}

function byTens(random: Random): Problem {
  const by = random.pick([10, 100])
  const small = digits(11, 999, random) * random.pick([1, HUNDREDTH])
  const isProduct = random.chance(0.5)
  const [start, end] = isProduct ? [small, small * by] : [small * by, small]
  const values = { start: write(start), end: write(end), by }
  return {
    skill: 'by-10-100',
    prompt: `${values.start} ${isProduct ? '×' : '÷'} ${by}`,
    ...answers(
      end,
      {
        [phrase('Moved the digits the wrong way')]: isProduct ? start / by : start * by,
        [phrase('Moved the digits the wrong number of places')]: [end * 10, end / 10, end * 100, end / 100],
        [phrase('Multiplied only the whole number')]:
          isProduct && (start - (start % ONE)) * by + (start % ONE),
      },
      {
        write,
        least: 1,
        slip: phrase('Changed a digit'),
        slipsBy: [1, 2, 3].map(
          (count) => count * 10 ** (String(end).length - String(end).replace(/0+$/, '').length),
        ),
      },
    ),
    explanation: {
      text: isProduct
        ? phrase('Each digit moves left, one place for each 0 in {by}. So {start} becomes {end}.', values)
        : phrase('Each digit moves right, one place for each 0 in {by}. So {start} becomes {end}.', values),
    },
  }
}

function percentOf(random: Random): Problem {
  const percent = random.pick([5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 75, 80, 90])
  const amount = 20 * random.pick([2, 3, 4, 6, 7, 8, 9, 10, 12, 15, 20])
  const base = [50, 25, 10, 5].find((each) => percent % each === 0) ?? 5
  const [share, answer] = [(amount * base) / 100, (amount * percent) / 100]
  const values = { percent, amount, base, share, answer, parts: 100 / base, count: percent / base }
  const first = phrase('{base}% is {amount} ÷ {parts} = {share}.', values)
  return {
    skill: 'percent-of',
    prompt: phrase('What is {percent}% of {amount}?', values),
    ...answers(
      answer,
      {
        [phrase('Divided by the percentage')]: amount / percent,
        [phrase('Subtracted the percentage')]: amount - percent,
        [phrase('Found the part that is left')]: amount - answer,
        [phrase('Stopped at 10%')]: amount / 10,
        [phrase('Gave the percentage')]: percent,
      },
      {
        least: 1,
        most: amount,
        slip: phrase('Took too many or too few parts'),
        slipsBy: [1, 2, 3].map((count) => (count * amount) / 20),
      },
    ),
    explanation: {
      text:
        base === percent
          ? first
          : `${first} ${phrase('So {percent}% is {count} × {share} = {answer}.', values)}`,
    },
  }
}

function convert(random: Random): Problem {
  const parts = random.pick([4, 5, 10, 20, 25, 50])
  const percent = (random.int(1, parts - 1) * 100) / parts
  const [top, bottom] = simplest([percent, 100])
  const value = percent * HUNDREDTH
  const [fraction, decimal] = [`${top}/${bottom}`, write(value)]
  const sideBySide = Number(`${top}${bottom}`)
  const shared = {
    skill: 'convert',
    explanation: {
      text: phrase('Think in hundredths: {fraction} = {percent}/100 = {decimal} = {percent}%.', {
        fraction,
        percent,
        decimal,
      }),
      drawing: hundredSquare(percent),
    },
  }
  const wanted = random.pick(['percent', 'decimal', 'fraction'])
  const isFromFraction = wanted !== 'fraction' && random.chance(0.5)
  if (wanted === 'percent')
    return {
      ...shared,
      prompt: phrase('Write {given} as a percentage.', { given: isFromFraction ? fraction : decimal }),
      ...answers(
        percent,
        isFromFraction
          ? {
              [phrase('Gave the numerator or the denominator')]: [top, bottom],
              [phrase('Wrote the two numbers side by side')]: sideBySide < 100 && sideBySide,
            }
          : { [phrase('Moved the digits the wrong number of places')]: [percent / 10, percent * 10] },
        { unit: '%', least: 1, slip: phrase('Slipped in the working'), slipsBy: [5, 10, 20] },
      ),
    }
  // Typed, the question's own number would be marked right, since it has the same value.
  if (wanted === 'decimal')
    return {
      ...shared,
      typedAs: 'never',
      prompt: phrase('Write {given} as a decimal.', { given: isFromFraction ? fraction : `${percent}%` }),
      ...answers(
        value,
        {
          [phrase('Took the fraction line for a point')]:
            isFromFraction && top * ONE + bottom * (bottom < 10 ? TENTH : HUNDREDTH),
          [phrase('Moved the digits the wrong number of places')]: [value / 10, value * 10],
          [phrase('Was a tenth out')]: around(value, TENTH),
        },
        inSteps(5 * HUNDREDTH),
      ),
    }
  return {
    ...shared,
    typedAs: 'never',
    prompt: phrase('Write {given} as a fraction.', { given: random.pick([decimal, `${percent}%`]) }),
    ...fractionAnswers(
      [top, bottom],
      {
        [phrase('Used the digits as the denominator')]: [1, percent % 10 ? percent : percent / 10],
        [phrase('Mixed up tenths and hundredths')]: percent < 10 ? [percent, 10] : [percent, 1000],
      },
      'simplest',
    ),
  }
}

export const decimals: Topic = {
  title: phrase('Decimals'),
  picture: 'hundred-points',
  color: 'pink',
  skills: {
    tenths: phrase('Tenths'),
    hundredths: phrase('Hundredths'),
    compare: phrase('Comparing decimals'),
    'add-subtract': phrase('Adding and subtracting decimals'),
    'by-10-100': phrase('Multiplying and dividing decimals by 10 and 100'),
    'percent-of': phrase('A percentage of an amount'),
    convert: phrase('Fractions, decimals and percentages'),
  },
  levels: [
    {
      name: phrase('Tenths'),
      age: 8,
      padKeys: ['.'],
      ask: oneOf(
        (random) => shadedPart(10, random),
        (random) => onLine(TENTH, random),
      ),
    },
    {
      name: phrase('Hundredths'),
      age: 9,
      padKeys: ['.'],
      ask: oneOf(
        (random) => shadedPart(100, random),
        (random) => onLine(HUNDREDTH, random),
      ),
    },
    { name: phrase('Comparing'), age: 9, padKeys: ['.'], ask: compare },
    { name: phrase('Add and subtract'), age: 10, padKeys: ['.'], ask: addOrSubtract },
    { name: phrase('Multiply and divide by 10 and 100'), age: 10, padKeys: ['.'], ask: byTens },
    { name: phrase('Percentages of amounts'), age: 11, ask: percentOf },
    { name: phrase('Fractions, decimals and percentages'), age: 11, ask: convert },
  ],
}
