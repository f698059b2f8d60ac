import type { Random } from '@/lib/arcade/game/random'
import { answers, around } from './choices'
import { tenFrames } from './drawings/counters'
import { jumps } from './drawings/number-line'
import { listOf, say, type Problem, type Topic } from './topic'

function explain(part: number, whole: number): Problem['explanation'] {
  const rest = whole - part
  const values = { part, rest, whole }
  const text = say('{part} and {rest} make {whole}.', values)
  const drawing = whole <= 20 ? tenFrames(part, { more: rest, ...(whole === 5 && { cells: 5 }) }) : undefined
  const ten = Math.ceil(part / 10) * 10
  const step = whole > 20 && ten === part ? 10 : 1
  const how =
    whole > 10 && part < ten && ten < whole
      ? say('Add {ones} to reach {ten}, then {tens} to reach {whole}.', {
          ones: ten - part,
          ten,
          tens: whole - ten,
          whole,
        })
      : say('Count on from {part}: {list}.', {
          part,
          list: listOf(rest / step, (at) => part + (at + 1) * step).join(', '),
        })
  return { text: `${how}\n${text}`, drawing: drawing ?? jumps([part, ten, whole]) }
}

function bond(skill: string, part: number, whole: number, random: Random, step = 1): Problem {
  const rest = whole - part
  const crossesTen = whole >= 20 && part % 10 > 0
  return {
    skill,
    prompt: random.chance(0.7) ? `${part} + □ = ${whole}` : `□ + ${part} = ${whole}`,
    ...answers(
      rest,
      {
        'Counted a ten twice': crossesTen && rest + 10,
        'Stopped at the next ten': crossesTen && rest % 10,
        'Added the two numbers': part + whole,
        'Counted the starting number too': rest + step,
        'Gave the part that was shown': part,
        'Gave the whole': whole <= 10 && whole,
        'Was one out': step === 1 && around(rest, 1),
      },
      { least: whole > 10 ? 1 : 0, slipsBy: [step, 2 * step, 3 * step] },
    ),
    explanation: explain(part, whole),
  }
}

function framed(whole: 5 | 10 | 20, random: Random): Problem {
  const part = random.int(whole === 5 ? 0 : 1, whole - 1)
  return { ...bond(`bonds-to-${whole}`, part, whole, random), drawing: tenFrames(part, { cells: whole }) }
}

function withinTen(random: Random): Problem {
  const whole = random.int(6, 10)
  return bond('bonds-within-10', random.int(1, whole - 1), whole, random)
}

export const numberBonds: Topic = {
  title: 'Number bonds',
  picture: 'link',
  color: 'teal',
  skills: {
    'bonds-to-5': 'Bonds to 5',
    'bonds-to-10': 'Bonds to 10',
    'bonds-within-10': 'Bonds of 6 to 10, by heart',
    'bonds-to-20': 'Bonds to 20',
    'tens-to-100': 'Tens that make 100',
    'fives-to-100': 'Fives that make 100',
    'bonds-to-100': 'Bonds to 100',
  },
  levels: [
    { name: 'To 5', age: 5, ask: (random) => framed(5, random) },
    { name: 'To 10, with a ten frame', age: 5, ask: (random) => framed(10, random) },
    { name: 'To 6, 7, 8, 9 and 10', age: 6, ask: withinTen },
    { name: 'To 20', age: 6, ask: (random) => framed(20, random) },
    {
      name: 'To 100 in tens',
      age: 7,
      ask: (random) => bond('tens-to-100', 10 * random.int(1, 9), 100, random, 10),
    },
    {
      name: 'To 100 in fives',
      age: 7,
      ask: (random) => bond('fives-to-100', 5 * random.int(1, 19), 100, random, 5),
    },
    {
      name: 'To 100',
      age: 8,
      ask: (random) => bond('bonds-to-100', 10 * random.int(1, 8) + random.int(1, 9), 100, random),
    },
  ],
}
