import { phrase } from '@/lib/language/phrase'
import { answers, around } from './choices'
import { array } from './drawings/shaded'
import { listOf, oneOf, type Ask, type Problem, type Topic } from './topic'

const ALL = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
/** Answers that children swap, since they lie close together in different tables. */
const LOOKALIKES = [
  [54, 56],
  [63, 64],
  [42, 48, 49],
  [27, 28],
  [32, 36],
  [72, 81],
  [121, 132],
]

/** Builds a fact from the easy ones: 5 or 10 times, and the rest. */
function explain(table: number, times: number): Problem['explanation'] {
  const answer = times * table
  if (times <= 5 || times === 10 || 10 % table === 0) {
    const list = listOf(times, (at) => (at + 1) * table).join(', ')
    return { text: phrase('Count in {table}s: {list}.', { table, list }), drawing: array(times, table) }
  }
  const easy = times > 10 ? 10 : 5
  const [rest, first] = [times - easy, easy * table]
  return {
    text: phrase('{easy} × {table} = {first} and {rest} × {table} = {second}. Together they make {answer}.', {
      easy,
      table,
      first,
      rest,
      second: answer - first,
      answer,
    }),
    drawing: array(times, table, easy),
  }
}

export function product(table: number, times: number): Problem {
  const answer = times * table
  return {
    skill: `table-${table}`,
    prompt: `${times} × ${table}`,
    fact: `${times}×${table}`,
    ...answers(
      answer,
      {
        [phrase('Gave the fact next to it')]: [...around(answer, table), ...around(answer, times)],
        [phrase('Mixed it up with a fact that looks like it')]:
          LOOKALIKES.find((group) => group.includes(answer)) ?? false,
        [phrase('Added the two numbers')]: times + table,
      },
      { least: 1, slip: phrase('Lost count of the steps'), slipsBy: [2 * table, 3 * table] },
    ),
    explanation: explain(table, times),
  }
}

function factor(skill: string, prompt: string, table: number, times: number): Problem {
  const total = times * table
  return {
    skill,
    prompt,
    ...answers(
      times,
      {
        [phrase('Gave the fact next to it')]: around(times, 1),
        [phrase('Subtracted the two numbers')]: total - table,
        [phrase('Gave the number that was shown')]: table,
      },
      { least: 1, most: 24, slip: phrase('Lost count of the steps') },
    ),
    explanation: {
      text: phrase('How many {table}s make {total}? {times} × {table} = {total}, so it is {times}.', {
        table,
        times,
        total,
      }),
      drawing: array(times, table),
    },
  }
}

const from =
  (usual: number[], write: (table: number, times: number) => Problem = product): Ask =>
  (random, { tables = usual }) =>
    write(random.pick(tables), random.int(2, 12))

const missingFactor = from(ALL, (table, times) =>
  factor('missing-factor', `□ × ${table} = ${times * table}`, table, times),
)
const division = from(ALL, (table, times) =>
  factor('division-fact', `${times * table} ÷ ${table}`, table, times),
)

export const timesTables: Topic = {
  title: phrase('Times tables'),
  picture: 'multiply',
  color: 'blue',
  takes: 'tables',
  skills: {
    ...Object.fromEntries(
      [1, ...ALL].map((table) => [`table-${table}`, phrase('The {table} times table', { table })]),
    ),
    'division-fact': phrase('Division facts'),
    'missing-factor': phrase('Missing factors'),
  },
  levels: [
    {
      name: phrase('The 2, 5 and 10 times tables'),
      nameWithTables: phrase('Multiplying'),
      age: 6,
      ask: from([2, 5, 10]),
    },
    { name: phrase('The 3, 4 and 8 times tables'), age: 7, ask: from([3, 4, 8]) },
    { name: phrase('The 6, 7 and 9 times tables'), age: 8, ask: from([6, 7, 9]) },
    { name: phrase('All the tables to 12'), age: 9, ask: from(ALL) },
    { name: phrase('Division facts'), nameWithTables: phrase('Division facts'), age: 9, ask: division },
    {
      name: phrase('Missing factors'),
      nameWithTables: phrase('Missing factors'),
      age: 9,
      ask: missingFactor,
    },
    {
      name: phrase('All three, mixed'),
      nameWithTables: phrase('All three, mixed'),
      age: 10,
      ask: oneOf(from(ALL), division, missingFactor),
    },
  ],
}
