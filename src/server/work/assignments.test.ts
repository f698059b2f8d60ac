import { expect, test, vi } from 'vitest'
import { validators } from '@/arcade-games/validators'
import { AccountApi } from '@/lib/arcade/client/account-api'
import { MY_CHILDREN } from '@/lib/classes/groups'
import { DeckApi } from '@/lib/decks/deck-api'
import { PracticeApi } from '@/lib/practice/practice-api'
import { canBeSet } from '@/lib/work/assignment'
import { WorkApi } from '@/lib/work/work-api'
import { wallClock } from '../testing/time-machine'
import { ALL_RIGHT, animalDeck, answerAll, HOUR, inHours, viewIn, week } from './testing/week'

const said = (pattern: RegExp) => ({ message: expect.stringMatching(pattern) })

test('a try is resumed after a restart and on another device, is reported as it goes, and is never dealt twice', async () => {
  const { arcade, work, set, pupil } = await week()
  const id = await set()
  const ana = await pupil()
  expect(await ana.work.own()).toMatchObject([{ id, title: 'Animals', status: 'todo' }])
  const codes = await Promise.all([1, 2, 3].map(async () => (await ana.work.attempt(id)).room))
  expect(new Set(codes).size).toBe(1)
  await answerAll(await ana.me.join(codes[0]!), ['perro'])
  expect((await work.report(id)).pupils).toMatchObject([
    { name: 'Ana', status: 'started', asked: 1, right: 1 },
    { name: 'Ben', status: 'todo', asked: 0, right: 0 },
  ])

  ana.me.close()
  await arcade.restart()
  const again = await pupil()
  const room = await again.open(id)
  expect([room.code, viewIn(room).at]).toEqual([codes[0], 1])
  await answerAll(room, ['pato', 'vaca'])
  expect((await work.report(id)).pupils[0]).toMatchObject({
    status: 'done',
    asked: 3,
    right: 2,
    isLate: false,
  })
  await expect(again.work.attempt(id)).rejects.toMatchObject(said(/done that work already/))
})

test('a pupil cannot steer their try or mark it, and nobody else can open it', async () => {
  const { teacher, set, pupil, ben } = await week()
  const room = await (await pupil()).open(await set())
  await room.send({ type: 'ANSWER', data: { at: 0, given: 'pato' } })
  const codes = []
  for (const type of [
    'ACCEPT',
    'FINISH',
    'UNDO',
    'GO_TO_SETUP',
    'SET_CONFIG',
    'PAUSE_GAME',
    'RESIGN',
    'STAND_IN',
    'LOAD_GAME',
  ])
    codes.push(Object(await room.send({ type, data: { at: 0, given: 'pato' } })).code)
  expect(new Set(codes)).toEqual(new Set(['not-allowed']))
  expect(await room.command({ type: 'ADD_BOT', level: 'easy' })).toMatchObject({ code: 'not-allowed' })
  for (const me of [(await pupil(ben)).me, teacher.me])
    await expect(me.join(room.code)).rejects.toMatchObject({ code: 'unknown-room' })
})

test('keys that wait reach the pupil by no road until the work is due', async () => {
  const { set, pupil, ana: face } = await week()
  const pass = wallClock()
  const id = await set({ keys: 'due' })
  const ana = await pupil()
  const room = await ana.open(id)
  const screen = await ana.me.join(room.code, { screen: true })
  const seen: unknown[] = []
  for (const each of [room, screen]) each.subscribe(() => seen.push(each.session))
  await answerAll(room, ['a', 'b', 'c'])
  const resultId = room.session.result!.id
  const attempt = (asking: Promise<unknown>) => asking.catch((error) => error.message)
  const roads = async () => [
    await attempt(ana.work.ownAnswers(id)),
    await ana.me.call('/api/account/data'),
    await attempt(
      ana.me.call('/api/games/quiz/material', {
        body: { config: { source: { kind: 'review' } }, playerIds: [face.id] },
      }),
    ),
    await attempt(
      ana.me.call('/api/games/quiz/material', {
        body: { config: { source: { kind: 'review', of: resultId } }, playerIds: [] },
      }),
    ),
  ]
  const replay = await attempt(ana.me.call(`/api/replays/${resultId}`))
  expect(JSON.stringify([seen, replay, await ana.work.own(), await roads()])).not.toMatch(/perro|gato|vaca/)
  expect(seen.length).toBeGreaterThan(6)
  pass(25 * HOUR)
  for (const road of await roads()) expect(JSON.stringify(road)).toContain('perro')
})

