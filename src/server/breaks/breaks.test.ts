import { expect, test } from 'vitest'
import { validators } from '@/arcade-games/validators'
import { wallClock } from '../testing/time-machine'
import { playground } from './testing/playground'

const SUITABLE = Object.values(validators)
  .map(({ manifest }) => manifest)
  .filter(({ practiceBreak }) => practiceBreak)

test('every suitable game starts at once with its break settings, and replaces the one before', async () => {
  const { onBreak, storedRooms, arcade } = await playground()
  const ana = await onBreak('Ana')
  expect((await ana.practice.breakMenu()).games).toEqual([...SUITABLE.map(({ name }) => name), 'tally'])
  for (const { name, practiceBreak, minPlayers } of SUITABLE) {
    const { session, code } = await ana.play(name)
    expect(session).toMatchObject({ game: name, phase: 'playing', config: practiceBreak })
    expect(session.seats.map(({ bot }) => bot)).toEqual([null, ...Array(minPlayers - 1).fill('easy')])
    expect([await storedRooms(), (await ana.adult.status()).break?.game]).toEqual([[code], name])
  }
  expect(arcade.logged).toEqual([])
})

test("only the adult's games are offered, and a random one stays the same", async () => {
  const { onBreak } = await playground()
  const ana = await onBreak('Ana', { breakGames: ['matching'] })
  await expect(ana.play('tally')).rejects.toThrow('not one of those for this break')
  const ben = await onBreak('Ben', { breakChoice: 'random' })
  const draws = await Promise.all(
    Array.from({ length: 6 }, async () => (await ben.practice.breakMenu()).games),
  )
  expect(new Set(draws.flat()).size).toBe(1)
})

test("a break's room is unlisted, has no door, and is not the pupil's to steer", async () => {
  const { onBreak } = await playground()
  const [ana, ben] = [await onBreak('Ana'), await onBreak('Ben')]
  const room = await ana.play('matching')
  expect(await ana.me.rooms()).toEqual([])
  await expect(ben.me.enter(room.code)).rejects.toThrow('no room with that code')
  await expect(ben.connect(room.code)).rejects.toThrow('not in this room')
  for (const type of ['PAUSE_GAME', 'GO_TO_SETUP', 'UNDO', 'RESIGN'])
    expect(await room.send({ type })).toMatchObject({ code: 'not-allowed' })
  expect(await room.command({ type: 'CHOOSE_GAME', game: 'tally' })).toMatchObject({ code: 'not-allowed' })
})

test("a break's room that 0.1.0 stored as a family's is still a break's", async () => {
  const { onBreak, arcade } = await playground()
  const ana = await onBreak('Ana')
  const { code } = await ana.play('matching')
  const { query, tables } = arcade.services.database
  await arcade.services.rooms.open.whileUnloaded(code, async () => {
    const [stored] = await query.select().from(tables.rooms)
    await query.update(tables.rooms).set({ room: { ...stored!.room, kind: 'family' } })
  })
  expect(await ana.me.rooms()).toEqual([])
  expect(await (await ana.connect(code)).send({ type: 'PAUSE_GAME' })).toMatchObject({ code: 'not-allowed' })
})

test('the server stops the game at the deadline unasked, in every tab, and records no result', async () => {
  const { onBreak, storedRooms } = await playground()
  const [wait, ana] = [wallClock(), await onBreak('Ana')]
  const first = await ana.play('matching')
  wait(100)
  const second = await ana.connect(first.code)
  wait(20)
  await expect.poll(() => [first.ended?.code, second.ended?.code]).toEqual(['unknown-room', 'unknown-room'])
  await expect.poll(storedRooms).toEqual([])
  expect([await ana.reasons(), (await ana.me.records(ana.id)).played]).toEqual([['timeout'], 0])
  await expect(ana.play('matching')).rejects.toThrow('break is over')
})

test('a finished game is recorded and shown for a moment, which ends the break', async () => {
  const { onBreak, storedRooms, settle } = await playground()
  const [wait, ana] = [wallClock(), await onBreak('Ana')]
  const room = await ana.play('tally')
  await room.send({ type: 'ADD', data: { amount: 9 } })
  await settle(room)
  expect([(await ana.practice.view()).break?.isFinished, room.ended]).toEqual([true, null])
  await expect(ana.play('matching')).rejects.toThrow('break is over')
  wait(7)
  await settle(room)
  expect([await ana.reasons(), await storedRooms()]).toEqual([['gameFinished'], []])
  expect((await ana.me.records(ana.id)).played).toBe(1)
})

