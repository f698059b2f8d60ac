import { expect, test } from 'vitest'
import { GroupApi } from '@/lib/classes/group-api'
import { BLANK_ITEM } from '@/lib/decks/deck'
import { DeckApi } from '@/lib/decks/deck-api'
import { PracticeApi } from '@/lib/practice/practice-api'
import { school } from '../classes/testing/school'

const SEVENS = { kind: 'topic', topic: 'times-tables', level: 1, tables: [7] } as const
const CAPITALS = {
  title: 'Capitals',
  pictures: {},
  items: [{ ...BLANK_ITEM, kind: 'typed', prompt: 'Of Peru?', answers: ['Lima'] }],
}

async function setScene() {
  const scene = await school()
  const { me } = await scene.device(scene.ana)
  const [practice, adult] = [
    new PracticeApi(me, scene.ana.id),
    new PracticeApi(scene.teacher.me, scene.ana.id),
  ]
  const group = new GroupApi(scene.teacher.me)
  /** Answers with the key that the teacher sees, and moves on from a miss. */
  async function answer(isRight = true) {
    const { id: problemId, question, answer: key } = (await adult.detail()).problem!
    const picked = question?.choices.findIndex(({ text }) => (text === key) === isRight) ?? -1
    const view = await practice.move(
      question
        ? { type: 'GIVE', problemId, given: picked < 0 ? (isRight ? String(key) : '987654') : [picked] }
        : { type: 'ANSWER', problemId, answer: Number(key) + Number(!isRight) },
    )
    return isRight ? view : practice.move({ type: 'MOVE_ON', problemId })
  }
  async function begin(move = { type: 'START' }) {
    await practice.move(move)
    return (await practice.move({ type: 'READY' })).session!
  }
  const reportOn = async (subject) =>
    (await group.record(scene.id, subject)).rows.find(({ id }) => id === scene.ana.id)?.report
  return { ...scene, me, practice, adult, group, answer, begin, reportOn }
}

test('a set topic is practised, its first tries reach the report once, and corrections follow them', async () => {
  const { id, group, practice, adult, begin, answer, reportOn, arcade } = await setScene()
  await group.changeSettings(id, { source: SEVENS, minutes: 5, breakMinutes: 0 })
  await expect(practice.move({ type: 'PICK_TOPIC', topic: 'time' })).rejects.toMatchObject({
    code: 'not-allowed',
  })
  const { problem } = await begin()
  expect(problem!.question!.prompt).toMatch(/7/)
  expect(JSON.stringify(problem)).not.toMatch(/accepted|explanation|solution/)
  await answer(false)
  await arcade.restart()
  for (let left = 5; left > 0; left--) await answer()
  expect(await practice.view()).toMatchObject({ session: { part: 1, problem: null } })
  expect(await reportOn('times-tables')).toMatchObject({
    asked: 5,
    right: 4,
    skills: [{ id: 'table-7', attempts: 5 }],
  })
  expect((await practice.map()).topics).toMatchObject([{ subject: 'times-tables' }])
  expect((await practice.move({ type: 'READY' })).session!.marks).toHaveLength(5)

  const attemptId = problem!.id
  await adult.control({ type: 'EXCLUDE', attemptId })
  expect(await reportOn('times-tables')).toMatchObject({ asked: 4, right: 4 })
  await adult.control({ type: 'END' })
  await adult.control({ type: 'EXCLUDE', attemptId, excluded: false })
  await adult.control({ type: 'MARK_RIGHT', attemptId })
  expect(await reportOn('times-tables')).toMatchObject({ asked: 5, right: 5 })
  await adult.control({ type: 'RESET' })
  expect(await group.record(id, 'times-tables')).toEqual({ subjects: [], rows: [] })
})

test('help shows the working, and the answer then counts as helped', async () => {
  const { id, group, practice, begin, answer, reportOn } = await setScene()
  await group.changeSettings(id, { source: SEVENS })
  const problemId = (await begin()).problem!.id
  expect((await practice.move({ type: 'HELP', problemId })).session!.problem!.explanation!.text).toMatch(/7/)
  await answer()
  expect(await reportOn('times-tables')).toMatchObject({ asked: 1, right: 0, skills: [{ helped: 1 }] })
})

