import { expect, test } from 'vitest'
import { testArcade } from '../testing/test-arcade'

test("one player's extra time slows the game's clock for all, and nobody is told whose it is", async () => {
  const arcade = await testArcade()
  const ana = await arcade.host(['Ana'])
  const ben = await arcade.join(ana.code, 'Ben')
  await ana.room.send({ type: 'START_GAME' })
  expect(ana.room.session.rate).toBeUndefined()

  await ben.me.updatePlayer(ben.id, { needs: ['extra-time', 'extra-time', 'read-aloud'] })
  expect((await ben.me.players())[0]?.needs).toEqual(['read-aloud', 'extra-time'])
  await ana.room.send({ type: 'GO_TO_SETUP' })
  await ana.room.send({ type: 'START_GAME' })
  expect(ana.room.session.rate).toBe(2 / 3)
  expect(JSON.stringify([ana.room.session, ana.room.info])).not.toMatch(/extra|needs/i)

  // Each reading of the real time brackets the game's, so this holds however slow the machine is.
  const { runner } = arcade.services.rooms.open.peek(ana.code)!.session
  const [before, from] = [performance.now(), runner.now()]
  await expect.poll(() => runner.now() - from).toBeGreaterThan(200)
  expect(performance.now() - before).toBeGreaterThan(298)
})
