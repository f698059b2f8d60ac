import { expect, test } from 'vitest'
import type { RoundsView } from '@/lib/arcade/rounds/view'
import { testArcade, type TestArcade } from '../testing/test-arcade'

/** Everybody answers at once, twice with one id and once with another. Returns the bytes sent up to the next question. */
async function trafficOfAQuestion(arcade: TestArcade, count: number) {
  const teacher = await arcade.host([], { game: 'quiz', kind: 'class' })
  const pupils = await Promise.all(
    Array.from({ length: count }, (_, index) => arcade.join(teacher.code, `P${index}`)),
  )
  const views = () => [teacher, ...pupils].map(({ room }) => room.session.state as RoundsView | null)
  await teacher.room.send({ type: 'SET_CONFIG', data: { timer: 'off' } })
  await teacher.room.send({ type: 'START_GAME' })
  await expect.poll(() => views().every(Boolean)).toBe(true)

  const live = arcade.services.rooms.open.peek(teacher.code)
  const sent = () =>
    [...live!.visitors].reduce((sum, { socket }) => sum + socket.request.socket.bytesWritten, 0)
  const before = sent()
  const answers = await Promise.all(
    pupils.map(({ room }, index) =>
      Promise.all(
        ['first', 'first', 'second'].map((id) =>
          room.send({ type: 'ANSWER', id, data: { at: 0, given: [index % 4] } }),
        ),
      ),
    ),
  )
  expect(answers.map((each) => each.map(({ ok }) => ok))).toEqual(pupils.map(() => [true, true, false]))
  await expect
    .poll(() => views().map((view) => view?.reveal?.counts))
    .toEqual(views().map(() => Array(4).fill(count / 4)))
  await teacher.room.send({ type: 'GO_ON', data: { at: 0 } })
  await expect.poll(() => views().every((view) => view?.at === 1)).toBe(true)
  return sent() - before
}

test('200 answers at once count once each, and cost a player no more traffic than 20 do', async () => {
  const arcade = await testArcade()
  const [few, many] = [await trafficOfAQuestion(arcade, 20), await trafficOfAQuestion(arcade, 200)]
  expect(few / 20).toBeGreaterThan(200)
  expect(many / 200).toBeLessThan(1.5 * (few / 20))
}, 120_000)
