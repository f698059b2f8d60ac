import { expect, test } from 'vitest'
import { Simulation } from 'abacade/sdk/testing'
import * as rules from './Validator'

function lesson(players = ['Ana', 'Ben']) {
  const game = new Simulation(rules, { players })
  const teach = (type: string, data = {}) => game.send({ type, data })
  const work = (playerId: string, value: number, task = game.state.tasksSet) =>
    game.send({ type: 'WORK', playerId, data: { task, value } })
  const touch = (playerId: string, value: number) =>
    game.send({ type: 'MOVE_HANDED_BEADS', playerId, data: { value } })
  return { game, teach, work, touch }
}

test('a lesson starts with nobody there, and outlasts its pupils', () => {
  expect(lesson([]).teach('MOVE_BEADS', { value: 42 }).ok).toBe(true)
  const { game } = lesson(['Ana'])
  game.setStatus('Ana', 'left')
  expect(game.result).toBeNull()
})

test.each(['MOVE_BEADS', 'CLEAR', 'SHOW_SUM', 'GO_TO_STEP', 'HAND_TO', 'SET_TASK', 'REVEAL', 'END_LESSON'])(
  'only the teacher may %s',
  (type) => {
    expect(lesson().game.send({ type, playerId: 'Ana' })).toMatchObject({ code: 'not-allowed' })
  },
)

test('a sum steps forwards and back, and no further than its ends', () => {
  const { game, teach } = lesson()
  teach('SHOW_SUM', { text: '47 + 38' })
  const shown = [3, 4, 5, 6, 7, 8, 6, 0, -1].map(
    (done) => teach('GO_TO_STEP', { done }).ok && game.view('Ana').board.value,
  )
  expect(shown).toEqual([47, 97, 77, 87, 85, false, 87, 0, false])
})

test.each([
  [[5], 1],
  [[3], 0],
  [[7], 2],
  [[7, 17, 12], 4],
  [[7, 13], 5],
])('in 7 + 6, moving the beads to %j makes %i steps done', (values, done) => {
  const { game, teach } = lesson()
  teach('SHOW_SUM', { text: '7 + 6' })
  for (const value of values) teach('MOVE_BEADS', { value })
  expect(game.view().board.sum?.done).toBe(done)
})

test('the abacus widens for a sum, and otherwise takes only what fits', () => {
  const { game, teach, work } = lesson()
  expect(teach('MOVE_BEADS', { value: 1000 }).ok).toBe(false)
  teach('SET_TASK', { text: '999 + 1' })
  expect([work('Ana', 1000).ok, work('Ana', 10_000).ok]).toEqual([true, false])
  expect(game.view('Ana').task?.work).toEqual({ Ana: { value: 1000, isRight: true } })
})

test('only the pupil who was handed the abacus moves it, until it is taken back', () => {
  const { game, teach, touch } = lesson()
  teach('HAND_TO', { pupil: 'Ana' })
  expect([touch('Ana', 4).ok, touch('Ben', 5).ok]).toEqual([true, false])
  teach('HAND_TO', { pupil: null })
  expect(touch('Ana', 6).ok).toBe(false)
  expect(game.view().board.value).toBe(4)
})

test('the abacus comes back from a pupil who is away, and no bot ever plays for them', () => {
  const { game, teach } = lesson()
  teach('HAND_TO', { pupil: 'Ana' })
  game.setStatus('Ana', 'away')
  game.wait(60_000)
  expect(game.state.board.holder).toBeNull()
  teach('SET_TASK', { text: '5' })
  game.wait(600_000)
  expect(game.state.task?.work).toEqual({})
  expect(game.session.play?.seats.filter(({ standIn }) => standIn)).toEqual([])
})

test("a pupil's beads change nothing that a classmate is sent", () => {
  const { game, teach, work } = lesson()
  teach('SET_TASK', { text: '47 + 38' })
  const before = [game.view('Ben'), game.turn]
  work('Ana', 85)
  expect([game.view('Ben'), game.turn]).toEqual(before)
})

test("the wall names nobody, and ticks a sum's answer only once it is shown", () => {
  const { game, teach, work } = lesson()
  teach('SET_TASK', { text: '47 + 38' })
  work('Ana', 85)
  expect(JSON.stringify(game.view())).not.toMatch(/Ana|Ben|true/)
  expect(game.view().task).toMatchObject({ answer: null, wall: { right: 1 } })
  teach('REVEAL')
  expect(game.view().task?.wall?.abacuses).toContainEqual({ value: 85, isRight: true })
  expect(game.view('Ben').task?.answer).toBe(85)
})

test("a pupil's place on the wall changes from task to task", () => {
  const { game, teach, work } = lesson(['Ana', 'Ben', 'Cy', 'Di'])
  const places = Array.from({ length: 30 }, () => {
    teach('SET_TASK', { text: '5' })
    work('Ana', 1)
    return game.view().task?.wall?.abacuses.findIndex(({ value }) => value === 1)
  })
  expect(new Set(places)).toEqual(new Set([0, 1, 2, 3]))
})

test('a task counts once, not after its answer is shown or the next is set, and nobody is ranked', () => {
  const { game, teach, work } = lesson()
  teach('SET_TASK', { text: '5' })
  for (const value of [5, 0, 5]) work('Ben', value)
  teach('SET_TASK', { text: '2 + 3' })
  expect(work('Ana', 5, 1)).toMatchObject({ code: 'ignored' })
  teach('REVEAL')
  work('Ana', 5)
  teach('END_LESSON')
  expect(game.result?.players).toEqual([
    { playerId: 'Ana', score: 0, rank: 1, outcome: 'played' },
    { playerId: 'Ben', score: 1, rank: 1, outcome: 'played' },
  ])
})
