import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import { answers, around } from './choices'
import { tenFrames } from './drawings/counters'
import { jumps } from './drawings/number-line'
import { listOf, type Problem, type Topic } from './topic'

function explain(part: number, whole: number): Problem['explanation'] {
  const rest = whole - part
  const values = { part, rest, whole }
  const text = phrase('{part} and {rest} make {whole}.', values)
  const drawing = whole <= 20 ? tenFrames(part, { more: rest, ...(whole === 5 && { cells: 5 }) }) : undefined
  const ten = Math.ceil(part / 10) * 10
  const step = whole > 20 && ten === part ? 10 : 1
  const how =
    whole > 10 && part < ten && ten < whole
      ? phrase('Add {ones} to reach {ten}, then {tens} to reach {whole}.', {
          ones: ten - part,
          ten,
          tens: whole - ten,
          whole,
        })
      : phrase('Count on from {part}: {list}.', {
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
        [phrase('Counted a ten twice')]: crossesTen && rest + 10,
        [phrase('Stopped at the next ten')]: crossesTen && rest % 10,
        [phrase('Added the two numbers')]: part + whole,
        [phrase('Counted the starting number too')]: rest + step,
        [phrase('Gave the part that was shown')]: part,
        [phrase('Gave the whole')]: whole <= 10 && whole,
        [phrase('Was one out')]: step === 1 && around(rest, 1),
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
  title: phrase('Number bonds'),
  picture: 'link',
  color: 'teal',
  skills: {
    'bonds-to-5': phrase('Bonds to 5'),
    'bonds-to-10': phrase('Bonds to 10'),
    'bonds-within-10': phrase('Bonds of 6 to 10, by heart'),
    'bonds-to-20': phrase('Bonds to 20'),
    'tens-to-100': phrase('Tens that make 100'),
    'fives-to-100': phrase('Fives that make 100'),
    'bonds-to-100': phrase('Bonds to 100'),
  },
  levels: [
    { name: phrase('To 5'), age: 5, ask: (random) => framed(5, random) },
    { name: phrase('To 10, with a ten frame'), age: 5, ask: (random) => framed(10, random) },
    { name: phrase('To 6, 7, 8, 9 and 10'), age: 6, ask: withinTen },
    { name: phrase('To 20'), age: 6, ask: (random) => framed(20, random) },
    {
      name: phrase('To 100 in tens'),
      age: 7,
      ask: (random) => bond('tens-to-100', 10 * random.int(1, 9), 100, random, 10),
    },
    {
      name: phrase('To 100 in fives'),
      age: 7,
      ask: (random) => bond('fives-to-100', 5 * random.int(1, 19), 100, random, 5),
    },
    {
      name: phrase('To 100'),
      age: 8,
      ask: (random) => bond('bonds-to-100', 10 * random.int(1, 8) + random.int(1, 9), 100, random),
    },
  ],
}
