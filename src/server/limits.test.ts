import { expect, test } from 'vitest'
import type { Client } from '@/lib/arcade/client'
import { ReplayApi } from '@/lib/arcade/client/replay-api'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { ClassApi } from '@/lib/classes/class-api'
import { BLANK_ITEM } from '@/lib/decks/deck'
import { DeckApi } from '@/lib/decks/deck-api'
import { account, PASSWORD, signedUp } from './accounts/testing/devices'
import { cardOf, school } from './classes/testing/school'
import { savedGame, scriptedGames, soloWin } from './stats/testing/scripted-game'
import { lowerLimit } from './testing/lowered-limit'
import { rawSocket } from './testing/raw-socket'
import { tallyGame } from './testing/tally-game'
import { testArcade } from './testing/test-arcade'

const codeOf = (asked: Promise<unknown>) =>
  asked.then(
    (answer) => Object(answer).code?.match(/^[a-z-]+$/)?.[0] ?? 'ok',
    ({ code }) => code,
  )
const deckWith = (prompt: string) => ({ title: '', items: [{ ...BLANK_ITEM, prompt }], pictures: {} })
const PICTURED = { title: '', items: [{ ...BLANK_ITEM, picture: 'a' }], pictures: { a: btoa('GIF89a') } }

test.each<[keyof typeof LIMITS, number, (me: Client, index: number) => Promise<unknown>]>([
  ['roomsPerUser', 2, (me) => me.createRoom()],
  ['classesPerUser', 2, (me) => new ClassApi(me).create('3B', [])],
  ['decksPerUser', 2, (me) => new DeckApi(me).create(deckWith(''))],
  ['deckBytesPerUser', 5000, (me) => new DeckApi(me).create(deckWith('x'.repeat(2000)))],
  ['deckPicturesPerUser', 2, (me) => new DeckApi(me).create(PICTURED)],
  [
    'worksheetLinksPerUser',
    2,
    (me, seed) => me.call('/api/worksheet-links', { body: { settings: { seed } } }),
  ],
])(
  'a guest who asks for three at once stores the two that %s allows, and another guest can too',
  async (name, most, store) => {
    const arcade = await testArcade()
    lowerLimit(name, most)
    const me = await arcade.guest()
    const codes = await Promise.all([0, 1, 2].map((index) => codeOf(store(me, index))))
    expect(codes.sort()).toEqual(['limit-reached', 'ok', 'ok'])
    expect((await me.call<{ decks: [] }>('/api/decks')).decks).toHaveLength(name.startsWith('deck') ? 2 : 0)
    expect(await codeOf(store(await arcade.guest(), 0))).toBe('ok')
  },
)

test('a full arcade makes no room for anybody', async () => {
  const arcade = await testArcade()
  lowerLimit('roomsPerServer', 1)
  await (await arcade.guest()).createRoom()
  expect(await codeOf((await arcade.guest()).createRoom())).toBe('limit-reached')
})

test('full records take no more games from one screen, and lose none', async () => {
  const me = await (await testArcade({ games: scriptedGames })).guest()
  lowerLimit('resultsPerUser', 2)
  const { id } = await me.addPlayer({ name: 'Ana' })
  const codes = []
  for (const duration of [1000, 2000, 3000])
    codes.push(await codeOf(me.uploadGame(savedGame(soloWin(id), { duration }))))
  expect(codes).toEqual(['ok', 'ok', 'limit-reached'])
  expect(await me.records(id)).toMatchObject({ played: 2, recent: [{}, {}] })
})

test('an entry with too many values is refused before a schema reads it', async () => {
  const me = await (await testArcade({ games: scriptedGames })).guest()
  const saved = savedGame(soloWin('ana'))
  Object.assign(saved.entries[0]!, { material: Array(LIMITS.entryValues).fill({}) })
  await expect(me.uploadGame(saved)).rejects.toThrow('Entry 1 has more than')
})

async function tallyRoom(goal = 100) {
  const arcade = await testArcade({ games: { tally: tallyGame() } })
  const ana = await arcade.host(['Ana'], { game: 'tally' })
  await ana.room.send({ type: 'SET_CONFIG', data: { goal } })
  await ana.room.send({ type: 'START_GAME' })
  const play = async (...types: string[]) => {
    const codes = []
    for (const type of types) codes.push(await codeOf(ana.room.send({ type })))
    return codes
  }
  return { arcade, ana, play }
}

test('a game has only so many undos', async () => {
  const { play } = await tallyRoom()
  lowerLimit('undosPerGame', 1)
  expect(await play('ADD', 'ADD', 'UNDO', 'UNDO')).toEqual(['ok', 'ok', 'ok', 'limit-reached'])
})

test.each(['gameLogBytes', 'gameLogEntries'] as const)(
  'a game past %s counts, and has no replay',
  async (name) => {
    const { ana, play } = await tallyRoom(3)
    lowerLimit(name, 2)
    await play('ADD', 'ADD', 'ADD')
    expect(await ana.me.records(ana.id)).toMatchObject({ played: 1 })
    expect(await codeOf(new ReplayApi(ana.me).find(ana.room.session.result!.id))).toBe('not-found')
  },
)

test('an undo that would have to read a longer log is refused', async () => {
  const { play } = await tallyRoom()
  await play(...Array(20).fill('ADD'))
  lowerLimit('gameLogBytes', 100)
  expect(await play(...Array(17).fill('UNDO'))).toEqual([...Array(16).fill('ok'), 'too-large'])
})

test('a room that is behind refuses more, and takes them again once it has caught up', async () => {
  const { arcade, ana, play } = await tallyRoom()
  lowerLimit('waitingEventsPerRoom', 1)
  const { socket } = await rawSocket(ana.me, { room: ana.code })
  const live = arcade.services.rooms.open.peek(ana.code)!
  let isBehind = true
  const stayBehind = (): unknown =>
    isBehind && [live.change(() => {}), live.change(() => {}).then(stayBehind)]
  stayBehind()
  expect(await socket.emitWithAck('move', { type: 'ADD' })).toMatchObject({ code: 'too-fast' })
  isBehind = false
  await expect.poll(() => play('ADD')).toEqual(['ok'])
})

test('a huge move is refused by its id without being parsed', async () => {
  const { ana } = await tallyRoom()
  const { socket } = await rawSocket(ana.me, { room: ana.code })
  const answered = new Promise((resolve) => socket.once('a', (...answer) => resolve(answer)))
  socket.io.engine.write(`2["move",{"type":"ADD","id":"huge","data":${'['.repeat(500_000)}`)
  expect(await answered).toMatchObject(['huge', { code: 'too-large' }])
  expect(await socket.emitWithAck('move', { data: 'x'.repeat(500_000) })).toMatchObject({ code: 'too-large' })
})

test('passwords and PINs are hashed only so often for one user', async () => {
  lowerLimit('newPasswordsPerMinute', 1)
  const { arcade, teacher, ana } = await school()
  expect(await codeOf(account(await signedUp(arcade, 'pat')).changePassword(PASSWORD, PASSWORD))).toBe(
    'too-fast',
  )
  const { room } = await arcade.host([])
  const lock = () => codeOf(room.command({ type: 'SET_PASSWORD', password: 'moon' }))
  const handOver = () => codeOf(teacher.me.call('/api/pupil', { body: { proof: cardOf(ana), pin: '1234' } }))
  expect([await lock(), await lock(), await handOver(), await handOver()]).toEqual([
    'ok',
    'too-fast',
    'ok',
    'too-fast',
  ])
})
