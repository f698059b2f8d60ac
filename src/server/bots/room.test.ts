import { expect, test, vi } from 'vitest'
import { validator } from '@/arcade-games/automatafl/Validator'
import { testArcade } from '../testing/test-arcade'

test("a room's bot that searches makes its move, and never on the server's own thread", async () => {
  const onThisThread = vi.spyOn(validator, 'bot')
  const { room, id } = await (await testArcade()).host(['Ana'], { game: 'automatafl' })
  await room.command({ type: 'ADD_BOT', level: 'hard' })
  await room.send({ type: 'START_GAME' })
  await expect.poll(() => room.session.turn, { timeout: 20_000 }).toEqual([id])
  expect(room.session.state).toMatchObject({ ready: [room.session.seats[1]?.playerId], entered: [] })
  expect(onThisThread).not.toHaveBeenCalled()
})
