import { describe, expect, test, vi } from 'vitest'
import { connect, type Move, type RoomConnection } from 'abacade/client'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { View } from '@/arcade-games/matching/types'
import { rawSocket } from '../testing/raw-socket'
import { tallyGame } from '../testing/tally-game'
import { testArcade } from '../testing/test-arcade'
import { timeMachine } from '../testing/time-machine'

const flip = (playerId: string, index: unknown, more = {}) => ({
  type: 'FLIP_CARD',
  playerId,
  data: { index },
  ...more,
})
const cards = (room: RoomConnection) => (room.session.state as View).cards
const totals = (room: RoomConnection) => (room.session.state as { totals: Record<string, number> }).totals

async function matchingTable() {
  const arcade = await testArcade()
  const ana = await arcade.host(['Ana'])
  const ben = await arcade.join(ana.code, 'Ben')
  const watcher = await arcade.join(ana.code)
  await ana.room.send({ type: 'START_GAME' })
  await expect
    .poll(() => [ben.room.session.phase, watcher.room.session.phase])
    .toEqual(['playing', 'playing'])
  return { arcade, ana, ben, watcher }
}

async function tallyTable() {
  const arcade = await testArcade({ games: { tally: tallyGame() } })
  const ana = await arcade.host(['Ana'], { game: 'tally' })
  await ana.room.send({ type: 'START_GAME' })
  return { arcade, ana }
}

test('the documented client plays a card, and the same cookie is the same user', async () => {
  const { url, guest } = await testArcade()
  const me = await guest()
  const player = await me.addPlayer({ name: 'Red' })
  const { code } = await me.createRoom({ game: 'matching' })
  const room = await me.join(code.toLowerCase().replace('-', ' '), { players: [player.id] })
  expect(await room.send({ type: 'SET_CONFIG', data: { pairs: 8 } })).toEqual({ ok: true, revision: 1 })
  expect(await room.send({ type: 'START_GAME' })).toEqual({ ok: true, revision: 2 })
  expect(await room.send(flip(player.id, 3))).toEqual({ ok: true, revision: 3 })
  expect(room.session).toMatchObject({ revision: 3, phase: 'playing', turn: [player.id], result: null })
  expect(cards(room).map(({ face }) => face !== null)).toEqual(
    Array.from({ length: 16 }, (_, index) => index === 3),
  )

  const again = await connect(url, { cookie: me.cookie })
  expect(await (await again.join(code)).send(flip(player.id, 4))).toMatchObject({ ok: true })
  again.close()
})

describe('a bad move is refused with a code and a reason, and changes nothing', () => {
  type Table = Awaited<ReturnType<typeof matchingTable>>
  test.each<[string, string, (table: Table) => [RoomConnection, unknown]]>([
    ['not an object', 'malformed', ({ ana }) => [ana.room, null]],
    ['a type that is no text', 'malformed', ({ ana }) => [ana.room, { type: 7 }]],
    ['data of the wrong kind', 'malformed', ({ ana }) => [ana.room, flip(ana.id, '3')]],
    ['an id that is too long', 'malformed', ({ ana }) => [ana.room, flip(ana.id, 0, { id: 'x'.repeat(65) })]],
    ['an unknown type', 'unknown-move', ({ ana }) => [ana.room, { type: 'WIN' }]],
    [
      "a name from every object's prototype",
      'unknown-move',
      ({ ana }) => [ana.room, { type: 'constructor' }],
    ],
    ['a card outside the grid', 'against-rules', ({ ana }) => [ana.room, flip(ana.id, 12)]],
    ['oversized', 'too-large', ({ ana }) => [ana.room, flip(ana.id, 0, { padding: 'é'.repeat(8100) })]],
    ['out of turn', 'not-your-turn', ({ ben }) => [ben.room, flip(ben.id, 0)]],
    [
      "for another's player",
      'not-your-seat',
      ({ ana, ben }) => [ben.room, flip(ana.id, 0, { userId: ana.room.viewerId })],
    ],
    ['by a spectator', 'not-your-seat', ({ ana, watcher }) => [watcher.room, flip(ana.id, 0)]],
    ['from before the game began', 'stale', ({ ana }) => [ana.room, flip(ana.id, 0, { step: 0 })]],
    [
      'settings in mid-game',
      'wrong-phase',
      ({ ana }) => [ana.room, { type: 'SET_CONFIG', data: { pairs: 8 } }],
    ],
    ['a second start', 'wrong-phase', ({ ben }) => [ben.room, { type: 'START_GAME' }]],
    [
      'a spectator stopping the game',
      'not-allowed',
      ({ watcher }) => [watcher.room, { type: 'GO_TO_SETUP' }],
    ],
  ])('%s: %s', async (_, code, make) => {
    const table = await matchingTable()
    const [room, move] = make(table)
    expect(await room.send(move as Move)).toEqual({
      ok: false,
      code,
      message: expect.stringMatching(/^[A-Z].*\.$/),
    })
    expect(room.pending).toEqual([])
    expect(await table.ana.room.send(flip(table.ana.id, 1))).toEqual({ ok: true, revision: 2 })
  })
})

