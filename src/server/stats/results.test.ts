import { expect, test } from 'vitest'
import { rankPlayers } from '@/lib/arcade/game/result'
import { playground } from '../breaks/testing/playground'
import { testArcade, type Seated } from '../testing/test-arcade'
import { animalDeck, answerAll } from '../work/testing/week'
import { playInRoom, savedGame, scriptedGames, soloWin } from './testing/scripted-game'

const lastGameOf = async ({ me, id }: Pick<Seated, 'me' | 'id'>) => (await me.records(id)).recent[0]

test.each(['family', 'class'] as const)('a result knows that it was played in a %s room', async (kind) => {
  const ana = await (await testArcade({ games: scriptedGames })).host(['Ana'], { game: 'scripted', kind })
  await ana.room.command({ type: 'ADD_BOT', level: 'easy' })
  await playInRoom(ana, soloWin(ana.id))
  expect(await lastGameOf(ana)).toMatchObject({
    playedIn: kind,
    ending: 'rules',
    playerCount: 2,
    botCount: 1,
  })
})

test('a result knows that it was played on one screen, or in a break', async () => {
  const me = await (await testArcade({ games: scriptedGames })).guest()
  const { id } = await me.addPlayer({ name: 'Ana' })
  await me.uploadGame(savedGame(soloWin(id)))
  expect(await lastGameOf({ me, id })).toMatchObject({ playedIn: 'hot-seat', botCount: 0 })

  const ben = await (await playground()).onBreak('Ben')
  await (await ben.play('tally')).send({ type: 'ADD', data: { amount: 9 } })
  expect(await lastGameOf(ben)).toMatchObject({ playedIn: 'break' })
})

test.each([
  ['resignation', ['Ben']],
  ['abandoned', []],
])('a result knows that it ended as %s', async (ending, rivals) => {
  const arcade = await testArcade({ games: scriptedGames })
  const ana = await arcade.host(['Ana'], { game: 'scripted' })
  await arcade.join(ana.code, ...rivals)
  await ana.room.send({ type: 'START_GAME' })
  await ana.room.send({ type: 'RESIGN' })
  expect(await lastGameOf(ana)).toMatchObject({ ending })
})

test.each([
  ['class', ['Ben', 'Cy'], 'played'],
  ['class', ['Ben'], 'lost'],
  ['family', ['Ben', 'Cy'], 'lost'],
] as const)('in a %s room with %j, not coming first is recorded as %s', async (kind, names, outcome) => {
  const arcade = await testArcade({ games: scriptedGames })
  const ana = await arcade.host(['Ana'], { game: 'scripted', kind })
  const others = await arcade.join(ana.code, ...names)
  const rows = [ana.id, ...others.ids].map((playerId, place) => ({ playerId, score: -place }))
  await playInRoom(ana, { players: rankPlayers(rows) })
  expect(await lastGameOf(others)).toMatchObject({ outcome })
})

test('nobody loses a quiz, and its winner still wins', async () => {
  const arcade = await testArcade()
  const ana = await arcade.host(['Ana'], { game: 'quiz' })
  const ben = await arcade.join(ana.code, 'Ben')
  const { id: deck } = await animalDeck(ana.me)
  await ana.room.send({ type: 'SET_CONFIG', data: { deck, questions: 1 } })
  await ana.room.send({ type: 'START_GAME' })
  await ben.room.send({ type: 'ANSWER', playerId: ben.id, data: { at: 0, given: 'no' } })
  await answerAll(ana.room, ['perro'])
  expect(await Promise.all([ana, ben].map(({ me, id }) => me.records(id)))).toMatchObject([
    { played: 1, won: 1 },
    { played: 1, lost: 0, recent: [{ outcome: 'played' }] },
  ])
})
