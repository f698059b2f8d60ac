import { describe, expect, test } from 'vitest'
import { validators } from '@/arcade-games/validators'
import { Random } from '../game/random'
import { Simulation } from '../simulation/simulation'
import { classReportOf } from './review'
import { balancedTeams } from './teams'

const { 'tug-of-war': tug, huddle, 'market-day': market, 'lantern-keep': keep } = validators
const SEVENS = { kind: 'topic', topic: 'times-tables', level: 1, tables: [7] }
const pupils = (count) => Array.from({ length: count }, (_, at) => `p${at}`)

function playing(rules, players, config = {}) {
  const game = new Simulation(rules, { players, config: { source: SEVENS, ...config } })
  while (game.state.phase !== 'play') game.next()
  return game
}

/** The pupil works the sum out from their own view. */
function answer(game, playerId, isRight) {
  const { at, question } = game.view(playerId)
  const [a, b] = question.prompt.split(' × ')
  const given = [question.choices.findIndex(({ text }) => (Number(text) === a * b) === isRight)]
  return game.send({ type: 'ANSWER', playerId, data: { at, given } })
}

const waitOf = (game, playerId) => game.view(playerId).last.miss.opensAt - game.now

test.each([
  [['Ana', 'Ben'], 20_000],
  [['Ana'], 9000],
])('%j get an introduction of %i ms, and then a countdown', (players, ms) => {
  const game = new Simulation(market, { players })
  game.wait(ms - 1)
  expect(game.view('Ana')).toMatchObject({ phase: 'intro', question: null })
  game.wait(1)
  expect(game.view('Ana')).toMatchObject({ phase: 'countdown', question: null })
  game.wait(3000)
  expect(game.view('Ana')).toMatchObject({ phase: 'play', until: ms + 3000 + 7 * 60_000 })
})

test('only the host skips the introduction, and a second press skips nothing more', () => {
  const game = new Simulation(market, { players: ['Ana'] })
  expect(game.send({ type: 'GO_ON', playerId: 'Ana' }).ok).toBe(false)
  expect([game.send({ type: 'GO_ON' }).ok, game.send({ type: 'GO_ON' }).ok]).toEqual([true, false])
  expect(game.state.phase).toBe('countdown')
})

test('a miss shows its answer, holds the next question back, and comes round again off the record', () => {
  const game = playing(market, ['Ana', 'Ben'])
  const { prompt } = game.view('Ana').question
  game.wait(4000)
  answer(game, 'Ana', false)
  expect(game.view('Ana').last.miss).toMatchObject({
    question: { prompt },
    solution: { right: [expect.any(Number)] },
  })
  expect(answer(game, 'Ana', true)).toMatchObject({ code: 'ignored' })
  game.wait(3000)
  for (let count = 0; count < 3; count++) answer(game, 'Ana', true)
  expect(game.view('Ana').question.prompt).toBe(prompt)
  answer(game, 'Ana', true)
  expect(market.validator.answersOf(game.state, 'Ana')).toMatchObject([
    { isRight: false, ms: 4000, question: { prompt } },
    ...Array(3).fill({ isRight: true }),
  ])
})

test.each([
  [100, [3, 7, 16, 20, 20]],
  [4000, [3, 5, 7, 7, 7]],
])('misses after %i ms of thought cost %j seconds', (ms, costs) => {
  const game = playing(market, ['Ana', 'Ben'])
  const waits = costs.map((seconds) => {
    game.wait(ms)
    answer(game, 'Ana', false)
    const wait = waitOf(game, 'Ana')
    game.wait(1000 * seconds)
    return wait / 1000
  })
  expect(waits).toEqual(costs)
})

describe.each(Object.entries({ tug, market, keep }))('%s', (_, rules) => {
  test('a double tap and an answer after the end change nothing', () => {
    const game = playing(rules, ['Ana', 'Ben'])
    answer(game, 'Ana', true)
    const { data } = game.log.at(-1)
    const before = game.state
    expect(game.send({ type: 'ANSWER', playerId: 'Ana', data }).ok).toBe(false)
    expect(game.state).toBe(before)
    game.send({ type: 'FINISH' })
    expect(game.send({ type: 'ANSWER', playerId: 'Ben', data }).ok).toBe(false)
  })

  test('nobody has lost, even when the leader has walked out', () => {
    const game = playing(rules, pupils(4))
    for (const playerId of ['p0', 'p0', 'p1']) answer(game, playerId, true)
    game.setStatus('p0', 'left')
    game.send({ type: 'FINISH' })
    expect(game.result.players.map(({ outcome }) => outcome)).not.toContain('lost')
    expect(game.result.unrated).toBe(true)
  })

  test('in a crowd an answer changes one view at once, and the picture half a second later', () => {
    const game = playing(rules, pupils(30))
    game.wait(100)
    const views = () => [game.view(), game.view('p1')]
    const [before, own] = [views(), game.view('p0').own]
    answer(game, 'p0', true)
    expect(views()).toEqual(before)
    expect(game.view('p0').own).not.toEqual(own)
    game.wait(499)
    expect(views()).toEqual(before)
    game.wait(1)
    // A spark shows only once it is built with.
    if (rules !== keep) expect(game.view()).not.toEqual(before[0])
  })
})

