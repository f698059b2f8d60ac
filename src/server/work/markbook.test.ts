import { strFromU8, unzipSync } from 'fflate'
import { expect, test, vi } from 'vitest'
import { GroupApi } from '@/lib/classes/group-api'
import { PracticeApi } from '@/lib/practice/practice-api'
import { markOf } from '@/lib/work/markbook'
import { markbookPath } from '@/lib/work/work-api'
import { ALL_RIGHT, answerAll, inHours, viewIn, week } from './testing/week'

async function book() {
  const scene = await week()
  const marks = async (groupId = scene.id) =>
    (await scene.work.markbook(groupId)).rows.map(({ name, cells }) => [
      name,
      ...cells.map((cell) => cell && markOf(cell)),
    ])
  return { ...scene, marks }
}

test('not started, absent and nought are three things, in work, a live game and practice', async () => {
  const { teacher, work, config, set, pupil, marks, id, ana: face } = await book()
  const ana = await pupil()
  const practice = new PracticeApi(ana.me, face.id)
  await practice.move({ type: 'START' })
  const { id: problemId, terms } = (await practice.move({ type: 'READY' })).session!.problem!
  await practice.move({ type: 'ANSWER', problemId, answer: terms.reduce((a, b) => a + b) })
  const { code } = await teacher.classes.openRoom(id, { game: 'quiz', config })
  const [host, room] = [await teacher.me.join(code), await ana.me.join(code, { players: [face.id] })]
  await host.send({ type: 'START_GAME' })
  for (const [at, given] of ['perro', 'gato', 'no'].entries()) {
    await vi.waitFor(() => expect(viewIn(room).at).toBe(at))
    await room.send({ type: 'ANSWER', data: { at, given } })
    await host.send({ type: 'GO_ON', data: { at } })
  }
  await ana.play(await set(), ['a', 'b', 'c'])
  await teacher.classes.addPupils(id, ['Cy'])
  expect((await work.markbook(id)).columns.map(({ kind, title }) => `${kind} ${title}`)).toEqual([
    'practice Practice',
    'game Quiz: Animals',
    'assignment Animals',
  ])
  expect(await marks()).toEqual([
    ['Ana', 100, 67, 0],
    ['Ben', 'Not started', 'Absent', 'Not started'],
    ['Cy', 'Not started', null, 'Not started'],
  ])
  expect((await work.markbook(id, { from: '2020-01-01', to: '2020-12-31' })).columns).toEqual([])
  await expect(work.markbook(id, { from: '2020-02-01', to: '2020-01-01' })).rejects.toMatchObject({
    code: 'bad-settings',
  })
  expect(await teacher.classes.list()).toMatchObject([{ lastGame: { game: 'quiz', config } }])
})

test('an accepted answer counts for all who gave it or will, a void question for nobody, and estimates follow', async () => {
  const { teacher, work, set, pupil, marks, id, ana, ben } = await book()
  const column = await set()
  await (await pupil()).play(column, ['can', 'gato', 'toro'])
  const { questions } = await work.questions(id, column)
  const keyOf = (prompt: string) => questions.find((question) => question.prompt === prompt)!.key
  expect(questions[0]).toMatchObject({ prompt: 'dog', right: 0, givens: [{ given: 'can', count: 1 }] })
  for (let twice = 0; twice < 2; twice++)
    await work.amend(id, column, { type: 'ACCEPT', key: keyOf('dog'), given: 'can' })
  await (await pupil(ben)).play(column, ['can', 'gato', 'vaca'])
  expect(await marks()).toEqual([
    ['Ana', 67],
    ['Ben', 100],
  ])

  await work.amend(id, column, { type: 'VOID', key: keyOf('cow') })
  const groups = new GroupApi(teacher.me)
  const { subject } = (await groups.record(id, '')).subjects[0]!
  expect((await groups.record(id, subject)).rows[0]!.report).toMatchObject({ asked: 2, right: 2 })
  await work.amend(id, column, { type: 'RESTORE', key: keyOf('dog') })
  await work.amend(id, column, { type: 'EXCUSE', playerId: ben.id, excuse: 'excused' })
  expect(await marks()).toEqual([
    ['Ana', 50],
    ['Ben', 'Excused'],
  ])
  expect(
    (await work.answers(id, column, ana.id)).answers.map(({ given, verdict }) => [given, verdict]),
  ).toEqual([
    ['can', undefined],
    ['gato', undefined],
    ['toro', 'void'],
  ])
})