test('the server itself refuses an oversized move, and survives events with no callback', async () => {
  const { ana } = await matchingTable()
  const { socket } = await rawSocket(ana.me, { room: ana.code })
  for (const event of ['move', 'command', 'signal', 'nonsense']) socket.emit(event, 5, 'no callback')
  expect(await socket.emitWithAck('move', flip(ana.id, 0, { padding: 'x'.repeat(17_000) }))).toMatchObject({
    code: 'too-large',
  })
  expect(await socket.emitWithAck('move')).toMatchObject({ code: 'malformed' })
  expect(await socket.emitWithAck('move', flip(ana.id, 0))).toMatchObject({ ok: true, revision: 2 })
})

test.each([
  [{ pairs: 7 }, /6, 8, 12 or 15/],
  [{ colour: 'red' }, /no setting called "colour"/],
  ['pairs', /names with values/],
])('the settings %j are refused by name', async (data, message) => {
  const { room } = await (await testArcade()).host(['Ana'])
  expect(await room.send({ type: 'SET_CONFIG', data })).toEqual({
    ok: false,
    code: 'bad-settings',
    message: expect.stringMatching(message),
  })
})

test('a move made for one turn does not land on the next', async () => {
  const { ana, ben } = await matchingTable()
  const skip = timeMachine()
  const step = ana.room.session.revision
  skip(61_000)
  expect(await ana.room.send(flip(ana.id, 0, { step }))).toMatchObject({ code: 'stale' })
  await expect.poll(() => ben.room.session.revision).toBe(3)
  expect(ben.room.session.turn).toEqual([ana.id])
})

test('a flood is cut off at the limit, and neither the room nor another notices', async () => {
  const { arcade, ana } = await tallyTable()
  const ben = await arcade.join(ana.code, 'Ben')
  const elsewhere = await arcade.host(['Cy'])
  const answers = await Promise.all(Array.from({ length: 1000 }, () => ben.room.send({ type: 'ADD' })))
  const accepted = answers.filter(({ ok }) => ok).length
  expect(accepted).toBeGreaterThanOrEqual(LIMITS.movesPerBurst)
  expect(new Set(answers.map((answer) => answer.ok || answer.code))).toEqual(new Set([true, 'too-fast']))
  expect(await ana.room.send({ type: 'ADD' })).toMatchObject({ ok: true })
  expect(totals(ana.room)).toEqual({ [ana.id]: 1, [ben.id]: accepted })
  expect(await elsewhere.room.send({ type: 'START_GAME' })).toMatchObject({ ok: true })
})

test('an id applies once: at the same moment, later, and after a restart', async () => {
  const { arcade, ana } = await tallyTable()
  const add = () => ana.room.send({ type: 'ADD', id: 'once' })
  const first = { ok: true, revision: 2 }
  expect(await Promise.all([add(), add()])).toEqual([first, first])
  await ana.room.send({ type: 'ADD' })
  await arcade.restart()
  expect(await add()).toEqual(first)
  const ben = await arcade.join(ana.code, 'Ben')
  await ben.room.send({ type: 'ADD', id: 'once' })
  expect(totals(ben.room)).toEqual({ [ana.id]: 2, [ben.id]: 1 })
})