test('while keys wait, a pupil’s list does not say whether their last answer was right', async () => {
  const { set, pupil } = await week()
  const ana = await pupil()
  await ana.play(await set({ keys: 'due' }), ['perro'])
  expect(await ana.work.own()).toMatchObject([{ asked: 1, right: 0 }])
})

test('late work is marked late, closing stops a try, and an extension lets one pupil carry on', async () => {
  const { work, set, pupil, id: classId, ben: face } = await week()
  const pass = wallClock()
  const id = await set()
  const [ana, ben] = [await pupil(), await pupil(face)]
  pass(25 * HOUR)
  await ana.play(id, ALL_RIGHT)
  const room = await ben.open(id)
  await answerAll(room, ['perro'])
  await work.change(id, { takesLate: false })
  expect(await room.send({ type: 'ANSWER', data: { at: 1, given: 'gato' } })).toMatchObject({
    code: 'paused',
  })
  await expect(ben.work.attempt(id)).rejects.toMatchObject(said(/closed/))
  await work.amend(classId, id, { type: 'EXTEND', playerId: face.id, dueAt: inHours(5) })
  await ben.play(id, ['gato', 'vaca'])
  expect((await work.report(id)).pupils).toMatchObject([
    { isLate: true, right: 3 },
    { isLate: false, right: 3 },
  ])
})

test('work goes to its group or its pupils once it opens, and a newcomer gets what is not due yet', async () => {
  const { teacher, set, pupil, id, ana, ben } = await week()
  const pass = wallClock()
  await teacher.classes.update(id, { groups: [{ id: 'g', name: 'Snails', playerIds: [ana.id] }] })
  await set({ title: 'Over', dueAt: inHours(1) })
  await set({ title: 'Group', groupId: 'g', dueAt: inHours(20) })
  const forBen = await set({ title: 'Ben', playerIds: [ben.id], dueAt: inHours(21) })
  await set({ title: 'All' })
  const later = await set({ title: 'Later', opensAt: inHours(10) })
  pass(2 * HOUR)
  await teacher.classes.addPupils(id, ['Cy'])
  const devices = await Promise.all((await teacher.classes.view(id)).pupils.map(pupil))
  const lists = await Promise.all(devices.map(({ work }) => work.own()))
  expect(lists.map((list) => list.map(({ title }) => title).join())).toEqual([
    'Over,Group,All',
    'Over,Ben,All',
    'All',
  ])
  expect(JSON.stringify(lists)).not.toMatch(/Snails|groupId|playerIds/)
  await expect(devices[0]!.work.attempt(forBen)).rejects.toMatchObject({ code: 'not-found' })
  await expect(devices[0]!.work.attempt(later)).rejects.toMatchObject(said(/not open yet/))
})

test('weekly work keeps its time across a change of clocks, is set once, and skips weeks that are over', async () => {
  const pass = wallClock()
  const goTo = (time: string) => pass((Date.parse(time) - Date.now()) / 1000)
  goTo('2031-03-24T09:00Z')
  const { teacher, work, set, id } = await week()
  await teacher.classes.update(id, { timeZone: 'Europe/London' })
  await set({ opensAt: '2031-03-24T08:00:00Z', dueAt: '2031-03-28T15:00:00Z', repeatsWeekly: true })
  goTo('2031-04-08T09:00Z')
  await Promise.all([work.list(id), work.list(id)])
  const { assignments } = await work.list(id)
  expect(
    assignments.map(({ dueAt, repeatsWeekly }) => [new Date(dueAt).toISOString(), repeatsWeekly]),
  ).toEqual([
    ['2031-03-28T15:00:00.000Z', false],
    ['2031-04-11T14:00:00.000Z', true],
  ])
})

