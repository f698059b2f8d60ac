import { eq, sql } from 'drizzle-orm'
import { expect, test, vi } from 'vitest'
import { ReplayApi } from '@/lib/arcade/client'
import { replayToEnd } from '@/lib/arcade/saved-games/saved-game'
import { Simulation } from '@/lib/arcade/simulation/simulation'
import { lowerLimit } from '../testing/lowered-limit'
import { tallyGame } from '../testing/tally-game'
import { testArcade } from '../testing/test-arcade'
import { timeMachine } from '../testing/time-machine'

async function tallyRoom() {
  const arcade = await testArcade({ games: { tally: tallyGame() } })
  const ana = await arcade.host(['Ana'], { game: 'tally' })
  await ana.room.send({ type: 'SET_CONFIG', data: { goal: 5000 } })
  await ana.room.send({ type: 'START_GAME' })
  return { arcade, ana }
}

test('a long game comes back from its snapshot and the entries after it, undos included', async () => {
  const { arcade, ana } = await tallyRoom()
  const ben = await arcade.join(ana.code, 'Ben')
  await Promise.all(
    [ana, ben].flatMap(({ room }) => Array.from({ length: 110 }, () => room.send({ type: 'ADD' }))),
  )
  await ana.room.send({ type: 'ADD', data: { amount: 9 } })
  await arcade.restart()
  expect(await ana.room.send({ type: 'UNDO' })).toMatchObject({ ok: true })
  await ana.room.send({ type: 'ADD', data: { amount: 2 } })
  await arcade.restart()
  const { room } = await arcade.join(ana.code)
  expect(room.session.state).toMatchObject({ totals: { [ana.id]: 112, [ben.id]: 110 } })
})

test('the game clock stands still while the server is down, and while nobody is in the room', async () => {
  const skip = timeMachine()
  const { arcade, ana } = await tallyRoom()
  skip(100_000)
  ana.room.close()
  await expect.poll(async () => (await arcade.services.rooms.open.open(ana.code))!.visitors.size).toBe(0)
  skip(1_000_000)
  await arcade.restart()
  skip(1_000_000)
  const { session } = await ana.me.join(ana.code)
  expect(Math.floor(session.time / 100_000)).toBe(1)
})

test('an unfinished game from older rules is ended with a message, and its settings are kept', async () => {
  const { arcade, ana } = await tallyRoom()
  await arcade.restart({ tally: tallyGame(2) })
  await expect
    .poll(() => ana.room.session)
    .toMatchObject({ phase: 'setup', paused: false, config: { goal: 5000 } })
  expect(ana.room.info.notice).toMatch(/updated/)
  await ana.room.send({ type: 'START_GAME' })
  await expect.poll(() => ana.room.info.notice).toBeNull()
})

test('rules that keep an older version finish its games and open its replays, and begin new games under the new', async () => {
  const { arcade, ana } = await tallyRoom()
  const total = () => Object(ana.room.session.state).totals[ana.id]
  await ana.room.send({ type: 'ADD' })
  await arcade.restart({ tally: tallyGame(2, 1) })
  await ana.room.send({ type: 'ADD' })
  expect([total(), ana.room.info.notice]).toEqual([2, null])
  await ana.room.send({ type: 'RESIGN' })
  const saved = await new ReplayApi(ana.me).find(ana.room.session.result!.id)
  expect(replayToEnd(tallyGame(2, 1), saved)).toMatchObject({
    version: 1,
    state: { totals: { [ana.id]: 2 } },
  })
  expect(replayToEnd(tallyGame(3, 2), saved)).toMatchObject({ code: 'stale' })

  await ana.room.send({ type: 'REMATCH' })
  await ana.room.send({ type: 'ADD' })
  await arcade.restart({ tally: tallyGame(3, 1) })
  await ana.room.send({ type: 'ADD' })
  expect(total()).toBe(4)
})

test('a log of 0.1.0, which names no version, is played under the oldest', () => {
  const game = new Simulation(tallyGame(1), { players: ['Ana'], config: { goal: 2 } })
  game.send({ type: 'ADD', playerId: 'Ana' })
  game.send({ type: 'ADD', playerId: 'Ana' })
  const entries = game.log.map((entry) => ({ ...entry, version: undefined }))
  expect(replayToEnd(tallyGame(2, 1), { game: 'tally', version: 1, entries })).toMatchObject({
    ok: true,
    version: 1,
  })
})

