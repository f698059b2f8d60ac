import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import { answers, around, type Answers } from './choices'
import { angle, anglesAtPoint, triangleAngles } from './drawings/angles'
import { lShape, rectangle, rightTriangle, ruler } from './drawings/figures'
import { array } from './drawings/shaded'
import { drawUntil, listOf, oneOf, type Problem, type Topic } from './topic'

/** The answer is one of a few words, and each of the others is a wrong choice. */
function among(
  words: string[],
  answer: string,
  mistakeIn: (word: string) => string,
): Answers & Pick<Problem, 'typedAs'> {
  return {
    answer,
    value: words.indexOf(answer),
    wrong: words.map((text, value) => ({ text, value, mistake: mistakeIn(text) })),
    typedAs: 'never',
  }
}

const UNITS = [
  {
    unit: phrase('centimetres'),
    of: 'length',
    hint: phrase('A centimetre is about as wide as a finger.'),
    things: [
      phrase('A pencil is about 15 {unit} long.'),
      phrase('A spoon is about 18 {unit} long.'),
      phrase('A book is about 20 {unit} wide.'),
    ],
  },
  {
    unit: phrase('metres'),
    of: 'length',
    hint: phrase('A metre is about one very big step.'),
    things: [
      phrase('A door is about 2 {unit} high.'),
      phrase('A bus is about 12 {unit} long.'),
      phrase('A swimming pool is about 25 {unit} long.'),
    ],
  },
  {
    unit: phrase('grams'),
    of: 'mass',
    hint: phrase('A paper clip weighs about a gram.'),
    things: [
      phrase('An apple weighs about 150 {unit}.'),
      phrase('An egg weighs about 60 {unit}.'),
      phrase('A strawberry weighs about 15 {unit}.'),
    ],
  },
  {
    unit: phrase('kilograms'),
    of: 'mass',
    hint: phrase('A big bag of sugar weighs about a kilogram.'),
    things: [
      phrase('A cat weighs about 4 {unit}.'),
      phrase('A bicycle weighs about 12 {unit}.'),
      phrase('A sheep weighs about 70 {unit}.'),
    ],
  },
  {
    unit: phrase('millilitres'),
    of: 'capacity',
    hint: phrase('A millilitre is about 20 drops of water.'),
    things: [
      phrase('A teaspoon holds about 5 {unit}.'),
      phrase('A cup holds about 250 {unit}.'),
      phrase('An egg cup holds about 50 {unit}.'),
    ],
  },
  {
    unit: phrase('litres'),
    of: 'capacity',
    hint: phrase('A big carton of juice holds about a litre.'),
    things: [
      phrase('A bucket holds about 10 {unit}.'),
      phrase('A bath holds about 150 {unit}.'),
      phrase('A kettle holds about 2 {unit}.'),
    ],
  },
]

function chooseUnit(random: Random): Problem {
  const { unit, of, hint, things } = random.pick(UNITS)
  // A cup can fairly be said to hold 250 grams, so mass and capacity are never offered together.
  const otherKind = of === 'length' ? random.pick(['mass', 'capacity']) : 'length'
  const offered = UNITS.filter((each) => each.of === of || each.of === otherKind)
  const fact = random.pick(things)
  return {
    skill: 'choose-unit',
    prompt: phrase(fact, { unit: '□' }),
    ...among(
      offered.map((each) => each.unit),
      unit,
      (word) =>
        offered.some((each) => each.unit === word && each.of === of)
          ? phrase('Chose a unit of the wrong size')
          : phrase('Chose a unit for another kind of measure'),
    ),
    explanation: { text: `${hint} ${phrase(fact, { unit })}` },
  }
}

function readRuler(random: Random): Problem {
  const from = random.pick([0, 0, 1, 2, 3])
  const to = random.int(from + 3, 12)
  const length = to - from
  return {
    skill: 'ruler',
    prompt: phrase('How many centimetres long is the ribbon?'),
    drawing: ruler(from, to),
    ...answers(
      length,
      {
        [phrase('Read the end, though it does not start at 0')]: to,
        [phrase('Counted the marks, and not the spaces')]: length + 1,
      },
      { unit: 'cm', least: 1 },
    ),
    explanation: {
      text: phrase('It starts at {from} and ends at {to}, so it is {length} cm long.', { from, to, length }),
    },
  }
}

const CONVERSIONS = [
  ['cm', 'mm', 10],
  ['m', 'cm', 100],
  ['km', 'm', 1000],
  ['kg', 'g', 1000],
  [phrase('litres'), 'ml', 1000],
] as const

