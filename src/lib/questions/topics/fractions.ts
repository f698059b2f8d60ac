import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import { answers, around, extremeOf } from './choices'
import { numberLine } from './drawings/number-line'
import { shadedBars, shadedCircle, sharedBar, type Fraction } from './drawings/shaded'
import { commonFactor, fractionAnswers, simplest, writeFraction } from './fraction-choices'
import { drawUntil, listOf, oneOf, type Problem, type Topic } from './topic'

function proper(bottoms: number[], random: Random): Fraction {
  const bottom = random.pick(bottoms)
  return [random.int(1, bottom - 1), bottom]
}

const inLowestTerms = (bottoms: number[], random: Random): Fraction => simplest(proper(bottoms, random))

function shaded(random: Random): Problem {
  const fraction = proper([2, 3, 3, 4, 4, 5, 6], random)
  const [top, bottom] = fraction
  return {
    skill: 'shaded',
    prompt: phrase('What fraction is shaded?'),
    drawing: random.chance(0.5) ? shadedCircle(fraction) : shadedBars(fraction),
    ...fractionAnswers(fraction, {
      [phrase('Counted the parts that are not shaded')]: [bottom - top, bottom],
      [phrase('Put the shaded parts over the plain ones')]: bottom - top > 1 && [top, bottom - top],
      [phrase('Wrote it upside down')]: top > 1 && [bottom, top],
    }),
    explanation: {
      text: phrase('There are {bottom} equal parts, with {top} shaded. That is {top}/{bottom}.', {
        top,
        bottom,
      }),
    },
  }
}

function onLine(random: Random): Problem {
  const [top, bottom] = proper([3, 4, 5, 6, 8, 10], random)
  return {
    skill: 'number-line',
    prompt: phrase('What fraction is the arrow pointing to?'),
    drawing: numberLine(bottom, top, (mark) => mark % bottom === 0 && String(mark / bottom)),
    ...fractionAnswers([top, bottom], {
      [phrase('Counted the marks, and not the steps')]: [top + 1, bottom + 1],
      [phrase('Counted from the wrong end')]: [bottom - top, bottom],
      [phrase('Counted the mark at 0')]: [top + 1, bottom],
      [phrase('Counted only the marks between 0 and 1')]: [top, bottom - 1],
    }),
    explanation: {
      text: phrase(
        'There are {bottom} equal steps from 0 to 1. The arrow is at step {top}, which is {top}/{bottom}.',
        { top, bottom },
      ),
    },
  }
}

function likeBottoms(random: Random): Problem {
  const bottom = random.int(5, 12)
  const total = random.int(3, bottom - 1)
  const b = random.int(1, total - 1)
  const [a, sign, top, other] = random.chance(0.5)
    ? [total - b, '+', total, Math.abs(total - 2 * b)]
    : [total, '−', total - b, total + b]
  return {
    skill: 'like-denominators',
    prompt: `${a}/${bottom} ${sign} ${b}/${bottom}`,
    ...fractionAnswers([top, bottom], {
      [phrase('Added the denominators')]: sign === '+' && [top, 2 * bottom],
      [phrase('Used the wrong sign')]: [other, bottom],
      [phrase('Multiplied the numerators')]: sign === '+' && a * b < bottom && [a * b, bottom],
    }),
    explanation: {
      text: phrase(
        'The parts are the same size, so the {bottom} stays. {a} {sign} {b} = {top}, which gives {top}/{bottom}.',
        { a, sign, b, top, bottom },
      ),
      drawing: shadedBars([a, bottom], [b, bottom], [top, bottom]),
    },
  }
}