describe.each(Object.entries({ tug, huddle, market, keep }))('%s', (_, rules) => {
  const drawFrom = (items) =>
    rules.supplier.draw({
      config: { ...rules.validator.defaultConfig, source: { kind: 'deck', id: 'd' } },
      decks: { d: { title: 'Tiny', items } },
      random: new Random('deck'),
      notes: [],
    })
  const item = (at) => ({
    kind: 'choice',
    prompt: `Q${at}`,
    answers: ['a'],
    wrong: ['b', 'c', 'd'],
    seconds: null,
    picture: null,
  })

  test('a deck of three questions is too small, and one of four is enough', () => {
    expect(drawFrom([1, 2, 3].map(item)).message).toMatch(/"Tiny" has only 3 questions.*at least 4/)
    expect(drawFrom([1, 2, 3, 4].map(item)).pool.questions).toHaveLength(4)
  })

  test("a pupil's view is no larger among 200 than among 20", () => {
    const [small, large] = [20, 200].map(
      (count) => JSON.stringify(playing(rules, pupils(count)).view('p7')).length,
    )
    expect(large).toBeLessThan(1.2 * small)
  })

  test('a latecomer gets a question', () => {
    const game = playing(rules, ['Ana', 'Ben'])
    game.apply({ kind: 'seats', seats: [{ ...game.session.play.seats[0], playerId: 'Cy', owner: 'Cy' }] })
    expect(game.view('Cy').question.prompt).toMatch(/×/)
  })
})

test('a pupil who has fewer choices is offered two, of which one is right', () => {
  const { state, session } = playing(market, ['Ana'])
  const viewer = { playerIds: ['Ana'], isHost: false, hasFewerChoices: true }
  const { prompt, choices, ruledOut } = market.validator.view(state, viewer, session.play).question
  const [a, b] = prompt.split(' × ')
  const offered = choices.filter((_, at) => !ruledOut.includes(at)).map(({ text }) => Number(text))
  expect([offered.length, offered.includes(a * b)]).toEqual([2, true])
})

test('the host adds a minute at a time, up to half an hour', () => {
  const game = playing(market, ['Ana'], { minutes: 20 })
  const taken = Array.from({ length: 11 }, () => game.send({ type: 'ADD_TIME' }).ok)
  expect(taken).toEqual([...Array(10).fill(true), false])
  game.wait(30 * 60_000 - 1)
  expect(game.result).toBeNull()
  game.wait(1)
  expect(game.result.unrated).toBe(true)
})

test('an undo never takes back an answer', () => {
  const game = playing(market, ['Ana', 'Ben'])
  game.send({ type: 'ADD_TIME' })
  answer(game, 'Ana', false)
  for (const own of [true, false])
    expect(game.send({ type: 'UNDO', data: { own } }).message).toMatch(/cannot be undone/)
})

test('the report has each pupil and each question, the most missed first, and a pupil is sent only their own misses', () => {
  const game = playing(market, ['Ana', 'Ben', { name: 'Bot', bot: 'hard' }])
  answer(game, 'Ana', true)
  const { prompt } = game.view('Ana').question
  answer(game, 'Ana', false)
  answer(game, 'Ben', true)
  game.send({ type: 'FINISH' })
  const { seats } = game.session.play
  const { review } = market.validator.view(game.state, { playerIds: [], isHost: true }, { seats })
  const report = classReportOf(review, seats, game.result)
  expect(report.pupils).toMatchObject([
    { seat: { name: 'Ana' }, right: 1, asked: 2, note: null },
    { seat: { name: 'Ben' }, right: 1, asked: 1, note: null },
  ])
  expect(report.questions[0]).toMatchObject({ question: { prompt }, commonMistake: { count: 1 } })
  expect(game.view('Ben').review).toEqual({
    questions: [],
    papers: { Ben: { right: 1, asked: 1, marks: [] } },
  })
  expect(game.view().review).toEqual({ questions: [], papers: {} })
})

test('the pace of a game is kept for the next, averaged with the one before', () => {
  const game = playing(market, ['Ana', 'Ben'])
  for (let count = 0; count < 6; count++) answer(game, 'Ana', true)
  game.wait(60_000)
  game.send({ type: 'FINISH' })
  const notes = (earlier, playerId) => market.supplier.takeNotes(earlier, { state: game.state, playerId })
  expect([notes(null, 'Ana'), notes({ pace: 2 }, 'Ana'), notes({ pace: 2 }, 'Ben')]).toEqual([
    { pace: 6 },
    { pace: 4 },
    { pace: 2 },
  ])
})

test('teams are dealt to and fro', () => {
  expect(balancedTeams([...'abcdefg'], 3).map((team) => team.join(''))).toEqual(['afg', 'be', 'cd'])
})