function convert(random: Random): Problem {
  const [large, small, by] = random.pick(CONVERSIONS)
  const tenths = random.chance(0.3) ? 10 * random.int(2, 12) : 10 * random.int(0, 5) + random.int(1, 9)
  const values = { large, small, by, few: tenths / 10, many: (tenths * by) / 10 }
  const isToSmall = random.chance(0.5)
  // In thousandths, so that a decimal is exact.
  const [value, start] = isToSmall ? [tenths * by * 100, tenths * 100] : [tenths * 100, tenths * by * 100]
  const choices = answers(
    value,
    {
      [phrase('Converted the wrong way')]: isToSmall ? start / by : start * by,
      [phrase('Kept the same number')]: start,
      [phrase('Used the wrong number of zeros')]: [10, 100].flatMap((zeros) => [
        value * zeros,
        value / zeros,
      ]),
    },
    {
      write: (thousandths) => String(thousandths / 1000),
      unit: isToSmall ? small : large,
      least: 1,
      slip: phrase('Changed a digit'),
      slipsBy: [value / tenths, (2 * value) / tenths],
    },
  )
  const inSymbols = isToSmall ? `${values.few} ${large} = □ ${small}` : `${values.many} ${small} = □ ${large}`
  const inLitres = isToSmall ? phrase('{few} litres = □ ml', values) : phrase('{many} ml = □ litres', values)
  return {
    skill: 'convert',
    prompt: large === 'litres' ? inLitres : inSymbols,
    ...choices,
    // It would read "1 litres".
    wrong: choices.wrong.filter(({ text }) => text !== '1'),
    explanation: {
      text: isToSmall
        ? phrase('To change {large} to {small}, multiply by {by}: {few} × {by} = {many}.', values)
        : phrase('To change {small} to {large}, divide by {by}: {many} ÷ {by} = {few}.', values),
    },
  }
}

/** Its area and its perimeter differ, so that mixing them up shows. */
const sidesOf = (random: Random): [number, number] =>
  drawUntil(
    (): [number, number] => [random.int(4, 12), random.int(2, 9)],
    ([a, b]) => a !== b && a * b !== 2 * (a + b),
  )

function perimeter(random: Random): Problem {
  const [a, b] = sidesOf(random)
  const total = 2 * (a + b)
  return {
    skill: 'perimeter',
    prompt: phrase('What is the perimeter of this rectangle?'),
    drawing: rectangle(a, b),
    ...answers(
      total,
      {
        [phrase('Found the area')]: a * b,
        [phrase('Added only two sides')]: a + b,
        [phrase('Left out a side')]: [total - a, total - b],
        [phrase('Used one length for all four sides')]: [4 * a, 4 * b],
      },
      { unit: 'cm', slipsBy: [2, 4, 6] },
    ),
    explanation: { text: phrase('Add all four sides: {a} + {b} + {a} + {b} = {total} cm.', { a, b, total }) },
  }
}

function area(random: Random): Problem {
  const [a, b] = sidesOf(random)
  return {
    skill: 'area',
    prompt: phrase('What is the area of this rectangle?'),
    drawing: rectangle(a, b),
    ...answers(
      a * b,
      {
        [phrase('Found the perimeter')]: 2 * (a + b),
        [phrase('Added the two sides')]: a + b,
        [phrase('Was a row out')]: [...around(a * b, a), ...around(a * b, b)],
      },
      { unit: 'cm²' },
    ),
    explanation: {
      text: phrase('It holds {b} rows of {a} squares: {b} × {a} = {area} cm².', { a, b, area: a * b }),
      drawing: array(b, a),
    },
  }
}

function triangleArea(random: Random): Problem {
  const [a, b] = [2 * random.int(2, 6), random.int(3, 9)]
  const half = (a * b) / 2
  return {
    skill: 'triangle-area',
    prompt: phrase('What is the area of this triangle?'),
    drawing: rightTriangle(a, b),
    ...answers(
      half,
      {
        [phrase('Forgot to halve')]: a * b,
        [phrase('Added the two sides')]: a + b,
        [phrase('Halved both sides')]: half / 2,
        [phrase('Used the fact next to it')]: around(half, a / 2),
      },
      { unit: 'cm²' },
    ),
    explanation: { text: phrase('It is half of a rectangle: {a} × {b} ÷ 2 = {half} cm².', { a, b, half }) },
  }
}

function lArea(random: Random): Problem {
  const [width, height] = [random.int(6, 12), random.int(5, 9)]
  const [top, foot] = [random.int(2, width - 3), random.int(2, height - 2)]
  const values = { top, height, foot, rest: width - top, upright: top * height, toe: (width - top) * foot }
  const total = values.upright + values.toe
  return {
    skill: 'compound-area',
    prompt: phrase('What is the area of this shape?'),
    drawing: lShape(width, height, top, foot),
    ...answers(
      total,
      {
        [phrase('Did not take out the missing corner')]: width * height,
        [phrase('Counted the overlap twice')]: total + top * foot,
        [phrase('Found the perimeter')]: 2 * (width + height),
        [phrase('Found only one rectangle')]: [values.upright, width * foot],
        [phrase('Added the lengths')]: width + height + top + foot,
      },
      { unit: 'cm²' },
    ),
    explanation: {
      text: phrase(
        'Cut it into two rectangles:\n{top} × {height} = {upright} and {rest} × {foot} = {toe}.\nTogether they make {total} cm².',
        { ...values, total },
      ),
    },
  }
}