test('a game survives a restart, and is cleared if its time ran out meanwhile', async () => {
  const { arcade, onBreak, storedRooms } = await playground()
  const [wait, ana] = [wallClock(), await onBreak('Ana')]
  const room = await ana.play('tally')
  await room.send({ type: 'ADD', data: { amount: 4 } })
  room.close()
  await arcade.restart(undefined, async () => wait(60))
  const again = await ana.connect((await ana.practice.breakMenu()).room)
  expect(again.session.state).toMatchObject({ totals: { [ana.id]: 4 } })
  again.close()
  await arcade.restart(undefined, async () => wait(60))
  expect([await storedRooms(), await ana.reasons()]).toEqual([[], ['timeout']])
})

test("a teacher's pause holds the game and the clock, and they can end the break", async () => {
  const { onBreak, storedRooms, settle } = await playground()
  const [wait, ana] = [wallClock(), await onBreak('Ana')]
  const room = await ana.play('tally')
  const { msLeft } = (await ana.adult.control({ type: 'PAUSE' })).break!
  wait(600)
  await settle(room)
  expect(await room.send({ type: 'ADD', data: {} })).toMatchObject({ code: 'paused' })
  await expect(ana.play('matching')).rejects.toThrow('paused')
  expect((await ana.adult.control({ type: 'RESUME' })).break!.msLeft / msLeft).toBeCloseTo(1, 1)
  await settle(room)
  expect(await room.send({ type: 'ADD', data: {} })).toMatchObject({ ok: true })
  await ana.adult.control({ type: 'END_BREAK' })
  expect([await storedRooms(), await ana.reasons()]).toEqual([[], ['skipped']])
})

test('an invitation reaches classmates who may play that game, and the first to join gets the seat', async () => {
  const { onBreak, enrol } = await playground()
  const [ana, ben] = [await onBreak('Ana'), await onBreak('Ben')]
  const [cy, outsider] = [await onBreak('Cy', { breakGames: ['tally'] }), await (await enrol(['Di']))('Di')]
  const { code, session } = await ana.play('matching', 'INVITE')
  expect(session.phase).toBe('setup')
  const menus = await Promise.all([ben, cy, outsider].map(({ practice }) => practice.breakMenu()))
  expect(menus.map(({ invitations }) => invitations)).toMatchObject([
    [{ room: code, from: { name: 'Ana' } }],
    [],
    [],
  ])
  await expect(outsider.join(code)).rejects.toThrow('not waiting')

  const room = await ana.play('tally', 'INVITE')
  const tries = await Promise.allSettled([ben.join(room.code), cy.join(room.code)])
  expect(tries.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
  await expect.poll(() => room.session.seats.length).toBe(2)
})

test.each(SUITABLE.filter(({ maxPlayers }) => maxPlayers > 1))(
  'in $name, a pupil plays on when the classmate who invited them runs out of time',
  async ({ name, sharedBreak = {} }) => {
    const { arcade, onBreak, settle, storedRooms } = await playground()
    const [wait, ana] = [wallClock(), await onBreak('Ana')]
    const hers = await ana.play(name, 'INVITE')
    wait(60)
    const ben = await onBreak('Ben')
    const his = await ben.join(hers.code)
    const people = () => his.session.seats.filter(({ bot }) => !bot).map((seat) => seat.name)
    expect([people(), his.session.config]).toMatchObject([['Ana', 'Ben'], sharedBreak])
    wait(60)
    await settle(his)
    await expect.poll(() => [people(), hers.ended?.code]).toEqual([['Ben'], 'not-in-room'])
    expect(his.session).toMatchObject({ phase: 'playing', paused: false })
    expect([await ana.reasons(), await ben.reasons()]).toEqual([['timeout'], []])
    await ben.skip()
    expect([await storedRooms(), arcade.logged]).toEqual([[], []])
  },
)

test("neither classmate can end the other's race", async () => {
  const { onBreak } = await playground()
  const [ana, ben] = [await onBreak('Ana'), await onBreak('Ben')]
  const hers = await ana.play('complement-race', 'INVITE')
  const his = await ben.join(hers.code)
  for (const room of [hers, his])
    expect(await room.send({ type: 'FINISH' })).toMatchObject({ code: 'not-allowed' })
  await ana.skip()
  await expect.poll(() => his.info.hostId).toBe(his.viewerId)
})

test('a game that a classmate left counts only for the pupil who finished it', async () => {
  const { onBreak } = await playground()
  const [ana, ben] = [await onBreak('Ana'), await onBreak('Ben')]
  const room = await ben.join((await ana.play('tally', 'INVITE')).code)
  await ana.skip()
  await room.send({ type: 'ADD', data: { amount: 9 } })
  expect([(await ana.me.records(ana.id)).played, (await ben.me.records(ben.id)).played]).toEqual([0, 1])
})
