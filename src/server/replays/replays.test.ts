import { expect, test } from 'vitest'
import { ReplayApi } from '@/lib/arcade/client'
import { writeGameFile } from '@/lib/arcade/saved-games/game-file'
import { replayToEnd } from '@/lib/arcade/saved-games/saved-game'
import { countUp } from '@/lib/arcade/engine/testing/count-up'
import { testArcade, type Seated, type TestArcade } from '../testing/test-arcade'

const arcadeWithCountUp = () => testArcade({ games: { 'count-up': countUp } })
const files = ({ me }: Pick<Seated, 'me'>) => new ReplayApi(me)
const add = ({ room }: Seated, count: unknown = 2) => room.send({ type: 'ADD', data: { count }, step: 1e9 })

async function pair(arcade: TestArcade, config = {}, game = 'count-up') {
  const ann = await arcade.host(['Ann'], { game })
  const ben = await arcade.join(ann.code, 'Ben')
  await ann.room.send({ type: 'SET_CONFIG', data: config })
  return { ann, ben, code: ann.code, start: () => ann.room.send({ type: 'START_GAME' }) }
}

async function playOut(ann: Seated, ben: Seated) {
  while ((await add(ann)).ok && (await add(ben)).ok);
  await expect.poll(() => ann.room.session.result).not.toBeNull()
  return ann.room.session.result!
}

test("a finished game's link outlives its room, opens for anybody, and loses an erased name", async () => {
  const arcade = await arcadeWithCountUp()
  const { ann, ben, start } = await pair(arcade)
  await start()
  const result = await playOut(ann, ben)
  expect((await ann.me.records(ann.id)).recent[0]?.id).toBe(result.id)
  await ann.room.command({ type: 'CLOSE' })

  const stranger = files({ me: await arcade.guest() })
  expect(replayToEnd(countUp, await stranger.find(result.id))).toMatchObject({ result })
  await ben.me.call('/api/account/data', { method: 'DELETE' })
  expect(await stranger.find(result.id)).toMatchObject({
    entries: { 0: { seats: [{ name: 'Ann' }, { name: 'Someone' }] } },
  })
})

test("a quiz's replay is its host's alone", async () => {
  const arcade = await testArcade()
  const teacher = await arcade.host([], { game: 'quiz', kind: 'class' })
  const pupil = await arcade.join(teacher.code, 'Ana')
  for (const type of ['START_GAME', 'REVEAL', 'FINISH']) await teacher.room.send({ type, data: { at: 0 } })
  const { id } = teacher.room.session.result!
  expect(await files(teacher).hosted()).toMatchObject([{ id, game: 'quiz', playerCount: 1 }])
  expect(await files(teacher).find(id)).toMatchObject({ game: 'quiz' })
  await expect(files(pupil).find(id)).rejects.toThrow('only for whoever hosted')
})

test('a game being played is saved only while nothing in it is hidden or left to luck, and never with its seed', async () => {
  const arcade = await arcadeWithCountUp()
  const matching = await pair(arcade, {}, 'matching')
  await matching.start()
  await expect(files(matching.ann).saveRoom(matching.code)).rejects.toThrow('has secrets')

  const { ann, ben, code, start } = await pair(arcade)
  await start()
  await add(ann)
  const saved = await files(ben).saveRoom(code)
  expect(saved.entries).toHaveLength(2)
  expect(JSON.stringify(saved)).not.toContain(
    arcade.services.rooms.open.peek(code)!.session.runner.session.play!.seed,
  )
  await add(ben, 'roll')
  await expect(files(ben).saveRoom(code)).rejects.toThrow('has secrets')
})

test("a saved game goes on in another room, through a restart, and is in nobody's records", async () => {
  const arcade = await arcadeWithCountUp()
  const first = await pair(arcade)
  await first.start()
  for (const player of [first.ann, first.ben]) await add(player)
  const file = writeGameFile(await files(first.ann).saveRoom(first.code))

  const ann = await arcade.host(['Cy'], { game: 'count-up' })
  await expect(files(ann).loadIntoRoom(ann.code, file)).rejects.toThrow('for 2 players, and 1 would play')
  const ben = await arcade.join(ann.code, 'Di')
  await expect(files(ann).loadIntoRoom(ann.code, file.replace('"count":2', '"count":1'))).rejects.toThrow(
    'Entry 2 was changed',
  )
  expect(ann.room.session.revision).toBe(0)
  await files(ann).loadIntoRoom(ann.code, file)
  await expect.poll(() => ben.room.session.state).toMatchObject({ added: [{ by: ann.id }, { by: ben.id }] })

  await arcade.restart()
  const result = await playOut(ann, ben)
  const saved = await files(ben).find(result.id)
  expect(replayToEnd(countUp, saved)).toMatchObject({ result })
  expect(await ben.me.uploadGame(saved)).toEqual({ credited: [] })
  expect([(await ann.me.records(ann.id)).played, (await ben.me.records(ben.id)).played]).toEqual([0, 0])
})

test('a game over days tells the home page whose turn it is, and takes a move back only by consent', async () => {
  const arcade = await arcadeWithCountUp()
  const { ann, ben, start } = await pair(arcade, { turnClock: 'days' })
  const whoseTurn = () => Promise.all([ann, ben].map(async ({ me }) => (await me.rooms())[0]?.isMyTurn))
  await start()
  await expect.poll(whoseTurn).toEqual([true, false])
  await add(ann)
  await expect.poll(whoseTurn).toEqual([false, true])

  await arcade.restart()
  expect(await ann.room.send({ type: 'UNDO' })).toMatchObject({ code: 'not-allowed' })
  await ann.room.send({ type: 'ASK_TAKE_BACK' })
  expect((await ben.room.send({ type: 'ACCEPT_OFFER', step: 1e9 })).ok).toBe(true)
  expect(ben.room.session.state).toMatchObject({ added: [] })
  await expect.poll(whoseTurn).toEqual([true, false])
  await ben.room.send({ type: 'RESIGN' })
  await expect.poll(whoseTurn).toEqual([false, false])
})

test('a file that is refused leaves the game that is on as it was, and one that opens replaces it', async () => {
  const { ann, ben, code, start } = await pair(await arcadeWithCountUp(), { turnClock: 'days' })
  await start()
  const file = writeGameFile(await files(ann).saveRoom(code))
  await add(ann)
  const load = (text: string) => files(ann).loadIntoRoom(code, text, { replace: true })
  await expect(load(file.replace('"count-up"', '"matching"'))).rejects.toThrow('a game of Matching Pairs.')
  expect(await add(ben)).toMatchObject({ ok: true })
  await load(file)
  await expect.poll(() => ben.room.session).toMatchObject({ phase: 'playing', state: { added: [] } })
})
