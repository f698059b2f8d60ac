import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import { placeName } from '@/lib/soroban/description'
import { digitsOf } from '@/lib/soroban/digits'
import { answers, around } from './choices'
import { digitAt, fromColumns, placeParts, reversed } from './columns'
import { blocks } from './drawings/blocks'
import { numberLine } from './drawings/number-line'
import { drawUntil, listOf, oneOf, type Ask, type Problem, type Topic } from './topic'

const write = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ',')
const inParts = (value: number): string => placeParts(value).map(write).join(' + ')
const withoutZeros = (value: number): number => fromColumns(digitsOf(value).filter(Boolean))

const readBlocks =
  (least: number, most: number): Ask =>
  (random) => {
    const value = drawUntil(
      () => random.int(least, most),
      (each) => placeParts(each).length > 1,
    )
    return {
      skill: value < 100 ? 'tens-and-ones' : 'hundreds',
      prompt: phrase('What number do the blocks show?'),
      drawing: blocks(value),
      ...answers(
        value,
        {
          [phrase('Swapped the digits')]: reversed(value),
          [phrase('Counted every block as one')]: digitsOf(value).reduce((sum, digit) => sum + digit),
          [phrase('Wrote the parts side by side')]: Number(placeParts(value).join('')),
          [phrase('Left out a zero')]: withoutZeros(value),
          [phrase('Miscounted the tens')]: around(value, 10),
        },
        { most: 10 * most },
      ),
      explanation: {
        text: phrase('Count the biggest blocks first:\n{sum} = {value}', { sum: inParts(value), value }),
      },
    }
  }

const digitValue =
  (length: number): Ask =>
  (random) => {
    const digits = random.sample([1, 2, 3, 4, 5, 6, 7, 8, 9], length)
    const [value, place] = [fromColumns(digits), random.int(0, length - 1)]
    const digit = digitAt(value, place)
    const worth = digit * 10 ** place
    return {
      skill: length > 4 ? 'millions' : 'digit-value',
      prompt: phrase('What is the {digit} worth in {value}?', { digit, value: write(value) }),
      ...answers(
        worth,
        {
          [phrase('Gave the digit, and not its value')]: digit,
          [phrase('Took it for another column')]: listOf(length, (other) => digit * 10 ** other),
        },
        { write, slipsBy: [] },
      ),
      explanation: {
        text: phrase('The {digit} is in the {column} column, so it is worth {worth}.', {
          digit,
          column: placeName(place),
          worth: write(worth),
        }),
      },
    }
  }

/** Some columns are empty, since that is where the mistakes are. */
const joinParts =
  (length: number): Ask =>
  (random) => {
    const used = [
      length - 1,
      ...random.sample(
        listOf(length - 1, (place) => place),
        2,
      ),
    ]
    const value = fromColumns(listOf(length, (place) => (used.includes(place) ? random.int(1, 9) : 0)))
    const empty = listOf(length, (place) => place).filter((place) => !used.includes(place))
    const swapped = (a: number, b: number): number =>
      value + (digitAt(value, a) - digitAt(value, b)) * (10 ** b - 10 ** a)
    return {
      skill: length > 4 ? 'millions' : 'partition',
      prompt: inParts(value),
      ...answers(
        value,
        {
          [phrase('Left out the zeros')]: withoutZeros(value),
          [phrase('Put a digit in the wrong column')]: used.flatMap((place) =>
            empty.filter((other) => Math.abs(other - place) === 1).map((other) => swapped(place, other)),
          ),
          [phrase('Swapped two digits')]: used.flatMap((place) => used.map((other) => swapped(place, other))),
          [phrase('Wrote a zero too many')]: [value * 10, value + 9 * (value - (value % 10 ** (length - 1)))],
        },
        { write, slipsBy: [] },
      ),
      explanation: {
        text: phrase('Put each digit in its column, and 0 in any that is empty: {value}.', {
          value: write(value),
        }),
      },
    }
  }