test('bad terms are refused with their cause, and nothing is set', async () => {
  const { device, work, set, id } = await week()
  const others = await animalDeck((await device()).me)
  const cases: [object, RegExp][] = [
    [{ opensAt: inHours(30) }, /due date is before the work opens/],
    [{ dueAt: 'Friday' }, /date and time/],
    [{ title: ' ' }, /title/],
    [{ title: 'a'.repeat(81) }, /at most 80/],
    [{ game: 'chess' }, /chess/],
    [{ game: 'abacus-lesson', config: {} }, /needs other people/],
    [{ config: { colour: 1 } }, /no setting called/],
    [{ config: { source: { kind: 'topic', topic: 'latin' } } }, /no topic called/],
    [{ config: { deck: others.id } }, /deck/],
    [{ game: 'matching', config: {}, keys: 'due' }, /cannot wait/],
    [{ game: 'matching', config: {}, goal: { kind: 'percent', target: 50 } }, /only be to finish/],
    [{ playerIds: ['nobody'] }, /not in this class/],
    [{ groupId: 'none' }, /no such group/],
    [{ tries: 0 }, /1 to 20 tries/],
  ]
  for (const [terms, cause] of cases) await expect(set(terms)).rejects.toMatchObject(said(cause))
  expect((await work.list(id)).assignments).toEqual([])
})

test('a deleted deck stops new tries, says so to both, and costs no answer or try', async () => {
  const { teacher, deck, work, set, pupil, id: classId, ben: face } = await week()
  const id = await set()
  const [ana, ben] = [await pupil(), await pupil(face)]
  await ana.play(id, ['perro'])
  await new DeckApi(teacher.me).remove(deck.id)
  await ana.play(id, ['gato', 'vaca'])
  await expect(ben.work.attempt(id)).rejects.toMatchObject(said(/deleted. Tell your teacher/))
  expect((await work.list(classId)).assignments[0]).toMatchObject({
    doneCount: 1,
    trouble: expect.stringMatching(/deck has been deleted/),
  })
  await work.change(id, { config: { deck: (await animalDeck(teacher.me)).id } })
  await ben.play(id, ALL_RIGHT)
  expect((await work.report(id)).pupils.map(({ right }) => right)).toEqual([3, 3])
})

test('deleting work or a pupil in mid-try ends the try with a reason, and leaves the others alone', async () => {
  const { teacher, work, set, pupil, id: classId, ben: face } = await week()
  const id = await set()
  const rooms = [await (await pupil()).open(id), await (await pupil(face)).open(id)]
  for (const room of rooms) await answerAll(room, ['perro'])
  await teacher.classes.removePupil(classId, face.id)
  await vi.waitFor(() => expect(rooms[1]!.ended).toMatchObject(said(/closed/)))
  expect((await work.report(id)).pupils).toMatchObject([{ name: 'Ana', right: 1 }])
  await work.remove(id)
  await vi.waitFor(() => expect(rooms[0]!.ended).toMatchObject(said(/not set any more/)))
  expect(await teacher.me.call(`/api/groups/${classId}/record`)).toMatchObject({
    subjects: [{ title: 'Animals' }],
  })
})

test('a try whose room has expired stands as it was, and finished rooms are cleared away', async () => {
  const { arcade, work, set, pupil, ben } = await week()
  const pass = wallClock()
  const id = await set()
  const ana = await pupil()
  await ana.play(id, ['perro'])
  await (await pupil(ben)).play(id, ALL_RIGHT)
  ana.me.close()
  await arcade.restart()
  const { database, attempts, rooms } = arcade.services
  pass(HOUR)
  await attempts.clearFinished()
  expect(await database.query.$count(database.tables.rooms)).toBe(1)
  await rooms.open.expireIdle(Date.now() + 31 * 24 * HOUR * 1000)
  await expect(ana.work.attempt(id)).rejects.toMatchObject(said(/already/))
  expect((await work.report(id)).pupils).toMatchObject([
    { status: 'done', asked: 1 },
    { status: 'done', asked: 3 },
  ])
})