const ANGLES = [
  {
    name: phrase('acute'),
    sizes: [25, 35, 45, 55, 65, 70],
    rule: phrase('An acute angle is smaller than a square corner, which is 90°.'),
  },
  {
    name: phrase('right // an angle of 90°'),
    sizes: [90],
    rule: phrase('A right angle is a square corner, which is 90°.'),
  },
  {
    name: phrase('obtuse'),
    sizes: [110, 120, 130, 140, 155],
    rule: phrase('An obtuse angle is between a square corner and a straight line.'),
  },
  {
    name: phrase('reflex'),
    sizes: [210, 230, 250, 290, 320],
    rule: phrase('A reflex angle is more than a straight line, which is 180°.'),
  },
]

function nameAngle(random: Random): Problem {
  const { name, sizes, rule } = random.pick(ANGLES)
  const size = random.pick(sizes)
  const otherSide = size < 180 ? phrase('reflex') : size < 270 ? phrase('obtuse') : phrase('acute')
  return {
    skill: 'kinds-of-angle',
    prompt: phrase('What kind of angle is marked?'),
    drawing: angle(size, 30 * random.int(0, 11)),
    ...among(
      ANGLES.map((each) => each.name),
      name,
      (word) => {
        if (word === otherSide) return phrase('Looked at the other side of the angle')
        return word === 'right' || name === 'right'
          ? phrase('Misjudged a square corner')
          : phrase('Mixed up the names of angles')
      },
    ),
    explanation: { text: rule },
  }
}

const FIGURES = [
  {
    whole: 180,
    count: 1,
    fives: [7, 29],
    draw: (known: number[]) => anglesAtPoint(known, 180),
    rule: phrase('Angles on a straight line make 180°: {sum} = {missing}.'),
  },
  {
    whole: 360,
    count: 2,
    fives: [14, 32],
    draw: (known: number[]) => anglesAtPoint(known, 360),
    rule: phrase('Angles around a point make 360°: {sum} = {missing}.'),
  },
  {
    whole: 180,
    count: 2,
    fives: [8, 15],
    draw: ([left = 0, right = 0]: number[]) => triangleAngles(left, right),
    rule: phrase('The angles of a triangle make 180°: {sum} = {missing}.'),
  },
] as const

function missingAngle(random: Random): Problem {
  const { whole, count, fives, draw, rule } = random.pick(FIGURES)
  const leftBy = (sizes: number[]): number => sizes.reduce((left, size) => left - size, whole)
  const known = drawUntil(
    () => listOf(count, () => 5 * random.int(fives[0], fives[1])),
    (sizes) => leftBy(sizes) >= 35 && ![180, ...sizes].includes(leftBy(sizes)),
  )
  const missing = leftBy(known)
  return {
    skill: 'missing-angle',
    prompt: phrase('What is the missing angle?'),
    drawing: draw(known),
    ...answers(
      missing,
      {
        [phrase('Mixed up 180° and 360°')]: missing + (whole === 180 ? 180 : -180),
        [count > 1 ? phrase('Gave the total of the angles shown') : phrase('Gave the angle that was shown')]:
          whole - missing,
        [phrase('Took away only one angle')]: known.map((size) => whole - size),
      },
      { unit: '°', least: 5, slip: phrase('Slipped in subtracting'), slipsBy: [5, 10, 20] },
    ),
    explanation: { text: phrase(rule, { sum: [whole, ...known].join(' − '), missing }) },
  }
}

export const measures: Topic = {
  title: phrase('Measures'),
  picture: 'triangular-ruler',
  color: 'teal',
  skills: {
    'choose-unit': phrase('Choosing a unit'),
    ruler: phrase('Reading a ruler'),
    perimeter: phrase('Perimeter'),
    'kinds-of-angle': phrase('Kinds of angle'),
    convert: phrase('Converting units'),
    area: phrase('Area of a rectangle'),
    'missing-angle': phrase('Missing angles'),
    'triangle-area': phrase('Area of a triangle'),
    'compound-area': phrase('Area of an L shape'),
  },
  levels: [
    { name: phrase('Choosing a unit'), age: 6, ask: chooseUnit },
    { name: phrase('Reading a ruler'), age: 7, ask: readRuler },
    { name: phrase('Perimeter'), age: 8, ask: perimeter },
    { name: phrase('Kinds of angle'), age: 9, ask: nameAngle },
    { name: phrase('Converting units'), age: 9, padKeys: ['.'], ask: convert },
    { name: phrase('Area and perimeter'), age: 10, ask: oneOf(area, area, perimeter) },
    { name: phrase('Missing angles'), age: 10, ask: missingAngle },
    { name: phrase('Area of triangles and L shapes'), age: 11, ask: oneOf(triangleArea, lArea) },
  ],
}