test.each([
  ['THROW', 'Broken on purpose'],
  ['BREAK_VIEW', 'Broken view'],
])('rules that throw on %s cost that one move, and are logged', async (type, message) => {
  const { arcade, ana } = await tallyTable()
  expect(await ana.room.send({ type })).toMatchObject({ ok: false, code: 'game-error' })
  expect(await ana.room.send({ type: 'ADD' })).toEqual({ ok: true, revision: 2 })
  expect(totals(ana.room)).toEqual({ [ana.id]: 1 })
  expect(arcade.logged.map(({ err }) => err?.message)).toEqual([message])
})

test('a timer that throws is dropped, and the log still replays', async () => {
  const { arcade, ana } = await tallyTable()
  await ana.room.send({ type: 'THROW_LATER' })
  await expect.poll(() => ana.room.session.revision).toBe(3)
  await arcade.restart()
  expect(await ana.room.send({ type: 'ADD' })).toEqual({ ok: true, revision: 4 })
})

test('a move is not shown before it is stored, and one that cannot be stored never is', async () => {
  const { arcade, ana, watcher } = await matchingTable()
  let fail = (_: Error) => {}
  const append = vi
    .spyOn(arcade.services.database, 'appendEntries')
    .mockReturnValueOnce(new Promise((_, reject) => (fail = reject)))
  const answers = Promise.all([ana.room.send(flip(ana.id, 0)), ana.room.send(flip(ana.id, 1))])
  await expect.poll(() => append.mock.calls.length).toBe(1)
  const latecomer = await arcade.join(ana.code)
  expect([ana, watcher, latecomer].map(({ room }) => room.session.revision)).toEqual([1, 1, 1])

  fail(new Error('The disk is full'))
  expect(await answers).toMatchObject([{ code: 'not-stored' }, { code: 'not-stored' }])
  expect(await ana.room.send(flip(ana.id, 5))).toEqual({ ok: true, revision: 2 })
  expect(cards(ana.room).flatMap(({ face }, index) => (face ? index : []))).toEqual([5])
})

test('a client that misses a patch asks for the whole view', async () => {
  const { arcade, ana, watcher } = await matchingTable()
  const live = (await arcade.services.rooms.open.open(ana.code))!
  const { socket } = [...live.visitors].find(({ memberId }) => memberId === watcher.room.viewerId)!
  const resyncs = vi.fn()
  socket.on('resync', resyncs)
  socket.emit('p', 8, 0, ['phase', 'results'])
  await expect.poll(() => resyncs.mock.calls.length).toBe(1)
  await ana.room.send(flip(ana.id, 0))
  await expect.poll(() => watcher.room.session.state).toEqual(ana.room.session.state)
  expect(watcher.room.session).toMatchObject({ phase: 'playing', revision: 2 })
})

test('a page with another protocol is told to reload', async () => {
  const { ana } = await matchingTable()
  const { refused } = await rawSocket(ana.me, { room: ana.code, protocol: 0 })
  expect(refused).toMatchObject({ code: 'old-protocol', message: expect.stringContaining('Reload') })
})

test("another site's page can open no socket and change nothing", async () => {
  const { arcade, ana } = await matchingTable()
  for (const origin of ['http://elsewhere.test', 'http://127.0.0.1:1', 'null']) {
    expect((await rawSocket(ana.me, { room: ana.code }, { origin })).refused).not.toBeNull()
    const response = await fetch(`${arcade.url}/api/players`, {
      method: 'POST',
      headers: { cookie: ana.me.cookie, origin },
      body: '{"name":"Intruder"}',
    })
    expect([response.status, (await response.json()).code]).toEqual([403, 'other-site'])
  }
  expect((await rawSocket(ana.me, { room: ana.code }, { origin: arcade.url })).refused).toBeNull()
  expect(await ana.me.players()).toHaveLength(1)
})

test('presence reaches the others, is not logged, and is taken back when its sender goes', async () => {
  const { ana, watcher } = await matchingTable()
  const heard: unknown[] = []
  watcher.room.onSignal((signal) => heard.push(signal))
  const hover = { kind: 'presence', playerId: ana.id, data: { index: 4 } } as const
  ana.room.signal({ ...hover, data: 'free text' })
  ana.room.signal(hover)
  await expect.poll(() => heard).toEqual([hover])
  ana.room.close()
  await expect.poll(() => heard).toEqual([hover, { ...hover, data: null }])
  expect(watcher.room.session.revision).toBe(1)
})