function moreOrLess(random: Random): Problem {
  const [place, way] = [random.int(1, 3), random.pick([1, -1])]
  const size = 10 ** place
  const drawn = random.int(2000, 8999)
  // Half of those that can cross into the next column do.
  const start =
    place < 3 && random.chance(0.5) ? drawn + ((way > 0 ? 9 : 0) - digitAt(drawn, place)) * size : drawn
  const end = start + way * size
  const values = { size: write(size), start: write(start), end: write(end), column: placeName(place) }
  return {
    skill: 'more-or-less',
    prompt:
      way > 0
        ? phrase('What is {size} more than {start}?', values)
        : phrase('What is {size} less than {start}?', values),
    ...answers(
      end,
      {
        [phrase('Went the wrong way')]: start - way * size,
        [phrase('Changed the wrong column')]: [1, 10, 100, 1000].map((other) => start + way * other),
        [phrase('Did not change the next column')]:
          Math.abs(digitAt(end, place) - digitAt(start, place)) > 1 && end - way * size * 10,
      },
      { write, slipsBy: [size, 2 * size, 3 * size] },
    ),
    explanation: {
      text:
        way > 0
          ? phrase('Count on 1 in the {column}: {start} + {size} = {end}.', values)
          : phrase('Count back 1 in the {column}: {start} − {size} = {end}.', values),
    },
  }
}

const rounding =
  (...places: number[]): Ask =>
  (random) => {
    const size = 10 ** random.pick(places)
    const value = drawUntil(
      () => random.int(2 * size, Math.min(9_999_999, 99 * size)),
      (each) => each % size > 0,
    )
    const down = value - (value % size)
    const to = (unit: number): number => Math.round(value / unit) * unit
    const values = {
      value: write(value),
      size: write(size),
      down: write(down),
      up: write(down + size),
      half: write(down + size / 2),
    }
    const names: Record<number, string> = { 0: values.down, 10: values.up }
    return {
      skill: size > 1000 ? 'round-large' : 'round',
      prompt: phrase('Round {value} to the nearest {size}.', values),
      ...answers(
        to(size),
        {
          [phrase('Rounded the wrong way')]: [down, down + size],
          [phrase('Did not round')]: size === 10 && value,
          [phrase('Rounded to the wrong column')]: [to(size * 10), to(size / 10)],
          [phrase('Kept the digits after the column')]: to(size) > down && value + size,
        },
        {
          write,
          least: 1,
          crux: phrase('Rounded the wrong way'),
          slip: phrase('Started from the wrong number'),
          slipsBy: [size, 2 * size, 3 * size],
        },
      ),
      explanation: {
        text:
          to(size) > down
            ? phrase('Halfway is {half}. {value} is at least that, so it rounds up to {up}.', values)
            : phrase('Halfway is {half}. {value} is less than that, so it rounds down to {down}.', values),
        ...(size === 10 && { drawing: numberLine(10, value - down, (mark) => names[mark] ?? false) }),
      },
    }
  }

export const placeValue: Topic = {
  title: phrase('Place value'),
  picture: 'brick',
  color: 'orange',
  skills: {
    'tens-and-ones': phrase('Tens and ones'),
    hundreds: phrase('Hundreds, tens and ones'),
    'digit-value': phrase('What a digit is worth'),
    partition: phrase('Putting parts together'),
    'more-or-less': phrase('10, 100 or 1,000 more and less'),
    round: phrase('Rounding to 10, 100 and 1,000'),
    millions: phrase('Numbers in the millions'),
    'round-large': phrase('Rounding large numbers'),
  },
  levels: [
    { name: phrase('Tens and ones, with blocks'), age: 6, ask: readBlocks(11, 99) },
    { name: phrase('Hundreds, with blocks'), age: 7, ask: readBlocks(101, 499) },
    { name: phrase('Thousands'), age: 8, ask: oneOf(digitValue(4), joinParts(4)) },
    { name: phrase('10, 100 or 1,000 more and less'), age: 8, ask: moreOrLess },
    { name: phrase('Rounding to 10, 100 and 1,000'), age: 9, ask: rounding(1, 2, 3) },
    { name: phrase('Millions'), age: 10, ask: oneOf(digitValue(7), joinParts(7)) },
    { name: phrase('Rounding large numbers'), age: 11, ask: rounding(4, 5, 6) },
  ],
}
