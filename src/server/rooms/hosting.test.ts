import { expect, test } from 'vitest'
import type { RoomKind } from '@/lib/arcade/room/view'
import { isRude } from '../rude-words'
import { testArcade, type Seated } from '../testing/test-arcade'
import { timeMachine } from '../testing/time-machine'

const names = ({ room }: Seated) => room.info.players.map(({ name }) => name)
const flip = (playerId: string, index: number) => ({ type: 'FLIP_CARD', playerId, data: { index } })

async function roomOf(kind: RoomKind, pupilName = 'Ben') {
  const arcade = await testArcade()
  const host = await arcade.host(['Ana'], { kind })
  const pupil = await arcade.join(host.code, pupilName)
  await expect.poll(() => names(host).length).toBe(2)
  return { arcade, host, pupil, memberId: pupil.room.viewerId }
}

test.each([
  ['REMOVE', 'removed'],
  ['BAN', 'banned'],
] as const)('%s sticks across rejoining and a restart, and can be reversed', async (type, code) => {
  const { arcade, host, pupil, memberId } = await roomOf('class')
  await host.room.command({ type, memberId })
  await expect.poll(() => pupil.room.ended?.code).toBe(code)
  expect(names(host)).toEqual(['Ana'])
  await arcade.restart()
  await expect(pupil.me.join(host.code, { players: [pupil.id] })).rejects.toMatchObject({ code })
  await expect.poll(() => host.room.command({ type: 'ADMIT', memberId })).toEqual({ ok: true })
  expect((await pupil.me.join(host.code)).info.players).toMatchObject([
    { name: 'Ana' },
    { name: 'Ben', place: 'seat' },
  ])
})

test("the host's name for a player sticks, in mid-game too, until the host undoes it", async () => {
  const { host, pupil } = await roomOf('class')
  await host.room.send({ type: 'START_GAME' })
  await host.room.command({ type: 'RENAME', playerId: pupil.id, name: 'Benjamin' })
  await expect.poll(() => host.room.session.seats[1]?.name).toBe('Benjamin')
  await pupil.me.updatePlayer(pupil.id, { name: 'King Ben' })
  expect(await pupil.room.command({ type: 'LEAVE' })).toEqual({ ok: true })
  expect((await pupil.me.join(host.code, { players: [pupil.id] })).info.players[1]?.name).toBe('Benjamin')
  await host.room.command({ type: 'RENAME', playerId: pupil.id, name: null })
  expect(names(host)).toEqual(['Ana', 'King Ben'])
})

test.each([
  ['sh1t', true],
  ['F U C K', true],
  ['Cassie', false],
  ['Ana L', false],
  ['李小龙', false],
])('the filter finds %j rude: %s', (name, rude) => expect(isRude(name)).toBe(rude))

test('a name that the filter catches is shown to the host alone, who can allow it', async () => {
  const { host, pupil } = await roomOf('class', 'Shital')
  expect(JSON.stringify(pupil.room.info)).not.toContain('Shital')
  expect(host.room.info.desk?.typedNames).toEqual({ [pupil.id]: { name: 'Shital', why: 'filtered' } })
  await host.room.command({ type: 'ALLOW_NAME', playerId: pupil.id })
  expect(names(host)).toEqual(['Ana', 'Shital'])
  await pupil.me.updatePlayer(pupil.id, { name: 'Shit' })
  await expect.poll(() => names(host)[1]).toMatch(/^\w+ \w+$/)
})

test('generated names replace typed ones for as long as the host wants', async () => {
  const { host } = await roomOf('class')
  await host.room.command({ type: 'SET_OPTIONS', options: { generatedNames: true } })
  expect(names(host)).toEqual(['Ana', expect.stringMatching(/^\w+ \w+$/)])
  await host.room.command({ type: 'SET_OPTIONS', options: { generatedNames: false } })
  expect(names(host)).toEqual(['Ana', 'Ben'])
})

test('in a family, hosting passes on while the host is gone, and back when they return', async () => {
  const skip = timeMachine()
  const { host, pupil, memberId } = await roomOf('family')
  host.room.close()
  await expect.poll(() => (skip(500), pupil.room.info.hostId)).toBe(memberId)
  expect(await pupil.room.command({ type: 'BAN', memberId: host.room.viewerId })).toMatchObject({
    code: 'not-allowed',
  })
  const back = await host.me.join(host.code)
  await expect.poll(() => pupil.room.info.hostId).toBe(back.viewerId)
  await back.command({ type: 'LEAVE' })
  await expect.poll(() => pupil.room.info.hostId).toBe(memberId)
})

test('in a class, a pupil never inherits the room, but can be given it', async () => {
  const skip = timeMachine()
  const { host, pupil, memberId } = await roomOf('class')
  expect(await host.room.command({ type: 'LEAVE' })).toMatchObject({ code: 'not-allowed' })
  host.room.close()
  await expect.poll(() => (skip(60_000), pupil.room.info.hostAway)).toBe(true)
  expect(await pupil.room.send({ type: 'START_GAME' })).toMatchObject({ code: 'not-allowed' })
  const back = await host.me.join(host.code)
  expect(back.info.hostId).toBe(back.viewerId)
  await back.command({ type: 'PASS_HOST', memberId })
  expect(back.info.desk).toBeNull()
  expect(await pupil.room.send({ type: 'START_GAME' })).toMatchObject({ ok: true })
})

