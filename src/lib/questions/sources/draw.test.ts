import { expect, test } from 'vitest'
import { Random } from '@/lib/arcade/game/random'
import type { Seat } from '@/lib/arcade/game/seat'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { BLANK_ITEM } from '@/lib/decks/deck'
import { guess, rightAnswer } from '../marking'
import { materialSchema, questionSchema } from '../question'
import type { Source } from '../source'
import { answersIn, answerStream, openStream, poolSchema, questionAt } from '../stream'
import { checkSource, drawQuestions } from './draw'
import { drawPool } from './pool'
import type { Pupil, Shelf } from './shelf'

const tables = (more = {}): Source => ({ kind: 'topic', topic: 'times-tables', level: 1, ...more })
const pupil = (more: Partial<Pupil> = {}): Pupil => ({ age: null, positions: {}, due: [], ...more })
const shelf = (more: Partial<Shelf> = {}): Shelf => ({ random: new Random('seed'), ...more })
const draw = (source: Source, more?: Partial<Shelf>, count = 20) =>
  materialSchema.parse(drawQuestions(source, shelf(more), { count })).questions
const decks = {
  capitals: {
    title: 'Capitals',
    items: ['Peru', 'Mali'].map((prompt) => ({
      ...BLANK_ITEM,
      kind: 'typed' as const,
      prompt,
      answers: ['?'],
    })),
  },
}

test('an unknown topic or level is refused with those that exist', () => {
  expect(checkSource(tables({ topic: 'latin' }))?.message).toMatch(/no topic called "latin".*times-tables/)
  expect(checkSource({ kind: 'mix', sources: [tables({ level: 99 }) as never] })?.message).toMatch(
    /no level 99.*1 \(/,
  )
  expect(checkSource(tables())).toBeUndefined()
})

test('chosen tables are the only ones asked, and no fact comes twice while others are left', () => {
  const prompts = draw(tables({ tables: [6, 7] }), {}, 12).map(({ prompt }) => prompt)
  expect(prompts.filter((prompt) => !/\b[67]\b/.test(prompt))).toEqual([])
  expect(new Set(prompts).size).toBe(12)
})

test('a mix takes its sources in turn, and goes on when one runs out or has no review', () => {
  const sources = [{ kind: 'review' }, { kind: 'deck', id: 'capitals' }, tables()] as never
  expect(
    draw({ kind: 'mix', sources }, { decks }, 6)
      .map(({ about }) => about!.subject[0])
      .join(''),
  ).toBe('dtdttt')
  expect(drawQuestions({ kind: 'review' }, shelf(), { count: 5 })).toMatchObject({
    message: expect.stringMatching(/Nothing is waiting/),
  })
  expect(drawQuestions({ kind: 'deck', id: 'constructor' }, shelf({ decks }), { count: 5 })).toMatchObject({
    code: 'not-found',
  })
})

test("a class that shares its questions is asked at its middle pupil's level, and a newcomer at their age's", () => {
  const levelsFor = (...pupils: Pupil[]) => [
    ...new Set(draw(tables({ level: 'own' }), { pupils }).map(({ about }) => about!.level)),
  ]
  expect(levelsFor(...[1, 3, 2].map((at) => pupil({ positions: { 'times-tables': at } })))).toEqual([2])
  expect(levelsFor(pupil({ age: 5 }))).toEqual([1])
  expect(levelsFor(pupil({ age: 8 }))[0]).toBeGreaterThan(1)
})

test('the tables check has three warm-ups and 25 facts, mostly of the hard tables, and none both ways round', () => {
  for (let seed = 0; seed < 50; seed++) {
    const questions = draw({ kind: 'tables-check' }, { random: new Random(`${seed}`) }, 100)
    expect(questions.map(({ isWarmUp }) => isWarmUp ?? false)).toEqual(
      Array.from({ length: 28 }, (_, at) => at < 3),
    )
    const facts = questions.slice(3).map(({ prompt }) => prompt.split(' × ').map(Number))
    expect(questions.slice(3).map(({ accepted, kind }) => [kind, ...accepted])).toEqual(
      facts.map(([a, b]) => ['number', String(a! * b!)]),
    )
    expect(new Set(facts.map((fact) => [...fact].sort().join())).size).toBe(25)
    expect(facts.flat().filter((factor) => factor < 2 || factor > 12)).toEqual([])
    expect(facts.filter(([first]) => [6, 7, 8, 9, 12].includes(first!)).length).toBeGreaterThan(14)
  }
})

const seatsFor = (count: number) =>
  Array.from({ length: count }, (_, at) => ({ playerId: `p${at}`, bot: null }) as Seat)

test('a pool for 200 is no larger than one for 2, and starts each at their own level', () => {
  const pupils = Array.from({ length: 200 }, (_, at) =>
    pupil({ positions: { 'times-tables': 1 + (at % 3) } }),
  )
  const pool = poolSchema.parse(drawPool(tables({ level: 'own' }), shelf({ pupils })))
  expect(pool.questions.length).toBeLessThanOrEqual(LIMITS.questionsInPool)
  const seats = seatsFor(200)
  const levels = seats.map(
    ({ playerId }) =>
      questionAt(pool, openStream(pool, playerId, new Random(playerId), seats).question).about!.level,
  )
  expect(levels).toEqual(pupils.map(({ positions }) => positions['times-tables']))
})

test('a stream climbs with right answers, and brings a miss back without counting it twice', () => {
  const random = new Random('seed')
  const pool = poolSchema.parse(
    drawPool(tables({ level: 'own' }), shelf({ pupils: [pupil()] }), { answerBy: 'type' }),
  )
  const stream = openStream(pool, 'p0', random, seatsFor(1))
  const missed = stream.question
  expect(answerStream(pool, stream, { given: [0], ms: 1 }, random)).toMatchObject({ ok: false })
  for (let count = 0; count < 30; count++)
    answerStream(
      pool,
      stream,
      { given: (count === 0 ? guess : rightAnswer)(questionAt(pool, stream.question), random), ms: 1 },
      random,
    )
  expect(stream.answers[4]).toMatchObject({ question: missed, isRetry: true })
  expect(answersIn(pool, stream)).toHaveLength(29)
  expect(questionAt(pool, stream.question).about!.level).toBe(3)
})

test('in a pool of reviews each has their own, and one with none has the others’', () => {
  const [a, b] = ['A', 'B'].map((prompt) => questionSchema.parse({ kind: 'typed', prompt, accepted: ['x'] }))
  const pool = poolSchema.parse(
    drawPool({ kind: 'review' }, shelf({ pupils: [pupil({ due: [a!] }), pupil(), pupil({ due: [b!] })] })),
  )
  expect(
    pool.starts.map((lane) =>
      pool.lanes[lane]!.map((at) => pool.questions[at]!.prompt)
        .sort()
        .join(''),
    ),
  ).toEqual(['A', 'AB', 'B', 'AB'])
})
