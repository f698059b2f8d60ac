import { expect, test } from 'vitest'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { CODE_WORDS, normalizeCode } from '@/lib/arcade/room/code'
import { testArcade, type Seated } from '../testing/test-arcade'
import { drawCode } from './room-store'

const DAY_MS = 86_400_000
const names = ({ room }: Seated) => room.info.players.map(({ name }) => name)
const codeOf = (attempt: Promise<unknown>) =>
  attempt.then(
    () => 'ok',
    (error) => error.code,
  )

test.each([
  ['WOLF-42', 'WOLF-42'],
  ['wolf42', 'WOLF-42'],
  ['  Wolf 4 2 ', 'WOLF-42'],
  ['wolf – 42', 'WOLF-42'],
  ['ｗｏｌｆ４２', 'WOLF-42'],
  ['WOLF', null],
  ['42', null],
  ["WOLF-42'; --", null],
])('the typed code %j is %j', (typed, code) => expect(normalizeCode(typed)).toBe(code))

test.each([0, 27, 28, 1000, 99_999])(
  'with %i rooms open, at most one guess in 200 would find one',
  (rooms) => {
    const digits = drawCode(rooms).split('-')[1]!.length
    expect((rooms + 1) / (CODE_WORDS.length * 9 * 10 ** (digits - 1))).toBeLessThanOrEqual(1 / 200)
    if (rooms === 0) expect(digits).toBe(2)
  },
)

test('an unknown game or code is refused by name, and the link never says localhost', async () => {
  const me = await (await testArcade()).guest()
  await expect(me.createRoom({ game: 'chess' })).rejects.toMatchObject({
    code: 'unknown-game',
    message: expect.stringContaining('matching'),
  })
  for (const code of ['WOLF-00', '', '%', '../x']) expect(await codeOf(me.join(code))).toBe('unknown-room')
  const { code, joinUrl } = await me.createRoom()
  expect(joinUrl).toMatch(new RegExp(`^http://.+/join/${code}$`))
  expect(joinUrl + (await me.join(code)).info.joinUrl).not.toMatch(/localhost|127\.0\.0\.1/)
})

test('thirty devices join from one address at once, and namesakes are told apart', async () => {
  const arcade = await testArcade()
  const teacher = await arcade.host([], { kind: 'class' })
  await Promise.all(
    Array.from({ length: 30 }, (_, index) => arcade.join(teacher.code, index % 2 ? 'Sam' : 'sam')),
  )
  await expect.poll(() => new Set(names(teacher).map((name) => name.toLowerCase())).size).toBe(30)
  expect(teacher.room.info.players.filter(({ place }) => place === 'seat')).toHaveLength(4)
  await expect.poll(() => teacher.room.info.watchers).toBe(27)
})

test("a second tab, or typing the code again, gives the same seat; another user's player cannot be brought", async () => {
  const arcade = await testArcade()
  const ana = await arcade.host(['Ana'])
  const ben = await arcade.join(ana.code, 'Ben')
  await ana.room.command({ type: 'SET_OPTIONS', options: { locked: true } })
  for (const players of [[], [ben.id]]) {
    const tab = await (await arcade.guest(ben.me.cookie)).join(ana.code, { players })
    expect(tab.viewerId).toBe(ben.room.viewerId)
    expect(tab.info.players.map(({ id, place }) => [id, place])).toEqual([
      [ana.id, 'seat'],
      [ben.id, 'seat'],
    ])
  }
  expect(await codeOf(ben.me.join(ana.code, { players: [ana.id] }))).toBe('not-found')
  expect(await codeOf(arcade.join(ana.code, 'Cy'))).toBe('room-locked')
})

test('a password is needed once, in any case', async () => {
  const arcade = await testArcade()
  const { code, room } = await arcade.host([])
  await room.command({ type: 'SET_PASSWORD', password: 'Blue Moon' })
  expect(JSON.stringify(room.info)).not.toMatch(/moon|scrypt/i)
  const pupil = await arcade.guest()
  expect(await codeOf(pupil.join(code))).toBe('password-needed')
  expect(await codeOf(pupil.join(code, { password: 'red moon' }))).toBe('wrong-password')
  expect(await codeOf(pupil.join(code, { password: ' blue moon' }))).toBe('ok')
  expect(await codeOf(pupil.join(code))).toBe('ok')
})

