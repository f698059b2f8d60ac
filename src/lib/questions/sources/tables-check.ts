import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import type { NewQuestion } from '../question'
import { product, timesTables } from '../topics/times-tables'
import type { Drawn } from './shelf'
import { toQuestion } from './topic'

const SECONDS = 6
const WARM_UPS = 3
/** How many of the 25 begin with each number. The tables of 6, 7, 8, 9 and 12 have the most. */
const SHARES = { 2: 1, 3: 2, 4: 2, 5: 1, 6: 3, 7: 3, 8: 4, 9: 3, 10: 1, 11: 2, 12: 3 }
const TABLES = Object.keys(SHARES).map(Number)

/** The form of England's check for Year 4. No fact comes twice, either way round. */
export function tablesCheck(random: Random): Drawn {
  const ask = (first: number, second: number): NewQuestion => ({
    ...toQuestion(
      product(second, first),
      { subject: 'times-tables', title: timesTables.title },
      { answerBy: 'type' },
      random,
    ),
    seconds: SECONDS,
  })
  const taken = new Set<string>()
  const facts = Object.entries(SHARES).flatMap(([table, share]) => {
    const first = Number(table)
    const free = TABLES.filter((second) => !taken.has(`${second}×${first}`))
    return random.sample(free, share).map((second) => (taken.add(`${first}×${second}`), ask(first, second)))
  })
  const warmUps = random.sample(TABLES, WARM_UPS).map((second) => ({ ...ask(1, second), isWarmUp: true }))
  return { title: phrase('Tables check'), questions: [...warmUps, ...random.shuffle(facts)] }
}
