import { expect, test, vi } from 'vitest'
import { GroupApi } from '@/lib/classes/group-api'
import type { Orders } from '@/lib/classes/views'
import type { Client } from '@/lib/arcade/client'
import { ALL_RIGHT, answerAll, week } from './testing/week'

const checkIn = (me: Client, kind = 'browsing', id = '') =>
  me.call<Orders>('/api/pupil/place', { method: 'PUT', body: { kind, id } })

test('the board knows where each pupil is, and a pause reaches them there', async () => {
  const { teacher, config, set, pupil, id } = await week()
  await teacher.classes.addPupils(id, ['Cy', 'Dee', 'Eli'])
  const faces = (await teacher.classes.view(id)).pupils
  const [ana, ben, cy, dee] = await Promise.all(faces.map(pupil))
  const attempt = await ana!.open(await set())
  await answerAll(attempt, ['no'])
  const { code } = await teacher.classes.openRoom(id, { game: 'quiz', config })
  const inClass = await ben!.me.join(code, { players: [faces[1]!.id] })
  await (await teacher.me.join(code)).send({ type: 'START_GAME' })
  const own = await cy!.me.join((await cy!.me.createRoom({ game: 'matching' })).code, {
    players: [faces[2]!.id],
  })
  await own.send({ type: 'START_GAME' })
  expect(await checkIn(dee!.me, 'game', 'matching')).toMatchObject({
    isPaused: false,
    room: { code, calledAt: expect.any(Number) },
  })

  const groups = new GroupApi(teacher.me)
  expect((await groups.board(id)).map(({ elsewhere }) => elsewhere)).toEqual([
    { kind: 'assignment', title: 'Animals', progress: { asked: 1, right: 0, isStuck: false } },
    { kind: 'class-room', title: 'Quiz' },
    { kind: 'game', title: 'Matching Pairs' },
    { kind: 'game', title: 'Matching Pairs' },
    undefined,
  ])
  for (const isPaused of [true, false]) {
    await groups.control(id, { type: isPaused ? 'PAUSE' : 'RESUME' })
    await vi.waitFor(() =>
      expect([attempt, inClass, own].map(({ session }) => session.paused)).toEqual([
        isPaused,
        isPaused,
        isPaused,
      ]),
    )
    expect(await checkIn(dee!.me)).toMatchObject({ isPaused })
  }
})

test('games that are closed open again when the work is done, and the class room stays open', async () => {
  const { arcade, teacher, set, pupil, id, ana: face } = await week()
  const [ana, work, family] = [await pupil(), await set(), await arcade.host(['Zed'])]
  await teacher.classes.update(id, { closesGames: true })
  const closed = { message: expect.stringMatching(/closed until your work is done/) }
  await expect(ana.me.createRoom()).rejects.toMatchObject(closed)
  await expect(ana.me.enter(family.code)).rejects.toMatchObject(closed)
  expect(await checkIn(ana.me)).toMatchObject({ areGamesClosed: true })
  await ana.me.enter((await teacher.classes.openRoom(id)).code, { players: [face.id] })
  await ana.play(work, ALL_RIGHT)
  expect(await checkIn(ana.me)).toMatchObject({ areGamesClosed: false })
  await ana.me.enter(family.code)
})