test('a room whose game is no longer installed opens with another', async () => {
  const { arcade, ana } = await tallyRoom()
  await arcade.restart({})
  await expect.poll(() => ana.room.session.game).toBe('matching')
  expect(await ana.room.send({ type: 'START_GAME' })).toMatchObject({ ok: true })
})

test('an idle room leaves memory and loads again on demand', async () => {
  const skip = timeMachine()
  const { arcade, ana } = await tallyRoom()
  await ana.room.send({ type: 'ADD' })
  ana.room.close()
  await expect.poll(() => (skip(5000), arcade.services.rooms.open.size)).toBe(0)
  expect((await ana.me.join(ana.code)).session.state).toMatchObject({ totals: { [ana.id]: 1 } })
})

test('a server that slept for a minute finds the question as it left it, and tells the screens the time', async () => {
  const { sleep } = timeMachine()
  const arcade = await testArcade()
  const ana = await arcade.host(['Ana'], { game: 'quiz' })
  await arcade.join(ana.code, 'Ben')
  await ana.room.send({ type: 'SET_CONFIG', data: { pace: 'automatic', timer: 30 } })
  await ana.room.send({ type: 'START_GAME' })
  sleep(60_000)
  await expect.poll(() => ana.room.now()).toBeLessThan(30_000)
  expect(await ana.room.send({ type: 'ANSWER', data: { at: 0, given: [0] } })).toMatchObject({ ok: true })
  expect(ana.room.session.state).toMatchObject({ at: 0, phase: 'question' })
})

test.each([
  ['is not JSON', '{"kind":"mo'],
  ['cannot be played', '{"kind":"move","at":0,"type":"NO_SUCH_MOVE"}'],
  ['is missing', null],
])('a game with an entry that %s is set aside and reported, not deleted', async (_, text) => {
  const { arcade, ana } = await tallyRoom()
  for (let move = 0; move < 2; move++) await ana.room.send({ type: 'ADD' })
  const { query, tables } = arcade.services.database
  const third = eq(tables.entries.revision, 3)
  if (text)
    await query
      .update(tables.entries)
      .set({ entry: sql`${text}` })
      .where(third)
  else await query.delete(tables.entries).where(third)
  await arcade.restart()
  await expect.poll(() => ana.room.info.notice).toMatch(/damaged.*set aside/)
  expect(arcade.logged.map(({ msg }) => msg)).toEqual(['A stored game cannot be read, and was set aside'])
  const { database } = arcade.services
  const kept = await database.query.select({ revision: tables.entries.revision }).from(tables.entries)
  expect(kept).toHaveLength(text ? 4 : 3)
  expect(await ana.room.send({ type: 'START_GAME' })).toMatchObject({ ok: true })
})

test("the log is not read for an undo from the wrong person, nor for the host's usual one", async () => {
  const { arcade, ana } = await tallyRoom()
  const ben = await arcade.join(ana.code, 'Ben')
  for (let move = 0; move < 40; move++) await ana.room.send({ type: 'ADD' })
  await arcade.restart()
  await ana.room.send({ type: 'ADD' })
  const readLog = vi.spyOn(arcade.services.sessions, 'readLog')
  expect(await ben.room.send({ type: 'UNDO' })).toMatchObject({ code: 'not-allowed' })
  for (let undo = 0; undo < 10; undo++) await ana.room.send({ type: 'UNDO' })
  expect(readLog).not.toHaveBeenCalled()
  await Promise.all(Array.from({ length: 30 }, () => ana.room.send({ type: 'UNDO' })))
  expect(ana.room.session.state).toMatchObject({ totals: { [ana.id]: 1 } })
  expect(readLog.mock.calls.length).toBeLessThan(3)
})

test("a host's rooms store only so much in a day", async () => {
  const { arcade, ana } = await tallyRoom()
  lowerLimit('logBytesPerDay', 50)
  await arcade.restart()
  expect(await ana.room.send({ type: 'ADD' })).toMatchObject({ ok: true })
  expect(await ana.room.send({ type: 'ADD' })).toMatchObject({ code: 'limit-reached' })
})
