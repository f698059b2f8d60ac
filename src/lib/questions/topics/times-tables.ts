import type { Random } from '@/lib/arcade/game/random'
import { say, type Problem, type Topic } from './topic'

const ALL = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]

export function product(table: number, times: number): Problem {
  const answer = times * table
  return {
    skill: `table-${table}`,
    prompt: `${times} × ${table}`,
    answer: String(answer),
    fact: `${times}×${table}`,
    wrong: [
      ...[answer - table, answer + table, answer - times, answer + times].map((near) => ({
        text: String(near),
        mistake: 'Gave the fact next to it',
      })),
      { text: String(times + table), mistake: 'Added' },
    ],
    explanation: {
      text: say('{times} groups of {table} make {answer}.', { times, table, answer }),
    },
  }
}

const from =
  (usual: number[]) =>
  (random: Random, { tables = usual }: { tables?: number[] }): Problem =>
    product(random.pick(tables), random.int(2, 12))

export const timesTables: Topic = {
  title: 'Times tables',
  picture: 'multiply',
  color: 'blue',
  skills: Object.fromEntries([1, ...ALL].map((table) => [`table-${table}`, `The ${table} times table`])),
  levels: [
    { name: 'The 2, 5 and 10 times tables', age: 6, ask: from([2, 5, 10]) },
    { name: 'The 3, 4 and 8 times tables', age: 7, ask: from([3, 4, 8]) },
    { name: 'All the tables to 12', age: 8, ask: from(ALL) },
  ],
}
