import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Random } from '@/lib/arcade/game/random'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { rightAnswer } from '@/lib/questions/marking'
import { questionSchema, type NewQuestion } from '@/lib/questions/question'
import { toAnswer } from '@/lib/questions/record/answer'
import { fromTopic } from '@/lib/questions/sources/topic'
import { TOPICS } from '@/lib/questions/topics/registry'
import type { Database } from '@/server/db/database'
import { openDatabase } from '@/server/db/open'
import { AnswerRecord } from '@/server/record/answer-record'
import { readSettings } from '@/server/settings'

const RUNS = 9
const QUESTIONS = 100
const PUPIL = 'pupil'

const random = new Random('bench')

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? NaN

function draw(topic: string, level: number): NewQuestion[] {
  const drawn = fromTopic({ kind: 'topic', topic, level }, { random }, { count: 1 })
  if (isRefusal(drawn)) throw new Error(drawn.message)
  return drawn.questions
}

async function microsecondsEach(work: () => unknown): Promise<number> {
  const began = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(began)
  return (user + system) / QUESTIONS
}

/** Each answer is right and alone on a new sheet, which is the least that a transaction can store. */
async function costOfStoring(database: Database, questions: NewQuestion[]): Promise<number> {
  const record = new AnswerRecord(database)
  const sheets = questions.map((drawn) => {
    const question = questionSchema.parse(drawn)
    const given = { question, given: rightAnswer(question, random), isRight: true }
    const answers = [toAnswer(given, { subject: 'bench', title: 'Bench' })]
    return { id: crypto.randomUUID(), at: Date.now(), playedIn: 'practice', game: null, answers }
  })
  return microsecondsEach(async () => {
    for (const sheet of sheets)
      await database.transaction((transaction) => record.file(transaction, PUPIL, sheet))
  })
}

interface Costs {
  topic: string
  level: number
  drawing: number[]
  storing: number[]
}

/** Every level has its turn in each run, so that the medians leave out the runs in which code is compiled. */
async function measure(database: Database): Promise<Costs[]> {
  const costs = [...TOPICS].flatMap(([topic, { levels }]) =>
    levels.map((_, at): Costs => ({ topic, level: at + 1, drawing: [], storing: [] })),
  )
  for (let run = 0; run < RUNS; run++)
    for (const { topic, level, drawing, storing } of costs) {
      const questions: NewQuestion[] = []
      drawing.push(
        await microsecondsEach(() => {
          while (questions.length < QUESTIONS) questions.push(...draw(topic, level))
        }),
      )
      storing.push(await costOfStoring(database, questions))
    }
  return costs
}

function rowOf(topic: string, costs: Costs[]): object {
  const levels = costs.filter((each) => each.topic === topic)
  const mean = (of: 'drawing' | 'storing'): number =>
    levels.reduce((sum, level) => sum + median(level[of]), 0) / levels.length
  const ratio = mean('drawing') / mean('storing')
  const slowest = Math.max(...levels.map(({ drawing, storing }) => median(drawing) / median(storing)))
  return {
    topic,
    microsecondsToDraw: Math.round(mean('drawing')),
    microsecondsToStore: Math.round(mean('storing')),
    ratio: Number(ratio.toFixed(2)),
    slowestLevel: Number(slowest.toFixed(2)),
    isMet: ratio <= 1,
  }
}

/** The median processor time of drawing a question against storing its answer, done turn about at every level. */
export async function questionCost(): Promise<object[]> {
  const folder = mkdtempSync(join(tmpdir(), 'abacade-bench-'))
  const database = await openDatabase(readSettings({ DATA_DIR: folder }))
  try {
    const { users, players } = database.tables
    const row = { id: PUPIL, createdAt: Date.now() }
    await database.query.insert(users).values(row)
    await database.query
      .insert(players)
      .values({ ...row, userId: PUPIL, name: 'Ana', avatar: 'fox', color: 'red', active: true })
    const costs = await measure(database)
    return [...TOPICS.keys()].map((topic) => rowOf(topic, costs))
  } finally {
    await database.close()
    rmSync(folder, { recursive: true })
  }
}
