import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import { digitsOf } from '@/lib/soroban/digits'
import { answers, around } from './choices'
import { fromColumns, placeParts } from './columns'
import { drawUntil, oneOf, type Ask, type Problem, type Topic } from './topic'

const withOnes = (least: number, most: number, random: Random): number =>
  drawUntil(
    () => random.int(least, most),
    (value) => value % 10 > 1,
  )

function byTens(random: Random): Problem {
  const [small, by] = [random.int(3, 99), random.pick([10, 100])]
  const large = small * by
  if (random.chance(0.5))
    return {
      skill: 'multiply-by-10-100',
      prompt: `${small} × ${by}`,
      ...answers(
        large,
        {
          [phrase('Moved the digits too few places')]: large / 10,
          [phrase('Kept the same number')]: small,
          [phrase('Moved the digits too many places')]: large * 10,
          [phrase('Added the two numbers')]: small + by,
          [phrase('Put the zero between the digits')]:
            small > 10 && (small - (small % 10)) * by + (small % 10),
        },
        { slip: phrase('Changed a digit'), slipsBy: [by, 2 * by] },
      ),
      explanation: {
        text:
          by === 10
            ? phrase('Each digit moves one place to the left, so {small} becomes {large}.', { small, large })
            : phrase('Each digit moves two places to the left, so {small} becomes {large}.', {
                small,
                large,
              }),
      },
    }
  const end = small * (by === 10 ? random.pick([1, 10]) : 1)
  const values = { start: end * by, end }
  return {
    skill: 'divide-by-10-100',
    prompt: `${end * by} ÷ ${by}`,
    ...answers(
      end,
      {
        [phrase('Moved the digits too few places')]: end * 10,
        [phrase('Moved the digits too many places')]: end / 10,
        [phrase('Multiplied instead')]: end * by * by,
        [phrase('Kept the same number')]: end * by,
      },
      { least: 1, slip: phrase('Changed a digit'), slipsBy: [end / small, (2 * end) / small, 10] },
    ),
    explanation: {
      text:
        by === 10
          ? phrase('Each digit moves one place to the right, so {start} becomes {end}.', values)
          : phrase('Each digit moves two places to the right, so {start} becomes {end}.', values),
    },
  }
}

function knownFact(random: Random): Problem {
  const [a, b, scale] = [random.int(2, 9), random.int(3, 9), random.pick([10, 10, 100])]
  const isProduct = random.chance(0.5)
  const [start, sign, end, step] = isProduct ? [a, '×', a * b, b] : [a * b, '÷', a, 1]
  const answer = end * scale
  return {
    skill: 'scaled-facts',
    prompt: `${start * scale} ${sign} ${b}`,
    ...answers(
      answer,
      {
        [phrase('Lost a zero')]: answer / 10,
        [phrase('Wrote a zero too many')]: answer * 10,
        [phrase('Used the fact next to it')]: around(answer, step * scale),
      },
      { least: 1, slip: phrase('Misremembered the fact'), slipsBy: [2 * scale, 3 * scale] },
    ),
    explanation: {
      text: phrase('{start} {sign} {b} = {end}. This is {scale} times as much, so it is {answer}.', {
        start,
        sign,
        b,
        end,
        scale,
        answer,
      }),
    },
  }
}

function inParts(parts: number[], by: number): Problem['explanation'] {
  const products = parts.map((part) => part * by)
  const total = products.reduce((sum, each) => sum + each)
  const lines = parts.map((part) => `${part} × ${by} = ${part * by}`)
  return {
    text: [phrase('Multiply each part, then add.'), ...lines, `${products.join(' + ')} = ${total}`].join(
      '\n',
    ),
  }
}

const shortMultiplication =
  (least: number, most: number): Ask =>
  (random) => {
    const [a, b] = [withOnes(least, most, random), random.int(3, 9)]
    const [ones, carry] = [a % 10, Math.floor(((a % 10) * b) / 10)]
    return {
      skill: a < 100 ? 'multiply-2-by-1' : 'multiply-3-by-1',
      prompt: `${a} × ${b}`,
      ...answers(
        a * b,
        {
          [phrase('Forgot to carry')]: a * b - carry * 10,
          [phrase('Added the carry before multiplying')]: a * b + carry * 10 * (b - 1),
          [phrase('Wrote the carry in the answer')]: a < 100 && carry > 0 && (a - ones) * b * 10 + ones * b,
          [phrase('Did not multiply the ones')]: (a - ones) * b + ones,
          [phrase('Used the fact next to it')]: around(a * b, b),
        },
        { slip: phrase('Slipped in one column'), slipsBy: [10, 20] },
      ),
      explanation: inParts(placeParts(a), b),
    }
  }

function longMultiplication(random: Random): Problem {
  const [a, b] = [withOnes(13, random.pick([99, 399]), random), withOnes(12, 79, random)]
  const [ones, tens] = [b % 10, Math.floor(b / 10)]
  return {
    skill: 'long-multiplication',
    prompt: `${a} × ${b}`,
    ...answers(
      a * b,
      {
        [phrase('Left out the zero in the tens row')]: a * (ones + tens),
        [phrase('Multiplied only tens by tens and ones by ones')]:
          (a - (a % 10)) * tens * 10 + (a % 10) * ones,
        [phrase('Left out the ones row')]: a * tens * 10,
        [phrase('Swapped the rows')]: a * (ones * 10 + tens),
        [phrase('Used a carry from the first row again')]: a * b + 100 * Math.floor(((a % 10) * ones) / 10),
      },
      { slip: phrase('Slipped in one column'), slipsBy: [10, 100, 200] },
    ),
    explanation: inParts(placeParts(b), a),
  }
}

