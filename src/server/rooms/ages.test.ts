import { expect, test } from 'vitest'
import { testArcade } from '../testing/test-arcade'

test('settings follow the age of those who are seated, until somebody picks their own', async () => {
  const arcade = await testArcade()
  const { me, room, id } = await arcade.host(['Ana'], { game: 'quiz' })
  const topic = () => room.session.config.source?.topic
  await me.updatePlayer(id, { age: 5 })
  await expect.poll(topic).toBe('counting')
  await me.updatePlayer(id, { age: null })
  await expect.poll(topic).toBeUndefined()

  await me.updatePlayer(id, { age: 5 })
  await expect.poll(topic).toBe('counting')
  await room.send({ type: 'SET_CONFIG', data: { source: null, questions: 100, timer: 'deck' } })
  await arcade.restart()
  const again = await me.join(room.code)
  await me.updatePlayer(id, { name: 'Anna' })
  await expect.poll(() => again.info.players[0].name).toBe('Anna')
  await again.send({ type: 'START_GAME' })
  expect(again.session.config.source).toBeNull()
})