test('every game that one can play is dealt as work, with no code for it', async () => {
  const { set, pupil } = await week()
  const ana = await pupil()
  const games = Object.values(validators).flatMap(({ manifest }) => (canBeSet(manifest) ? manifest.name : []))
  const dealt = []
  for (const game of games) {
    const { session } = await ana.open(await set({ game, config: {} }))
    dealt.push([game, session.phase, session.seats.filter(({ bot }) => !bot).length])
  }
  expect(dealt).toEqual(games.map((game) => [game, 'playing', 1]))
  expect(games).toEqual(expect.arrayContaining(['matching', 'rithmomachia', 'vocabulary']))
})

test("a parent's work is for each of their children, follows them into an account, and can be copied to a class", async () => {
  const { device, teacher, work, set, id: classId } = await week()
  const [mia, tom] = [
    await teacher.me.addPlayer({ name: 'Mia' }),
    await teacher.me.addPlayer({ name: 'Tom' }),
  ]
  const id = await set({}, MY_CHILDREN)
  await expect(work.attempt(id)).rejects.toMatchObject(said(/which of your players/))
  const other = await device()
  await expect(new WorkApi(other.me).report(id)).rejects.toMatchObject({ code: 'not-found' })
  await new AccountApi(other.me).signUp('parent', 'a long password')
  await new AccountApi(teacher.me).signIn('parent', 'a long password')
  await answerAll(await teacher.me.join((await work.attempt(id, tom.id)).room), ALL_RIGHT)
  expect((await work.own()).map(({ playerId, status }) => [playerId, status])).toEqual([
    [mia.id, 'todo'],
    [tom.id, 'done'],
  ])
  await work.copy(id, classId)
  expect((await work.list(classId)).assignments).toMatchObject([
    { title: 'Animals', pupilCount: 2, doneCount: 0 },
  ])
})

test('supports follow a pupil into work, a class game and practice, and classmates are not shown them', async () => {
  const { teacher, set, pupil, id, ana: face, ben: other } = await week()
  await teacher.classes.changePupil(id, face.id, { needs: ['no-timer', 'fewer-choices'] })
  const items = [
    {
      kind: 'choice' as const,
      prompt: 'A dog?',
      answers: ['perro'],
      wrong: ['gato', 'vaca', 'pato'],
      seconds: 20,
      picture: null,
    },
  ]
  const source = {
    kind: 'deck' as const,
    id: (await new DeckApi(teacher.me).create({ title: 'Dogs', items, pictures: {} })).id,
  }
  const [ana, ben] = [await pupil(), await pupil(other)]
  const offered = ({ choices, ruledOut = [] }: { choices: { text: string }[]; ruledOut?: number[] }) =>
    choices.flatMap(({ text }, at) => (ruledOut.includes(at) ? [] : text))
  const two = expect.toSatisfy((texts: string[]) => texts.length === 2 && texts.includes('perro'))
  const alone = viewIn(await ana.open(await set({ config: { source } })))
  expect([alone.deadline, offered(alone.question)]).toEqual([null, two])

  const { code } = await teacher.classes.openRoom(id, { game: 'quiz', config: { source } })
  const rooms = [
    await ana.me.join(code, { players: [face.id] }),
    await ben.me.join(code, { players: [other.id] }),
  ]
  await (await teacher.me.join(code)).send({ type: 'START_GAME' })
  await vi.waitFor(() =>
    expect(rooms.map((room) => offered(viewIn(room).question))).toEqual([
      two,
      expect.objectContaining({ length: 4 }),
    ]),
  )
  expect(JSON.stringify([rooms[1]!.session, rooms[1]!.info])).not.toMatch(/fewer|ruledOut|no-?timer/i)

  const race = await ana.open(
    await set({
      game: 'complement-race',
      config: { source: { kind: 'topic', topic: 'times-tables', level: 1 } },
    }),
  )
  await vi.waitFor(
    () => expect(offered(Object(race.session.state).desks[face.id].question.asked)).toHaveLength(2),
    10_000,
  )

  await new PracticeApi(teacher.me, face.id).changeSettings({ source })
  const practice = new PracticeApi(ana.me, face.id)
  await practice.move({ type: 'START' })
  expect(offered((await practice.move({ type: 'READY' })).session!.problem!.question!)).toEqual(two)
})