test('the host hands the controls to a pupil and takes them back', async () => {
  const { host, pupil, memberId } = await roomOf('class')
  await host.room.command({ type: 'DEMONSTRATE' })
  await host.room.send({ type: 'START_GAME' })
  expect(host.room.session.seats).toHaveLength(1)
  await host.room.command({ type: 'LEND', playerId: host.id, memberId })
  expect(await host.room.send(flip(host.id, 0))).toMatchObject({ code: 'not-your-seat' })
  expect(await pupil.room.send(flip(host.id, 0))).toMatchObject({ ok: true })
  await host.room.command({ type: 'LEND', playerId: host.id, memberId: null })
  expect(await pupil.room.send(flip(host.id, 1))).toMatchObject({ code: 'not-your-seat' })
  expect(await host.room.send({ type: 'UNDO' })).toMatchObject({ ok: true })
  expect(host.room.session.state).toMatchObject({ flipped: [] })
  expect(await host.room.send(flip(host.id, 1))).toMatchObject({ ok: true })
})

test.each(['abacus-lesson', 'quiz'])('the player who demonstrated is no pupil in %s', async (game) => {
  const { host, memberId } = await roomOf('class')
  await host.room.command({ type: 'DEMONSTRATE' })
  await host.room.command({ type: 'LEND', playerId: host.id, memberId })
  await host.room.command({ type: 'CHOOSE_GAME', game })
  expect(host.room.info.players.find(({ id }) => id === host.id)).toMatchObject({
    place: 'watch',
    lentTo: null,
  })
})

test("a host's child keeps their seat in a lesson, of which nobody gets a copy to try", async () => {
  const { host } = await roomOf('family')
  await host.room.command({ type: 'CHOOSE_GAME', game: 'abacus-lesson' })
  expect(host.room.info.players.map(({ place }) => place)).toEqual(['seat', 'seat'])
  expect(await host.room.command({ type: 'START_TRY_OUT' })).toMatchObject({ code: 'not-allowed' })
})

test('a child on a new device is handed their old seat in mid-game', async () => {
  const { arcade, host, pupil } = await roomOf('class')
  await host.room.send({ type: 'START_GAME' })
  await host.room.send({ type: 'SKIP_TURN', playerId: host.id })
  const tablet = await arcade.join(host.code, 'Ben')
  await host.room.command({ type: 'HAND_OVER', playerId: pupil.id, memberId: tablet.room.viewerId })
  expect(names(host)).toEqual(['Ana', 'Ben'])
  expect(await pupil.room.send(flip(pupil.id, 0))).toMatchObject({ code: 'not-your-seat' })
  expect(await tablet.room.send(flip(pupil.id, 0))).toMatchObject({ ok: true })
})

test('reactions are presets, limited, and stop when the host turns them off', async () => {
  const { host, pupil } = await roomOf('class')
  const heard: unknown[] = []
  host.room.onSignal((signal) => heard.push(signal))
  const react = async (reaction: string, times: number) => {
    for (let sent = 0; sent < times; sent++)
      pupil.room.signal({ kind: 'reaction', reaction: reaction as 'clap' })
    // Both round trips follow the signals on their sockets.
    await pupil.room.command({ type: 'SET_READY', playerId: pupil.id, ready: true })
    await host.room.command({ type: 'END_TRY_OUT' })
  }
  await react('you smell', 1)
  await host.room.command({ type: 'SET_OPTIONS', options: { reactions: false } })
  await react('clap', 1)
  expect(heard).toEqual([])
  await host.room.command({ type: 'SET_OPTIONS', options: { reactions: true } })
  await react('clap', 10)
  expect(heard).toEqual(Array(4).fill({ kind: 'reaction', reaction: 'clap' }))
})

test('closing a room tells everybody and frees its code', async () => {
  const { host, pupil } = await roomOf('class')
  expect(await host.room.command({ type: 'CLOSE' })).toEqual({ ok: true })
  await expect.poll(() => pupil.room.ended?.message).toMatch(/closed/)
  await expect(pupil.me.join(host.code)).rejects.toMatchObject({ code: 'unknown-room' })
})

test.each([{ type: 'CHOOSE_GAME', game: 'abacus-lesson' }, { type: 'END_DEMONSTRATION' }] as const)(
  'after a demonstration, $type seats the class and whoever came meanwhile',
  async (command) => {
    const { arcade, host, pupil } = await roomOf('class')
    await host.room.command({ type: 'DEMONSTRATE' })
    const late = await arcade.join(host.code, 'Late')
    await host.room.command(command)
    const { players, options } = host.room.info
    expect(players.filter(({ place }) => place === 'seat').map(({ id }) => id)).toEqual([pupil.id, late.id])
    expect(options.autoSeat).toBe(true)
  },
)