test('names and titles stay text in CSV and in a workbook', async () => {
  const { arcade, teacher, set, pupil, id, ben } = await book()
  await teacher.classes.changePupil(id, ben.id, { name: '=1+1' })
  await (await pupil()).play(await set({ title: '@SUM(<A1>)' }), ALL_RIGHT)
  const download = (type: string) =>
    fetch(arcade.url + markbookPath(id, type), { headers: { cookie: teacher.me.cookie } })
  const lines = (await (await download('.csv')).text()).trim().split('\r\n')
  expect(lines).toEqual([
    expect.stringContaining(`"'@SUM(<A1>) (`),
    `"'=1+1",,0,"Not started"`,
    '"Ana",100,0,100',
  ])
  const parts = unzipSync(new Uint8Array(await (await download('.xlsx')).arrayBuffer()))
  const xml = Object.values(parts)
    .map((part) => strFromU8(part))
    .join('')
  for (const text of ['<t>=1+1</t>', '@SUM(&lt;A1&gt;)', '<v>100</v>']) expect(xml).toContain(text)
  expect(xml).not.toContain('<f>')
})

test('who needs what puts pupils under their weakest skill, with work that asks it', async () => {
  const { work, set, pupil, id, ana } = await book()
  const config = {
    source: { kind: 'topic', topic: 'times-tables', level: 1, tables: [7] },
    cards: 'type',
    timer: 'off',
    questions: 6,
  }
  const weak = await pupil()
  await weak.play(await set({ config }), Array(6).fill('1'))
  const { needs } = await work.needs(id)
  expect(needs).toMatchObject([
    { subject: 'Times tables', skill: expect.stringContaining('7'), playerIds: [ana.id] },
  ])
  const { source, playerIds } = needs[0]!
  const followUp = await set({
    config: { source, questions: 10, cards: 'type', timer: 'off' },
    playerIds,
    dueAt: inHours(30),
  })
  await answerAll(await weak.open(followUp), Array(10).fill('1'))
  const prompts = (await work.answers(id, followUp, ana.id)).answers.map(({ prompt }) => prompt)
  expect(prompts.filter((prompt) => /\b7\b/.test(prompt))).toHaveLength(10)
})

test('a pupil in two classes has one list, and each teacher sees only their own class’s marks', async () => {
  const { teacher, work, set, pupil, marks, colleague, id, ana } = await book()
  const { id: other } = await teacher.classes.create('Maths set', [])
  await teacher.me.call(`/api/classes/${id}/pupils/${ana.id}/transfer`, { body: { to: other, stays: true } })
  const [here, there] = [await set(), await set({ title: 'Set' }, other)]
  const device = await pupil()
  await device.play(there, ALL_RIGHT)
  expect((await device.work.own()).map(({ id }) => id)).toEqual([here, there])
  expect([await marks(), await marks(other)]).toEqual([
    [
      ['Ana', 'Not started'],
      ['Ben', 'Not started'],
    ],
    [['Ana', 100]],
  ])
  await expect(work.answers(id, there, ana.id)).rejects.toMatchObject({ code: 'not-found' })
  await expect(
    (await colleague('teacher')).me.call(`/api/assignments/${there}/report`),
  ).rejects.toMatchObject({ code: 'not-found' })
})

test('re-marking keeps what answers that were deleted for their age had come to', async () => {
  const { arcade, work, set, pupil, marks, id, ana } = await book()
  const { record } = arcade.services
  const device = await pupil()
  await device.play(await set(), ALL_RIGHT)
  await record.retireOld(ana.id, Date.now() + 1)
  const column = await set({ dueAt: inHours(30) })
  await device.play(column, ['perro', 'gato', 'toro'])
  const { key } = (await work.questions(id, column)).questions[0]!
  await work.amend(id, column, { type: 'VOID', key })
  expect([...(await record.knowledgeOf(ana.id)).values()]).toMatchObject([{ asked: 5, right: 5 }])
  expect((await marks())[0]).toEqual(['Ana', 'Done', 100])
})
