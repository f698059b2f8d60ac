import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import { answers, around } from './choices'
import { reversed } from './columns'
import { scatteredDots, tenFrames } from './drawings/counters'
import { jumps } from './drawings/number-line'
import { listOf, oneOf, type Ask, type Problem, type Topic } from './topic'

function counted(count: number, most: number): Omit<Problem, 'prompt'> {
  return {
    skill: count > 10 ? 'count-to-20' : 'count-to-10',
    isSpoken: true,
    ...answers(
      count,
      {
        [phrase('Counted a dot twice')]: count + 1,
        [phrase('Missed a dot')]: count - 1,
        [phrase('Left out the full ten')]: count > 10 && count - 10,
      },
      { least: 1, most },
    ),
    explanation: {
      text: phrase('Touch each dot as you count. The last number is {count}.', { count }),
      drawing: tenFrames(count, { isNumbered: true }),
    },
  }
}

const howMany =
  (least: number, most: number, layout: 'scattered' | 'framed'): Ask =>
  (random) => {
    const count = random.int(least, most)
    const drawing = layout === 'framed' ? tenFrames(count) : scatteredDots(count, random)
    return { ...counted(count, most + 3), prompt: phrase('How many dots?'), drawing }
  }

function findDots(random: Random): Problem {
  const count = random.int(2, 9)
  return {
    ...counted(count, 10),
    prompt: phrase('Find {count} dots.', { count }),
    drawChoice: (value) => tenFrames(value),
    typedAs: 'never',
  }
}

function oneMoreOrLess(random: Random): Problem {
  const [start, step] = [random.int(3, 19), random.pick([1, -1])]
  const end = start + step
  return {
    skill: 'one-more-or-less',
    prompt:
      step > 0
        ? phrase('What is 1 more than {start}?', { start })
        : phrase('What is 1 less than {start}?', { start }),
    isSpoken: true,
    drawing: tenFrames(start),
    ...answers(end, {
      [phrase('Counted the wrong way')]: start - step,
      [phrase('Gave the starting number')]: start,
      [phrase('Skipped a number')]: end + step,
    }),
    explanation:
      step > 0
        ? {
            text: phrase('{end} comes just after {start}.', { start, end }),
            drawing: tenFrames(start, { more: 1 }),
          }
        : {
            text: phrase('{end} comes just before {start}.', { start, end }),
            drawing: tenFrames(start, { crossed: 1 }),
          },
  }
}

function sequence(skill: string, end: number, step: number): Problem {
  const stops = listOf(4, (at) => end - (3 - at) * step)
  const [last, size] = [end - step, Math.abs(step)]
  return {
    skill,
    prompt: `${stops.slice(0, 3).join(', ')}, □`,
    ...answers(
      end,
      {
        [phrase('Counted in ones')]: last + Math.sign(step),
        [phrase('Skipped a number')]: end + step,
        [phrase('Counted in steps of another size')]:
          size > 1 && [2, 5, 10].map((other) => last + Math.sign(step) * other),
        [phrase('Went to the wrong ten')]: size === 1 && around(end, 10),
        [phrase('Swapped the digits')]: size === 1 && end % 10 > 0 && reversed(end),
        [phrase('Counted the wrong way')]: last - step,
      },
      { least: 1, most: size === 1 ? 100 : Infinity, slipsBy: [size, 2 * size, 3 * size] },
    ),
    explanation: {
      text:
        step > 0
          ? phrase('The numbers go up by {size}. After {last} comes {end}.', { size, last, end })
          : phrase('The numbers go down by {size}. After {last} comes {end}.', { size, last, end }),
      drawing: jumps(stops),
    },
  }
}

/** Children stumble where the tens change, so that is where most of these end. */
function onAndBack(random: Random): Problem {
  const step = random.pick([1, -1])
  const ones = random.chance(0.5) ? Math.min(0, step) : random.int(1, 6)
  return sequence('count-to-100', 10 * random.int(2, 9) + ones, step)
}

const inSteps =
  (...ways: number[]): Ask =>
  (random) => {
    const [size, way] = [random.pick([2, 5, 10]), random.pick(ways)]
    return sequence(`count-in-${size}s`, size * (way > 0 ? random.int(4, 12) : random.int(1, 9)), size * way)
  }

export const counting: Topic = {
  title: phrase('Counting'),
  picture: 'lady-beetle',
  color: 'red',
  skills: {
    'count-to-10': phrase('Counting to 10'),
    'count-to-20': phrase('Counting to 20'),
    'one-more-or-less': phrase('One more and one less'),
    'count-to-100': phrase('Counting on and back to 100'),
    'count-in-2s': phrase('Counting in 2s'),
    'count-in-5s': phrase('Counting in 5s'),
    'count-in-10s': phrase('Counting in 10s'),
  },
  levels: [
    { name: phrase('Up to 6 dots'), age: 5, ask: howMany(1, 6, 'scattered') },
    {
      name: phrase('Dots and ten frames to 10'),
      age: 5,
      ask: oneOf(howMany(5, 10, 'scattered'), howMany(3, 10, 'framed'), findDots),
    },
    { name: phrase('Ten frames to 20'), age: 5, ask: howMany(11, 20, 'framed') },
    { name: phrase('One more and one less'), age: 5, ask: oneMoreOrLess },
    { name: phrase('Counting on and back to 100'), age: 6, ask: onAndBack },
    { name: phrase('Counting in 2s, 5s and 10s'), age: 6, ask: inSteps(1) },
    { name: phrase('On and back in 2s, 5s and 10s'), age: 7, ask: inSteps(1, -1) },
  ],
}
