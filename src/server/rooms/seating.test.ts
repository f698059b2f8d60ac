import { expect, test } from 'vitest'
import { tallyGame } from '../testing/tally-game'
import { testArcade, type Seated } from '../testing/test-arcade'
import { timeMachine } from '../testing/time-machine'

const at = ({ room }: Seated, place: string) =>
  room.info.players.filter((player) => player.place === place).map(({ name }) => name)
const playing = ({ room }: Seated) => room.session.seats.map(({ name }) => name)

/** All but the last of a device's seats resign, which ends the game. */
async function finish({ room }: Seated) {
  for (const { playerId } of room.session.seats.slice(0, -1)) await room.send({ type: 'RESIGN', playerId })
  expect(room.session.phase).toBe('results')
}

test('each rematch starts one seat later, and the tally follows the evening through other games', async () => {
  const host = await (await testArcade({ games: { tally: tallyGame() } })).host(['Ana', 'Ben', 'Cy'])
  await host.room.send({ type: 'SET_CONFIG', data: { pairs: 12 } })
  await host.room.send({ type: 'START_GAME' })
  await finish(host)
  await host.room.send({ type: 'REMATCH' })
  expect(playing(host)).toEqual(['Ben', 'Cy', 'Ana'])
  await finish(host)

  await host.room.command({ type: 'CHOOSE_GAME', game: 'tally' })
  await host.room.send({ type: 'SET_CONFIG', data: { goal: 1 } })
  await host.room.send({ type: 'START_GAME' })
  await host.room.send({ type: 'ADD', playerId: host.id })
  await expect
    .poll(() => host.room.info.players.map(({ wins, played }) => [wins, played]))
    .toEqual([
      [2, 3],
      [0, 3],
      [1, 3],
    ])
  await host.room.command({ type: 'CHOOSE_GAME', game: 'matching' })
  expect(host.room.session).toMatchObject({ game: 'matching', phase: 'setup', config: { pairs: 12 } })
})

test('those beyond the capacity queue, and get their turn in the next round', async () => {
  const host = await (await testArcade()).host(['Ana', 'Ben', 'Cy', 'Di', 'Ed'])
  expect([at(host, 'seat'), at(host, 'queue')]).toEqual([['Ana', 'Ben', 'Cy', 'Di'], ['Ed']])
  expect(await host.room.command({ type: 'ADD_BOT', level: 'easy' })).toMatchObject({ code: 'limit-reached' })
  await host.room.send({ type: 'START_GAME' })
  await finish(host)
  await expect.poll(() => [at(host, 'seat'), at(host, 'queue')]).toEqual([['Ben', 'Cy', 'Di', 'Ed'], ['Ana']])
})

test('seats can be reordered, swapped with a watcher, given to a bot and marked ready', async () => {
  const arcade = await testArcade()
  const host = await arcade.host(['Ana', 'Ben'])
  const cy = await arcade.join(host.code, 'Cy')
  await cy.room.command({ type: 'WATCH', playerId: cy.id })
  await host.room.command({ type: 'SWAP', playerId: host.ids[0]!, withPlayerId: host.ids[1]! })
  await host.room.command({ type: 'SWAP', playerId: host.id, withPlayerId: cy.id })
  await host.room.command({ type: 'ADD_BOT', level: 'hard' })
  await cy.room.command({ type: 'SET_READY', playerId: cy.id, ready: true })
  expect(cy.room.info.players.map(({ name, place, ready }) => [name, place, ready])).toEqual([
    ['Ben', 'seat', false],
    ['Cy', 'seat', true],
    ['Ace Bot', 'seat', true],
    ['Ana', 'watch', false],
  ])
  expect(new Set(cy.room.info.players.map(({ color }) => color)).size).toBe(4)
})

test('a late joiner watches until the next round, unless the game lets them in at once', async () => {
  const arcade = await testArcade({ games: { tally: tallyGame() } })
  for (const [game, expected] of [
    ['matching', ['Ana']],
    ['tally', ['Ana', 'Ben']],
  ] as const) {
    const host = await arcade.host(['Ana'], { game })
    await host.room.send({ type: 'START_GAME' })
    await arcade.join(host.code, 'Ben')
    await host.room.send({ type: 'PAUSE_GAME' })
    expect(playing(host)).toEqual(expected)
    expect(at(host, 'seat')).toEqual(['Ana', 'Ben'])
  }
})

test('going back to setup pauses the game, and only a real change of settings ends it', async () => {
  const { room, id } = await (await testArcade()).host(['Ana'])
  await room.send({ type: 'START_GAME' })
  await room.send({ type: 'FLIP_CARD', playerId: id, data: { index: 2 } })
  await room.send({ type: 'GO_TO_SETUP' })
  await room.send({ type: 'SET_CONFIG', data: { pairs: 6 } })
  expect(room.session).toMatchObject({ phase: 'setup', paused: true, state: null, running: false })
  await room.send({ type: 'RESUME_GAME' })
  expect(room.session).toMatchObject({ phase: 'playing', state: { flipped: [2] } })
  await room.send({ type: 'GO_TO_SETUP' })
  await room.send({ type: 'SET_CONFIG', data: { pairs: 8 } })
  expect(await room.send({ type: 'RESUME_GAME' })).toMatchObject({ code: 'wrong-phase' })
})

test('a player who drops is shown as away, a bot can stand in, and they get the seat back', async () => {
  const skip = timeMachine()
  const arcade = await testArcade()
  const ana = await arcade.host(['Ana'])
  const ben = await arcade.join(ana.code, 'Ben')
  await ana.room.send({ type: 'SET_CONFIG', data: { turnTimer: 300 } })
  await ana.room.send({ type: 'START_GAME' })
  expect(await ben.room.send({ type: 'SKIP_TURN', playerId: ana.id })).toMatchObject({
    message: expect.stringMatching(/Give Ana \d+ more/),
  })

  ana.room.close()
  await expect.poll(async () => (await arcade.services.rooms.open.open(ana.code))!.visitors.size).toBe(1)
  skip(5000)
  await expect.poll(() => ben.room.session.seats[0]?.status).toBe('away')
  expect(ben.room.info.players[0]?.away).toBe(true)
  await ben.room.send({ type: 'STAND_IN', playerId: ana.id })
  await expect.poll(() => (ben.room.session.state as { flipped: number[] }).flipped.length).toBeGreaterThan(0)

  const back = await ana.me.join(ana.code)
  await expect
    .poll(() => back.session.seats[0])
    .toMatchObject({ status: 'here', standIn: false, owner: back.viewerId })
})