test('with approval on, a newcomer waits unseen until the host lets them in', async () => {
  const arcade = await testArcade()
  const host = await arcade.host([])
  await host.room.command({ type: 'SET_OPTIONS', options: { approval: true } })
  const pupil = await arcade.guest()
  const { id } = await pupil.addPlayer({ name: 'Ben' })
  expect(await codeOf(pupil.join(host.code, { players: [id] }))).toBe('approval-needed')
  await expect
    .poll(() => host.room.info.desk?.outsiders)
    .toMatchObject([{ status: 'waiting', names: ['Ben'] }])
  expect(names(host)).toEqual([])
  await host.room.command({ type: 'ADMIT', memberId: host.room.info.desk!.outsiders[0]!.memberId })
  expect((await pupil.join(host.code)).info.players).toMatchObject([{ name: 'Ben', place: 'seat' }])
})

test('a guesser is stopped, even with new guests, while the class on that address still gets in', async () => {
  const arcade = await testArcade()
  const { code } = await arcade.host([])
  const guess = async (tries: number) => {
    const me = await arcade.guest()
    return { me, codes: await Promise.all(Array.from({ length: tries }, () => codeOf(me.door('WOLF-00')))) }
  }
  const joker = await guess(70)
  expect(joker.codes.filter((answer) => answer === 'unknown-room')).toHaveLength(10)
  expect(await codeOf(joker.me.door(code))).toBe('too-fast')
  expect((await guess(10)).codes.filter((answer) => answer === 'unknown-room')).toHaveLength(3)

  const pupils = await Promise.all(Array.from({ length: 30 }, () => guess(1)))
  expect(new Set(await Promise.all(pupils.map(({ me }) => codeOf(me.join(code)))))).toEqual(new Set(['ok']))
})

test('wrong passwords are limited like wrong codes', async () => {
  const arcade = await testArcade()
  const { code, room } = await arcade.host([])
  await room.command({ type: 'SET_PASSWORD', password: 'moon' })
  const me = await arcade.guest()
  for (let tries = 0; tries < 10; tries++)
    expect(await codeOf(me.enter(code, { password: 'sun' }))).toBe('wrong-password')
  expect(await codeOf(me.enter(code, { password: 'moon' }))).toBe('too-fast')
})

test.each([
  ['李小龙', '李小龙'],
  ['مریم\u200Cزهرا', 'مریم\u200Cزهرا'],
  ['<b>Ana</b>', '<b>Ana</b>'],
  ["=1+1'; DROP TABLE", "=1+1'; DROP TABLE"],
  ['  Jose\u0301 \n Luis\u202E', 'José Luis'],
  ['👨‍👩‍👧'.repeat(10), '👨‍👩‍👧'.repeat(10)],
])('the name %j is shown as %j', async (typed, shown) => {
  expect(names(await (await testArcade()).host([typed]))).toEqual([shown])
})

test('an empty, invisible or overlong name, and one player too many, are refused with the limit', async () => {
  const me = await (await testArcade()).guest()
  for (const name of ['', ' ', '\u200B\u3164'])
    await expect(me.addPlayer({ name })).rejects.toThrow('Type a name.')
  await expect(me.addPlayer({ name: 'a'.repeat(25) })).rejects.toThrow('at most 24')
  await expect(me.addPlayer({ name: 'a'.repeat(20_000) })).rejects.toMatchObject({ code: 'too-large' })
  const added = await Promise.all(
    Array.from({ length: LIMITS.playersPerUser + 1 }, () => codeOf(me.addPlayer({ name: 'Ana' }))),
  )
  expect(added.filter((code) => code !== 'ok')).toEqual(['limit-reached'])
})

test('my rooms lists those I am in; an idle one expires and frees its code', async () => {
  const arcade = await testArcade()
  const ana = await arcade.host(['Ana'])
  const busy = await arcade.host(['Ben'])
  await ana.room.send({ type: 'START_GAME' })
  expect(await ana.me.rooms()).toMatchObject([{ code: ana.code, isHost: true, players: [{ name: 'Ana' }] }])
  ana.room.close()
  await expect.poll(async () => (await arcade.services.rooms.open.open(ana.code))!.visitors.size).toBe(0)

  await arcade.services.rooms.open.expireIdle(Date.now() + (LIMITS.roomIdleDays - 1) * DAY_MS)
  expect(await ana.me.rooms()).toHaveLength(1)
  await arcade.services.rooms.open.expireIdle(Date.now() + (LIMITS.roomIdleDays + 1) * DAY_MS)
  expect(await ana.me.rooms()).toEqual([])
  expect(await codeOf(ana.me.join(ana.code))).toBe('unknown-room')
  const { query, tables } = arcade.services.database
  expect(await query.select().from(tables.entries)).toEqual([])
  expect(await busy.me.rooms()).toHaveLength(1)
})