function ofAmount(random: Random): Problem {
  const [top, bottom] = inLowestTerms([3, 4, 5, 6, 8, 10], random)
  const share = random.int(3, 12)
  const values = { top, bottom, share, amount: share * bottom, answer: share * top }
  return {
    skill: 'of-an-amount',
    prompt: phrase('What is {top}/{bottom} of {amount}?', values),
    ...answers(
      values.answer,
      {
        [phrase('Found only one part')]: share,
        [phrase('Found the part that is left')]: values.amount - values.answer,
        [phrase('Divided by the numerator')]: top > 1 && values.amount / top,
        [phrase('Subtracted the denominator')]: values.amount - bottom,
        [phrase('Used the fact next to it')]: around(values.answer, top),
      },
      { least: 1 },
    ),
    explanation: {
      text:
        top === 1
          ? phrase('Share it into {bottom} equal parts: {amount} ÷ {bottom} = {share}.', values)
          : phrase(
              'One part is {amount} ÷ {bottom} = {share}. Take {top} of them: {top} × {share} = {answer}.',
              values,
            ),
      drawing: sharedBar([top, bottom], share),
    },
  }
}

function equalPair(random: Random) {
  const [top, bottom] = inLowestTerms([3, 4, 5, 6, 8], random)
  const by = random.int(2, Math.min(6, Math.floor(24 / bottom)))
  const values = { top, bottom, by, over: top * by, under: bottom * by }
  return { values, drawing: shadedBars([top, bottom], [values.over, values.under]) }
}

function equivalent(random: Random): Problem {
  const { values, drawing } = equalPair(random)
  const { top, bottom, by, over, under } = values
  return {
    skill: 'equivalent',
    prompt: `${top}/${bottom} = □/${under}`,
    ...answers(
      over,
      {
        [phrase('Added the same to the top and the bottom')]: top + under - bottom,
        [phrase('Kept the numerator')]: top,
        [phrase('Gave the multiplier')]: by,
        [phrase('Multiplied by the wrong number')]: around(over, top),
      },
      { least: 1 },
    ),
    explanation: {
      text: phrase('{bottom} × {by} = {under}, so do the same to the top: {top} × {by} = {over}.', values),
      drawing,
    },
  }
}

function simplify(random: Random): Problem {
  const { values, drawing } = equalPair(random)
  const { top, bottom, by, over, under } = values
  return {
    skill: 'simplify',
    prompt: phrase('Write {over}/{under} in its simplest form.', values),
    ...fractionAnswers(
      [top, bottom],
      {
        [phrase('Divided only the top')]: commonFactor(top, under) === 1 && [top, under],
        [phrase('Divided only the bottom')]: commonFactor(over, bottom) === 1 && [over, bottom],
        [phrase('Subtracted from the top and the bottom')]: [over - by, under - by],
      },
      'simplest',
    ),
    marking: { form: 'simplest' },
    explanation: {
      text: phrase('Divide the top and the bottom by {by}: {over}/{under} = {top}/{bottom}.', values),
      drawing,
    },
  }
}

function compare(random: Random): Problem {
  const common = random.pick([6, 8, 10, 12, 12, 20])
  const shares = random.sample(
    listOf(common - 1, (at) => at + 1),
    4,
  )
  const items = shares.map((share) => {
    const fraction = simplest([share, common])
    return { fraction, text: writeFraction(fraction), value: share }
  })
  const wantsLargest = random.chance(0.5)
  const list = items
    .map(({ text, value, fraction }) => (fraction[1] === common ? text : `${text} = ${value}/${common}`))
    .join('\n')
  return {
    skill: 'compare',
    ...extremeOf(items, wantsLargest, ({ fraction: [top, bottom] }, { fraction: right }) => {
      if (bottom !== right[1] && bottom > right[1] === wantsLargest)
        return phrase('Took a larger denominator for a larger fraction')
      return top !== right[0] && top > right[0] === wantsLargest
        ? phrase('Compared only the numerators')
        : phrase('Misjudged the size of a fraction')
    }),
    explanation: {
      text: phrase('Give them the same denominator, then compare the tops:\n{list}', { list }),
      drawing: shadedBars(...items.map(({ fraction }) => fraction)),
    },
  }
}

