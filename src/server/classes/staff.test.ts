import { expect, test, vi } from 'vitest'
import { GroupApi } from '@/lib/classes/group-api'
import { StaffApi } from '@/lib/classes/staff-api'
import { WorkApi } from '@/lib/work/work-api'
import { wallClock } from '../testing/time-machine'
import { ALL_RIGHT, answerAll, HOUR, inHours, week } from '../work/testing/week'
import { cardOf } from './testing/school'

const UNKNOWN = { code: 'not-found' }

test('an invitation works for one person, and not once it is taken back', async () => {
  const { device, teacher, colleague, id } = await week()
  const { me, token } = await colleague('teacher')
  expect(await new StaffApi(me).accept(token)).toEqual({ classId: id })
  const late = new StaffApi((await device()).me)
  await expect(late.accept(token)).rejects.toMatchObject(UNKNOWN)
  const staff = new StaffApi(teacher.me)
  const second = await staff.invite(id, 'Ms Cho', 'helper')
  await staff.remove(id, second.id)
  await expect(late.accept(second.link!.split('/').at(-1)!)).rejects.toMatchObject(UNKNOWN)
  expect(await staff.list(id)).toMatchObject([{ name: 'Mr Reed', link: null }])
})

test.each(['is taken off', 'runs out'])(
  'a colleague who %s loses the class and its room, which is the teacher’s again',
  async (how) => {
    const { arcade, teacher, colleague, id } = await week()
    const pass = wallClock()
    const { me, classes, staffId } = await colleague('helper', inHours(1))
    const room = await me.join((await classes.openRoom(id)).code)
    expect(room.info.hostId).toBe(room.viewerId)
    if (how === 'is taken off') await new StaffApi(teacher.me).remove(id, staffId)
    else pass(2 * HOUR)
    await expect(classes.view(id)).rejects.toMatchObject(UNKNOWN)
    await arcade.services.staff.endExpired()
    await vi.waitFor(() => expect(room.ended).toMatchObject({ code: 'removed' }))
    await expect(me.join(room.code)).rejects.toMatchObject({ code: 'removed' })
    const own = await teacher.me.join(room.code)
    expect(own.info.hostId).toBe(own.viewerId)
  },
)

test('a helper sees who is where, and no mark, card or group', async () => {
  const { teacher, colleague, set, pupil, id, ana } = await week()
  await teacher.classes.update(id, { groups: [{ id: 'g', name: 'Snails', playerIds: [ana.id] }] })
  await answerAll(await (await pupil()).open(await set()), ['perro'])
  const { me, classes } = await colleague('helper')
  const seen = JSON.stringify([
    await classes.view(id),
    await new GroupApi(me).board(id),
    await me.call('/api/account/data'),
  ])
  expect(seen).toContain('"asked":1')
  expect(seen).not.toMatch(new RegExp(`"right"|perro|Snails|${cardOf(ana).card}`))
})

test('a class that is handed over, or whose teacher deletes her data, goes on with its colleague', async () => {
  const { teacher, colleague, set, pupil, id } = await week()
  const work = await set()
  await (await pupil()).play(work, ALL_RIGHT)
  const next = await colleague('teacher')
  await teacher.me.call('/api/account/data', { method: 'DELETE' })
  expect((await new WorkApi(next.me).report(work)).pupils[0]).toMatchObject({ right: 3 })

  const staff = new StaffApi(next.me)
  const { link, id: staffId } = await staff.invite(id, 'Ms Cho', 'helper')
  await expect(staff.handOver(id, staffId)).rejects.toMatchObject({ code: 'wrong-phase' })
  await teacher.me.identify()
  await new StaffApi(teacher.me).accept(link!.split('/').at(-1)!)
  await staff.handOver(id, staffId)
  expect([await next.classes.list(), await teacher.classes.list()]).toMatchObject([
    [],
    [{ role: 'lead', size: 2 }],
  ])
})

test('a pupil who moves keeps their card and answers, and outlives the class that they left', async () => {
  const { device, teacher, set, pupil, id, ana, ben } = await week()
  const { id: other } = await teacher.classes.create('4A', [])
  const staff = new StaffApi(teacher.me)
  const work = await set()
  const moving = await pupil()
  await moving.play(work, ['perro'])
  const { id: strangers } = await (await device()).classes.create('5C', [])
  await expect(staff.transfer(id, ana.id, strangers)).rejects.toMatchObject(UNKNOWN)
  await staff.transfer(id, ana.id, other)
  await expect(moving.work.attempt(work)).rejects.toMatchObject(UNKNOWN)
  await staff.transfer(id, ben.id, other, true)
  expect((await teacher.classes.list()).map(({ size }) => size)).toEqual([1, 2])
  await teacher.classes.remove(id)
  for (const each of [ana, ben])
    expect((await (await device(each)).classes.deviceUser()).pupil).toMatchObject({ className: '4A' })
  expect((await new GroupApi(teacher.me).record(other, '')).subjects).toMatchObject([{ title: 'Animals' }])
})

test('an archived class lets nobody in and keeps its marks, until it is brought back', async () => {
  const { device, teacher, work, set, pupil, id, code, ana } = await week()
  const column = await set()
  const inside = await pupil()
  await inside.play(column, ALL_RIGHT)
  await teacher.classes.update(id, { isArchived: true })
  const ended = { message: expect.stringMatching(/has ended/) }
  await expect(device(ana)).rejects.toMatchObject(ended)
  await expect((await device()).classes.door(code)).rejects.toMatchObject(ended)
  expect([await inside.work.own(), (await work.report(column)).pupils[0]!.right]).toEqual([[], 3])
  await teacher.classes.update(id, { isArchived: false })
  expect(await (await pupil()).work.own()).toMatchObject([{ status: 'done' }])
})

test('a helper can start the game that the teacher ran last, with her deck', async () => {
  const { teacher, colleague, config, pupil, id, ana } = await week()
  await teacher.classes.openRoom(id, { game: 'quiz', config })
  await teacher.classes.closeRoom(id)
  const { me, classes } = await colleague('helper')
  const { code } = await classes.openRoom(id, (await classes.list())[0]!.lastGame!)
  await (await pupil()).me.join(code, { players: [ana.id] })
  const room = await me.join(code)
  await room.send({ type: 'START_GAME' })
  expect(room.session.state).toMatchObject({ title: 'Animals' })
})