function shortDivision(random: Random): Problem {
  const by = random.int(3, 9)
  const answer = withOnes(12, random.pick([49, Math.floor(999 / by)]), random)
  const total = answer * by
  const parts = placeParts(answer)
  const lines = parts.map((part) => `${part * by} ÷ ${by} = ${part}`)
  return {
    skill: 'short-division',
    prompt: `${total} ÷ ${by}`,
    ...answers(
      answer,
      {
        [phrase('Did not carry the remainders')]: fromColumns(
          digitsOf(total).map((digit) => Math.floor(digit / by)),
        ),
        [phrase('Left out a zero')]: Number(String(answer).replace('0', '')),
        [phrase('Used the fact next to it')]: [...around(answer, 1), ...around(answer, 10)],
      },
      { least: 2, slip: phrase('Slipped in one column') },
    ),
    explanation: {
      text: [
        phrase('Split {total} into parts that are easy to divide.', { total }),
        ...lines,
        `${parts.join(' + ')} = ${answer}`,
      ].join('\n'),
    },
  }
}

function unevenDivision(random: Random) {
  const [by, times] = [random.int(4, 9), random.int(4, 12)]
  const left = random.int(1, by - 1)
  const values = { by, times, left, shared: by * times, total: by * times + left }
  return {
    ...values,
    working: phrase('{times} × {by} = {shared}, which leaves {total} − {shared} = {left} over.', values),
  }
}

function remainder(random: Random): Problem {
  const { by, times, left, total, working } = unevenDivision(random)
  const pack = (whole: number, over: number): number => whole * 100 + over
  const write = (packed: number): string =>
    phrase('{times} r {left}', { times: Math.floor(packed / 100), left: packed % 100 })
  return {
    skill: 'remainders',
    prompt: phrase('{total} ÷ {by} = □ r □', { total, by }),
    typedAs: 'never',
    ...answers(
      pack(times, left),
      {
        [phrase('Went past the number, and counted back')]: pack(times + 1, by - left),
        [phrase('Used the fact next to it')]: around(pack(times, left), 100),
        [phrase('Miscounted the remainder')]: [
          pack(times, left + 1),
          ...(left > 1 ? [pack(times, left - 1)] : []),
        ],
      },
      { write, slipsBy: [200, 300] },
    ),
    explanation: { text: working },
  }
}

/** In the first two the rest needs one more, and in the others it is left over. */
const STORIES = [
  [
    true,
    phrase('A boat holds {by} children. How many boats do {total} children need?'),
    phrase('The rest need one more boat, which makes {answer}.'),
  ],
  [
    true,
    phrase('A tent holds {by} campers. How many tents do {total} campers need?'),
    phrase('The rest need one more tent, which makes {answer}.'),
  ],
  [
    false,
    phrase('A box holds {by} cakes. How many boxes can you fill with {total} cakes?'),
    phrase('That will not fill another box, so it is {answer}.'),
  ],
  [
    false,
    phrase('A bag holds {by} pears. How many bags can you fill with {total} pears?'),
    phrase('That will not fill another bag, so it is {answer}.'),
  ],
] as const

function remainderInStory(random: Random): Problem {
  const { by, times, left, total, working } = unevenDivision(random)
  const [needsAll, story, ending] = random.pick(STORIES)
  const answer = needsAll ? times + 1 : times
  return {
    skill: 'remainders-in-stories',
    prompt: phrase(story, { by, total }),
    ...answers(
      answer,
      {
        [phrase('Rounded the wrong way')]: [times, times + 1],
        [phrase('Gave the remainder')]: left,
        [phrase('Added the remainder on')]: times + left,
      },
      { least: 1, crux: phrase('Rounded the wrong way') },
    ),
    explanation: {
      text: `${working} ${phrase(ending, { answer })}`,
    },
  }
}

export const multiplyDivide: Topic = {
  title: phrase('Multiply and divide'),
  picture: 'divide',
  color: 'purple',
  skills: {
    'multiply-by-10-100': phrase('Multiplying by 10 and 100'),
    'divide-by-10-100': phrase('Dividing by 10 and 100'),
    'scaled-facts': phrase('Facts with tens and hundreds'),
    'multiply-2-by-1': phrase('Two digits times one'),
    'multiply-3-by-1': phrase('Three digits times one'),
    'short-division': phrase('Dividing by one digit'),
    remainders: phrase('Remainders'),
    'remainders-in-stories': phrase('Remainders in stories'),
    'long-multiplication': phrase('Long multiplication'),
  },
  levels: [
    { name: phrase('By 10 and 100'), age: 8, ask: byTens },
    { name: phrase('Facts with tens and hundreds'), age: 8, ask: knownFact },
    { name: phrase('Two digits times one'), age: 8, ask: shortMultiplication(12, 99) },
    { name: phrase('Three digits times one'), age: 9, ask: shortMultiplication(102, 999) },
    { name: phrase('Dividing by one digit'), age: 9, ask: shortDivision },
    { name: phrase('Remainders'), age: 10, ask: oneOf(remainder, remainderInStory) },
    { name: phrase('Long multiplication'), age: 10, ask: longMultiplication },
  ],
}
