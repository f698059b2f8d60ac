import { expect, test } from 'vitest'
import { playground } from '../breaks/testing/playground'
import { testArcade, type Seated } from '../testing/test-arcade'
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
