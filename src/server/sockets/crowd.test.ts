import { expect, test, vi } from 'vitest'
import type { RoundsView } from '@/lib/arcade/rounds/view'
import { testArcade, type TestArcade } from '../testing/test-arcade'

/** Everybody answers at once, twice with one id and once with another. Returns the bytes sent up to the next question. */
async function trafficOfAQuestion(arcade: TestArcade, count: number) {
  const teacher = await arcade.host([], { game: 'quiz', kind: 'class' })
  const pupils = []
  // The clients share this process with the server, and all at once they would run out of patience on a slow machine.
  while (pupils.length < count)
    pupils.push(
      ...(await Promise.all([0, 1, 2, 3].map((at) => arcade.join(teacher.code, `P${pupils.length + at}`)))),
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

test('in a burst each mover is answered at once, and everybody else hears of it all after a wait', async () => {
  const arcade = await testArcade()
  const teacher = await arcade.host([], { game: 'quiz', kind: 'class' })
  const pupils = await Promise.all(Array.from({ length: 12 }, (_, at) => arcade.join(teacher.code, `P${at}`)))
  await teacher.room.send({ type: 'SET_CONFIG', data: { timer: 'off' } })
  await teacher.room.send({ type: 'START_GAME' })
  const watcher = await teacher.me.join(teacher.code, { screen: true })
  const spectator = await (await arcade.guest()).join(teacher.code)
  const countOn = ({ session }) => (session.state as RoundsView).answerCount
  await expect.poll(() => pupils.every(({ room }) => room.session.state)).toBe(true)

  const realTimeout = setTimeout
  const waits = vi.spyOn(globalThis, 'setTimeout')
  const held: (() => void)[] = []
  waits.mockImplementation((act, ms) =>
    ms === 100 ? (held.push(act), { unref() {} }) : realTimeout(act, ms),
  )
  for (const { room, id } of pupils.slice(1)) {
    await room.send({ type: 'ANSWER', data: { at: 0, given: [0] } })
    expect((room.session.state as RoundsView).mine[id].hasAnswered).toBe(true)
  }
  waits.mockRestore()
  expect([teacher.room, watcher, spectator].map(countOn)).toEqual([0, 0, 0])
  for (const act of held) act()
  await expect.poll(() => [teacher.room, watcher, spectator].map(countOn)).toEqual([11, 11, 11])
})