function unlikeBottoms(bottoms: number[][], skill: string, random: Random): Problem {
  const way = random.pick([1, -1])
  const [[a, b], [c, d]] = drawUntil(
    (): [Fraction, Fraction] => {
      const pair = random.shuffle(random.pick(bottoms))
      return [proper(pair.slice(0, 1), random), proper(pair.slice(1), random)]
    },
    ([[a, b], [c, d]]) =>
      commonFactor(a, b) * commonFactor(c, d) === 1 && a * d + way * c * b > 0 && a * d + way * c * b < b * d,
  )
  const common = (b * d) / commonFactor(b, d)
  const [first, second, sign] = [(a * common) / b, (c * common) / d, way > 0 ? '+' : '−']
  const top = first + way * second
  const forms = new Set([`${top}/${common}`, writeFraction(simplest([top, common]))])
  return {
    skill,
    prompt: `${a}/${b} ${sign} ${c}/${d}`,
    ...fractionAnswers(
      [top, common],
      {
        [phrase('Added the tops and added the bottoms')]: way > 0 && [a + c, b + d],
        [phrase('Subtracted the tops and subtracted the bottoms')]: way < 0 && [
          Math.abs(a - c),
          Math.abs(b - d),
        ],
        [phrase('Changed the denominators but not the numerators')]: [a + way * c, common],
        [phrase('Used the wrong sign')]: [Math.abs(first - way * second), common],
        [phrase('Multiplied the fractions')]: [a * c, b * d],
      },
      'simplest',
    ),
    explanation: {
      text: phrase('Make the denominators the same: {first}/{common} {sign} {second}/{common} = {result}.', {
        first,
        second,
        common,
        sign,
        result: [...forms].join(' = '),
      }),
      drawing: shadedBars([first, common], [second, common], [top, common]),
    },
  }
}

const RELATED = [
  [2, 4],
  [2, 6],
  [2, 8],
  [2, 10],
  [3, 6],
  [3, 9],
  [3, 12],
  [4, 8],
  [4, 12],
  [5, 10],
  [6, 12],
]
const UNRELATED = [
  [2, 3],
  [2, 5],
  [2, 7],
  [3, 4],
  [3, 5],
  [3, 8],
  [4, 5],
  [4, 6],
  [6, 8],
  [4, 10],
]

export const fractions: Topic = {
  title: phrase('Fractions'),
  picture: 'pizza',
  color: 'gold',
  skills: {
    shaded: phrase('Naming a shaded part'),
    'number-line': phrase('Fractions on a number line'),
    'like-denominators': phrase('Adding and subtracting with one denominator'),
    'of-an-amount': phrase('A fraction of an amount'),
    equivalent: phrase('Equivalent fractions'),
    simplify: phrase('Simplest form'),
    compare: phrase('Comparing fractions'),
    'related-denominators': phrase('Adding and subtracting with related denominators'),
    'unlike-denominators': phrase('Adding and subtracting with unlike denominators'),
  },
  levels: [
    { name: phrase('A shaded shape'), age: 6, padKeys: ['/'], ask: shaded },
    { name: phrase('On a number line'), age: 7, padKeys: ['/'], ask: onLine },
    { name: phrase('Add and subtract with one denominator'), age: 8, padKeys: ['/'], ask: likeBottoms },
    { name: phrase('A fraction of an amount'), age: 8, ask: ofAmount },
    {
      name: phrase('Equivalents and simplest form'),
      age: 9,
      padKeys: ['/'],
      ask: oneOf(equivalent, simplify),
    },
    { name: phrase('Comparing'), age: 9, padKeys: ['/'], ask: compare },
    {
      name: phrase('Related denominators'),
      age: 10,
      padKeys: ['/'],
      ask: (random) => unlikeBottoms(RELATED, 'related-denominators', random),
    },
    {
      name: phrase('Unlike denominators'),
      age: 11,
      padKeys: ['/'],
      ask: (random) => unlikeBottoms(UNRELATED, 'unlike-denominators', random),
    },
  ],
}
