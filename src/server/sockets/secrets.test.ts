import { expect, test } from 'vitest'
import type { State } from '@/arcade-games/matching/types'
import { seedHashOf } from '@/lib/arcade/engine/replay-id'
import { rawSocket } from '../testing/raw-socket'
import { tallyGame } from '../testing/tally-game'
import { testArcade, type TestArcade } from '../testing/test-arcade'

/** Plays up to the first flip, and returns every frame that a player and a spectator received. */
async function recordDeal(arcade: TestArcade) {
  const [player, spectator] = [await arcade.guest(), await arcade.guest()]
  const { id: playerId } = await player.addPlayer({ name: 'Ana' })
  const { code } = await player.createRoom({ game: 'matching' })
  await player.enter(code, { players: [playerId] })
  await spectator.enter(code)
  const sockets = [await rawSocket(player, { room: code }), await rawSocket(spectator, { room: code })]
  const send = (move: object) => sockets[0]!.socket.emitWithAck('move', move)
  await send({ type: 'SET_CONFIG', data: { pairs: 15 } })
  await send({ type: 'START_GAME' })
  await send({ type: 'FLIP_CARD', data: { index: 30 } })
  await send({ type: 'GO_TO_SETUP' })
  await send({ type: 'RESUME_GAME' })

  const live = (await arcade.services.rooms.open.open(code))!
  const names = [
    code,
    playerId,
    live.session.id,
    seedHashOf(live.session.runner.session.play!.seed),
    ...live.room.members.map(({ id }) => id),
    ...sockets.map(({ socket }) => socket.id!),
  ]
  const frames = async () => {
    for (const { socket } of sockets) {
      socket.emit('resync')
      await new Promise((resolve) => socket.once('welcome', resolve))
    }
    // Ids, the seed's hash and the clock differ from room to room whatever is dealt.
    return sockets.map((raw) =>
      names
        .reduce((text, name, index) => text.replaceAll(name, `<${index}>`), raw.frames.join('\n'))
        .replace(/("time":|"p",\d+,)\d+/g, '$1<time>'),
    )
  }
  const before = await frames()
  const { deck } = live.session.runner.session.play!.state as State
  return { deck, before, flip: (index: number) => send({ type: 'FLIP_CARD', data: { index } }).then(frames) }
}

test('two different deals look the same, byte for byte, until a card is flipped', async () => {
  const arcade = await testArcade()
  const [one, other] = [await recordDeal(arcade), await recordDeal(arcade)]
  expect(one.deck).not.toEqual(other.deck)
  expect(one.before[1]).toContain('"cards"')
  expect(one.before).toEqual(other.before)

  const index = one.deck.findIndex((face, at) => face.value !== other.deck[at]!.value)
  const [oneAfter, otherAfter] = [await one.flip(index), await other.flip(index)]
  expect(oneAfter[0]).not.toEqual(otherAfter[0])
  expect(oneAfter[1]).not.toEqual(otherAfter[1])
})

test("a secret reaches its owner alone, and not a projector in the owner's own browser", async () => {
  const arcade = await testArcade({ games: { tally: tallyGame() } })
  const ana = await arcade.host(['Ana'], { game: 'tally' })
  const ben = await arcade.join(ana.code, 'Ben')
  const others = [
    await rawSocket(ben.me, { room: ana.code }),
    await rawSocket(ana.me, { room: ana.code, screen: true }),
  ]
  await ana.room.send({ type: 'START_GAME' })
  await ana.room.send({ type: 'ADD', data: { amount: 7 } })
  const [secret] = (ana.room.session.state as { mine: number[] }).mine
  expect(secret).toBeGreaterThan(999_999)
  for (const { frames } of others) {
    await expect.poll(() => frames.join()).toContain(`["p",${ana.room.session.revision},`)
    expect(frames.join()).not.toContain(String(secret))
  }
  expect(others[1]!.frames.join()).not.toContain('outsiders')
})