test('a missed abacus sum comes back in a review', async () => {
  const { practice, begin, answer } = await setScene()
  const { terms } = (await begin()).problem!
  await answer(false)
  await practice.move({ type: 'END' })
  expect((await practice.map()).dueCount).toBe(1)
  const { marks, problem } = await begin({ type: 'REVIEW' })
  expect([marks.length, problem!.question!.prompt.match(/\d+/g)!.map(Number)]).toEqual([
    1,
    terms.map(Math.abs),
  ])
  expect((await answer()).summary).toMatchObject({ right: 1, made: 1 })
  expect((await practice.map()).dueCount).toBe(0)
})

test.each([
  [[false, false], 2],
  [[true, true, false, false], 6],
  [[true, false, true, true, false], 10],
  [Array(12).fill(true), 34],
])('an abacus placement answered %j switches on %i skills', async (answers, count) => {
  const { practice, begin, answer } = await setScene()
  expect((await practice.map()).needsPlacement).toBe(true)
  await begin({ type: 'PLACE' })
  for (const isRight of answers) await answer(isRight)
  const { skills, needsPlacement } = await practice.map()
  expect([skills.filter(({ active }) => active).length, needsPlacement]).toEqual([count, false])
  expect(await practice.view()).toMatchObject({ session: null, break: null })
})

test("a topic's placement begins near the class's age, and practice goes on from what it found", async () => {
  const { id, teacher, adult, practice, begin, answer, reportOn } = await setScene()
  await teacher.classes.update(id, { age: 7 })
  await adult.changeSettings({ breakMinutes: 0 })
  expect(await begin({ type: 'PICK_TOPIC', topic: 'add-subtract' })).toMatchObject({ isPlacement: true })
  for (const isRight of [true, false, false]) await answer(isRight)
  const levels = (await adult.detail()).answers.map(({ asked }) => asked!.level)
  expect(levels[0]).toBeGreaterThan(1)
  expect(levels).toEqual([0, 1, 2].map((above) => levels[0] + above))
  expect((await reportOn('add-subtract'))!.level).toBe(levels[0])
  expect((await practice.move({ type: 'READY' })).session).toMatchObject({ part: 1, problem: { number: 1 } })
  await answer()
  expect((await adult.detail()).answers.at(-1)!.asked!.level).toBe(levels[0])
})

test("only the adult's own deck can be set, and its deletion stops neither a pupil nor a newcomer", async () => {
  const { id, arcade, teacher, group, practice, begin, answer } = await setScene()
  const others = await new DeckApi(await arcade.guest()).create(CAPITALS)
  const set = (source) => group.changeSettings(id, { source })
  await expect(set({ kind: 'deck', id: others.id })).rejects.toThrow(/deck/)
  await expect(set({ kind: 'topic', topic: 'latin' })).rejects.toThrow(/times-tables/)
  const own = await new DeckApi(teacher.me).create(CAPITALS)
  await set({ kind: 'deck', id: own.id })
  expect(await begin()).toMatchObject({ title: 'Capitals', parts: ['questions'] })
  await teacher.me.call(`/api/decks/${own.id}`, { method: 'DELETE' })
  expect((await answer()).summary).toMatchObject({ right: 1 })
  await expect(practice.move({ type: 'START' })).rejects.toThrow(/deck/)
  expect(await teacher.classes.addPupils(id, ['Cy'])).toMatchObject({ added: ['Cy'] })
})

test("a newcomer has the class's age, which no room shows", async () => {
  const { id, teacher, me, ana } = await setScene()
  await teacher.classes.update(id, { age: 17 })
  await expect(teacher.classes.update(id, { age: 2017 })).rejects.toThrow(/from 3 to 18/)
  await teacher.classes.addPupils(id, ['Cy'])
  expect((await teacher.classes.view(id)).pupils.map(({ age }) => age)).toEqual([17, 17, 17])
  const { code } = await teacher.me.createRoom({ kind: 'class' })
  await me.join(code, { players: [ana.id] })
  expect(JSON.stringify((await teacher.me.join(code)).info)).not.toMatch(/"age"/)
})
