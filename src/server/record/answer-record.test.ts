import { expect, test } from 'vitest'
import { ReplayApi, type RoomConnection } from '@/lib/arcade/client'
import type { RoundsView } from '@/lib/arcade/rounds/view'
import { BLANK_ITEM, type DeckItem } from '@/lib/decks/deck'
import { DeckApi } from '@/lib/decks/deck-api'
import { testArcade, type Seated } from '../testing/test-arcade'
import { timeMachine } from '../testing/time-machine'

const TABLES = { kind: 'topic', topic: 'times-tables', level: 1, tables: [6, 7] }
const viewIn = ({ session }: RoomConnection) => session.state as RoundsView
const productIn = (room: RoomConnection) =>
  String(
    viewIn(room)
      .question.prompt.split(' × ')
      .reduce((all, factor) => all * Number(factor), 1),
  )

async function lesson(config: object | DeckItem[]) {
  const arcade = await testArcade()
  const teacher = await arcade.host([], { game: 'quiz', kind: 'class' })
  const [ana, ben] = [await arcade.join(teacher.code, 'Ana'), await arcade.join(teacher.code, 'Ben')]
  const data = Array.isArray(config)
    ? {
        source: {
          kind: 'deck',
          id: (await new DeckApi(teacher.me).create({ title: 'Colours', items: config, pictures: {} })).id,
        },
      }
    : config
  const host = async (type: string, more = {}) => {
    const answer = await teacher.room.send({
      type,
      data: type === 'SET_CONFIG' ? more : { at: viewIn(teacher.room)?.at, ...more },
    })
    expect(answer).toMatchObject({ ok: true })
  }
  await host('SET_CONFIG', data)
  await host('START_GAME')
  return {
    arcade,
    teacher,
    ana,
    ben,
    host,
    async answer(...givens: (string | number[])[]) {
      for (const [index, { room }] of [ana, ben].entries())
        await room.send({ type: 'ANSWER', data: { at: viewIn(teacher.room).at, given: givens[index] } })
      await expect.poll(() => viewIn(teacher.room).phase).toBe('reveal')
    },
    knowledge: async ({ id }: Seated) => Object.fromEntries(await arcade.services.record.knowledgeOf(id)),
  }
}

test("a quiz's answers go on each pupil's record, and review brings back only what was missed", async () => {
  const { teacher, ana, ben, host, answer, knowledge } = await lesson({
    source: TABLES,
    questions: 3,
    cards: 'type',
  })
  const prompts = []
  for (let at = 0; at < 3; at++) {
    prompts.push(viewIn(teacher.room).question.prompt)
    await answer(productIn(teacher.room), at === 1 ? '1' : productIn(teacher.room))
    await host('GO_ON')
  }
  const { id } = teacher.room.session.result!
  expect(await knowledge(ana)).toMatchObject({ 'times-tables': { asked: 3, right: 3, reviews: {} } })
  expect((await knowledge(ben))['times-tables']!.facts[prompts[1]!.replaceAll(' ', '')]).toEqual({
    asked: 1,
    right: 0,
    ms: null,
  })
  expect(await new ReplayApi(teacher.me).hosted()).toMatchObject([{ title: 'Times tables: 6, 7' }])

  for (const source of [{ kind: 'review', of: id }, { kind: 'review' }]) {
    await host('GO_TO_SETUP')
    await host('SET_CONFIG', { source })
    await host('START_GAME')
    expect(viewIn(teacher.room)).toMatchObject({ total: 1, question: { prompt: prompts[1] } })
  }
  const others = ana.me.call('/api/games/quiz/material', {
    body: { config: { source: { kind: 'review' } }, playerIds: [ben.id] },
  })
  await expect(others).rejects.toThrow('Nothing is waiting')
  expect(await ben.me.call('/api/account/data')).toMatchObject({
    players: [{ answers: [{ answers: [{}, { given: '1' }, {}] }] }],
  })
})

test('a quiz that is left half done is on the record, and counts once when it is finished after all', async () => {
  const { arcade, teacher, ana, host, answer, knowledge } = await lesson({
    source: TABLES,
    questions: 2,
    cards: 'type',
  })
  await answer(productIn(teacher.room), '1')
  await host('GO_TO_SETUP')
  expect(await knowledge(ana)).toMatchObject({ 'times-tables': { asked: 1 } })
  await arcade.restart()
  await host('RESUME_GAME')
  await host('GO_ON')
  await answer(productIn(teacher.room), '1')
  await host('GO_ON')
  expect(await knowledge(ana)).toMatchObject({ 'times-tables': { asked: 2, right: 2 } })
})

