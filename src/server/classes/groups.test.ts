import { expect, test } from 'vitest'
import { GroupApi } from '@/lib/classes/group-api'
import { MY_CHILDREN } from '@/lib/classes/groups'
import type { PupilView } from '@/lib/practice/pupil-view'
import { school } from './testing/school'

async function lesson() {
  const scene = await school()
  const { me } = await scene.device(scene.ana)
  const move = (body: object) => me.call<PupilView>(`/api/practice/${scene.ana.id}/moves`, { body })
  async function spreadsheet() {
    const headers = { cookie: scene.teacher.me.cookie }
    const response = await fetch(`${scene.arcade.url}/api/groups/${scene.id}/report.csv`, { headers })
    return (await response.text()).trimEnd().split('\r\n')
  }
  return { ...scene, spreadsheet, groups: new GroupApi(scene.teacher.me), move }
}

test('a control for the class reaches all of it and nobody else, a break only those who are there, and a pupil cannot undo a pause', async () => {
  const { teacher, groups, id, ben, move } = await lesson()
  await teacher.me.addPlayer({ name: 'Own' })
  const states = async (group: string) =>
    (await groups.board(group)).map(({ name, status }) => `${name} ${status.state}`)
  await move({ type: 'START' })
  expect(await states(id)).toEqual(['Ana practising', 'Ben idle'])
  await groups.control(id, { type: 'PAUSE' })
  expect([await states(id), await states(MY_CHILDREN)]).toEqual([['Ana paused', 'Ben paused'], ['Own idle']])
  await expect(move({ type: 'RESUME' })).rejects.toMatchObject({ code: 'paused' })
  await groups.control(id, { type: 'GRANT_BREAK' })
  expect(await states(id)).toEqual(['Ana break', 'Ben idle'])
  await groups.control(id, { type: 'END_BREAK' })
  expect(await states(id)).toEqual(['Ana practising', 'Ben idle'])
  expect((await groups.detail(ben.id)).breaks).toEqual([])
})

test("a setting for the class keeps a pupil's other ones, and a newcomer gets what most have", async () => {
  const { teacher, groups, id, ana } = await lesson()
  await teacher.classes.addPupils(id, ['Cy'])
  await groups.changeSettingsOfOne(ana.id, { minutes: 20, skills: ['subtract-1-4', 'add-6-9'] })
  await groups.changeSettings(id, { breakMinutes: 2, turnOn: ['add-5'], turnOff: ['subtract-1-4'] })
  await teacher.classes.addPupils(id, ['Dee'])
  const usual = { minutes: 10, breakMinutes: 2, skills: ['add-1-4', 'add-5'] }
  expect(await groups.settings(id)).toMatchObject([
    { minutes: 20, breakMinutes: 2, skills: ['add-1-4', 'add-5', 'add-6-9'] },
    usual,
    usual,
    usual,
  ])
})

test('the spreadsheet has a row for each pupil and skill, and a name stays text', async () => {
  const { teacher, groups, ana, id, move, spreadsheet } = await lesson()
  await teacher.classes.changePupil(id, ana.id, { name: '=1+1' })
  await move({ type: 'START' })
  await move({ type: 'READY' })
  const { problem } = await groups.detail(ana.id)
  await move({ type: 'ANSWER', problemId: problem!.id, answer: problem!.answer })
  const lines = await spreadsheet()
  expect(lines).toHaveLength(1 + 2 * 34)
  // From 0.30, a right answer gives 0.255 / 0.339 = 0.752, and learning a tenth of the rest 0.777.
  expect(lines[1]).toMatch(/^"'=1\+1","First beads","Add 1 to 4","Yes","Developing",78,1,1,"[\d-]{10}",0$/)
  expect(lines[35]).toBe('"Ben","First beads","Add 1 to 4","Yes","New",,0,0,,0')
})

test("twelve helped answers are not the pupil's own in the board, the history or the spreadsheet", async () => {
  const { groups, id, ana, move, spreadsheet } = await lesson()
  await groups.changeSettings(id, { breakMinutes: 0 })
  let { session } = await move({ type: 'START' })
  while (session) {
    const { id: problemId, terms } = (await move({ type: 'READY' })).session!.problem!
    await move({ type: 'HELP', problemId })
    session = (await move({ type: 'ANSWER', problemId, answer: terms.reduce((a, b) => a + b) })).session
  }
  await move({ type: 'CLOSE_SUMMARY' })
  const tally = { right: 0, helped: 12, made: 12 }
  expect((await groups.board(id))[0]!.status.finished).toMatchObject(tally)
  expect((await groups.detail(ana.id)).sessions).toMatchObject([tally])
  expect((await spreadsheet())[1]).toMatch(/"Add 1 to 4","Yes","Developing",50,12,0,"[\d-]{10}",12$/)
})

test('in a spreadsheet of many pupils, each has a name of their own', async () => {
  const { teacher, id, spreadsheet } = await lesson()
  await teacher.classes.addPupils(id, Array(40).fill('Sam'))
  const names = (await spreadsheet()).slice(1).map((line) => line.split(',')[0]!)
  expect([names.length, new Set(names).size]).toEqual([42 * 34, 42])
  expect(names.filter((name) => !/^"(Ana|Ben|Sam \([\w ]+\))"$/.test(name))).toEqual([])
})
