import { expect, test, vi } from 'vitest'
import { testArcade, type Seated } from '../testing/test-arcade'

async function hall(game: string, pupilCount: number) {
  const arcade = await testArcade()
  const host = await arcade.host([], { kind: 'class', game })
  const pupils: Seated[] = []
  for (let at = 0; at < pupilCount; at++) pupils.push(await arcade.join(host.code, `Pupil ${at}`))
  const tables = () => host.room.info.tables!.list
  const sit = ({ me, id }: Seated) => me.join(tables().find(({ playerIds }) => playerIds.includes(id))!.code)
  const stored = () => arcade.services.database.query.$count(arcade.services.database.tables.rooms)
  return { arcade, host, pupils, tables, sit, stored }
}

test('one command seats a class at tables with its settings, and the host can look in, pause, reshuffle and end them', async () => {
  const { arcade, host, pupils, tables, sit, stored } = await hall('matching', 5)
  await host.room.send({ type: 'SET_CONFIG', data: { pairs: 8 } })
  await host.room.command({ type: 'SPLIT_INTO_TABLES' })
  expect(tables().map(({ playerIds }) => playerIds.length)).toEqual([3, 2])
  const seats = await Promise.all(pupils.map(sit))
  for (const { session } of seats) expect(session).toMatchObject({ phase: 'playing', config: { pairs: 8 } })
  const mover = seats.find((_, at) => seats[at]!.session.turn.includes(pupils[at]!.id))!
  const wall = await host.me.join(mover.code, { screen: true })
  await expect((await arcade.guest()).join(mover.code)).rejects.toMatchObject({ code: 'unknown-room' })
  await mover.send({ type: 'FLIP_CARD', data: { index: 0 } })
  await vi.waitFor(() => expect(Object(wall.session.state).cards[0].face).not.toBeNull())

  await host.room.command({ type: 'PAUSE_TABLES', isPaused: true })
  expect(await mover.send({ type: 'FLIP_CARD', data: { index: 1 } })).toMatchObject({ code: 'paused' })
  expect(await mover.send({ type: 'RESUME_GAME' })).toMatchObject({ code: 'not-allowed' })
  await host.room.command({ type: 'SPLIT_INTO_TABLES', size: 2 })
  await vi.waitFor(() => expect(mover.ended).toMatchObject({ code: 'unknown-room' }))
  expect([tables().length, await stored()]).toEqual([3, 4])
  await host.room.command({ type: 'END_TABLES' })
  expect([host.room.info.tables, await stored()]).toEqual([undefined, 1])
})

test('an odd pupil gets a bot, a latecomer a table, and whoever is removed loses theirs', async () => {
  const { arcade, host, pupils, tables, sit } = await hall('rithmomachia', 3)
  await host.room.command({ type: 'SPLIT_INTO_TABLES' })
  const seats = await Promise.all(pupils.map(sit))
  expect(seats.map(({ session }) => session.seats.filter(({ bot }) => bot).length).sort()).toEqual([0, 0, 1])
  const late = await arcade.join(host.code, 'Late')
  await arcade.services.rooms.tables.settleOpenRooms()
  await vi.waitFor(() => expect(tables()).toHaveLength(3))
  expect((await sit(late)).session.phase).toBe('playing')
  await host.room.command({ type: 'REMOVE', memberId: pupils[0]!.room.viewerId })
  await vi.waitFor(() => expect(seats[0]!.ended).not.toBeNull())
  await expect(sit(pupils[0]!)).rejects.toMatchObject({ code: 'unknown-room' })
})

test('tables outlive a restart, count on the records, can play again, and go with their room', async () => {
  const { arcade, host, pupils, sit, stored } = await hall('matching', 2)
  await host.room.command({ type: 'SPLIT_INTO_TABLES' })
  await arcade.restart()
  const table = await sit(pupils[0]!)
  await table.send({ type: 'RESIGN' })
  expect((await pupils[1]!.me.records(pupils[1]!.id)).games).toMatchObject([{ game: 'matching', won: 1 }])
  expect(await table.send({ type: 'REMATCH' })).toMatchObject({ ok: true })
  await (await host.me.join(host.code)).command({ type: 'CLOSE' })
  // The host is told that it has closed before it is deleted.
  await expect.poll(() => arcade.services.rooms.tables.clearStrays().then(stored)).toBe(0)
})

test.each([
  ['quiz', undefined, /no tables/],
  ['automatafl', 3, /for 2 or 4/],
])('%s at tables of %s is refused', async (game, size, reason) => {
  const { host } = await hall(game, 0)
  expect(await host.room.command({ type: 'SPLIT_INTO_TABLES', size })).toMatchObject({
    message: expect.stringMatching(reason),
  })
})