const COLOURS: DeckItem[] = [
  { ...BLANK_ITEM, kind: 'poll', prompt: 'Best colour?', answers: ['Red', 'Blue'] },
  { ...BLANK_ITEM, kind: 'typed', prompt: 'Black and white?', answers: ['grey'], explanation: 'They mix.' },
]

test('the host alone sees what was typed and can accept it, and a poll counts for nothing', async () => {
  const { teacher, ana, ben, host, answer, knowledge } = await lesson(COLOURS)
  await answer([0], [1])
  expect(viewIn(teacher.room).reveal!.counts).toEqual([1, 1])
  await host('GO_ON')
  expect(JSON.stringify(teacher.room.session)).not.toMatch(/grey|They mix/)
  await answer('grey', 'Gray')
  expect(viewIn(teacher.room).written).toEqual([
    { text: 'grey', count: 1, isRight: true },
    { text: 'Gray', count: 1, isRight: false },
  ])
  await expect.poll(() => viewIn(ana.room).reveal?.explanation).toEqual({ text: 'They mix.' })
  expect(JSON.stringify(ana.room.session)).not.toContain('Gray')

  const accept = { type: 'ACCEPT', data: { at: 1, given: 'gray' } }
  expect(await ben.room.send(accept)).toMatchObject({ code: 'not-allowed' })
  expect([(await teacher.room.send(accept)).ok, (await teacher.room.send(accept)).ok]).toEqual([true, false])
  await host('GO_ON')
  expect(teacher.room.session.result!.players).toMatchObject([1, 2].map(() => ({ score: 1, accuracy: 100 })))
  expect(Object.values(await knowledge(ben))).toMatchObject([{ title: 'Colours', asked: 1, right: 1 }])
})

test('an answer that is accepted or made void later changes the estimates and the review', async () => {
  const { arcade, teacher, ben, host, answer, knowledge } = await lesson(COLOURS.slice(1))
  await answer('grey', 'gray')
  await host('GO_ON')
  const standing = async (verdict?: 'accepted' | 'void') => {
    await arcade.services.record.amend(ben.id, teacher.room.session.result!.id, () => verdict)
    return Object.values(await knowledge(ben)).map(({ right, reviews }) => [
      right,
      Object.keys(reviews).length,
    ])
  }
  expect([await standing('accepted'), await standing('void'), await standing()]).toEqual([
    [[1, 0]],
    [],
    [[0, 1]],
  ])
})

test('in the tables check what is typed when time ends is the answer, and nobody is told until the end', async () => {
  const skip = timeMachine()
  const { teacher, ana, host } = await lesson({ source: { kind: 'tables-check' } })
  for (let at = 0; at < 28; at++) {
    await ana.room.send({ type: 'DRAFT', data: { at, given: productIn(teacher.room) } })
    expect(viewIn(teacher.room).deadline! - viewIn(teacher.room).openedAt).toBe(6000)
    skip(6000)
    await ana.room.send({ type: 'DRAFT', data: { at, given: 'late' } })
    await expect.poll(() => viewIn(ana.room).phase).toBe('reveal')
    expect(viewIn(ana.room)).toMatchObject({ reveal: null, mine: { [ana.id]: { score: 0, mark: null } } })
    await host('GO_ON', { at })
  }
  expect(teacher.room.session.result!.players[0]).toMatchObject({
    playerId: ana.id,
    score: 25,
    stats: [{ value: '25 / 25' }],
  })
})

test('an unknown topic is refused when it is set, and the released deck setting replaces a source', async () => {
  const { room } = await (await testArcade()).host(['Ana'], { game: 'quiz' })
  const set = (data: object) => room.send({ type: 'SET_CONFIG', data })
  expect(await set({ source: { ...TABLES, topic: 'latin' } })).toMatchObject({
    code: 'bad-settings',
    message: expect.stringContaining('times-tables'),
  })
  await set({ source: TABLES })
  await set({ deck: '' })
  expect(room.session.config).toMatchObject({ source: null })
})
