import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { manifest } from '@/arcade-games/quiz/Validator'
import { Simulation, type SimulationOptions } from '../simulation/simulation'
import { defineRounds } from './define-rounds'
import { isRight } from '@/lib/questions/marking'
import { questionSchema, type Given, type NewQuestion } from '@/lib/questions/question'
import { pupilTable, questionTable, reportOf } from './report'
import type { Pace } from './state'

const [RIGHT, WRONG] = [[0], [1]]
const choice = (prompt: string): NewQuestion => ({
  prompt,
  choices: ['a', 'b', 'c', 'd'].map((text) => ({ text })),
  right: RIGHT,
})

function start(
  players: SimulationOptions<object>['players'],
  pace: Partial<Pace> = {},
  questions = ['1', '2', '3'].map(choice),
) {
  const validator = defineRounds({
    version: 1,
    config: z.object({}),
    pace: () => ({ seconds: 15, revealMs: 3000, ...pace }),
  })
  const game = new Simulation({ manifest, validator }, { players, material: { title: 'Test', questions } })
  const send = (type: string, playerId?: string, data = {}) =>
    game.send({ type, playerId, data: { at: game.state.at, ...data } })
  const answer = (playerId: string, given: Given) => send('ANSWER', playerId, { given })
  const scores = () => game.session.play!.seats.map(({ playerId }) => game.state.sheets[playerId]!.score)
  return { game, send, answer, scores }
}

test('three rounds of three players close when the last has answered, or on the deadline', () => {
  const { game, answer, scores } = start(['Ann', 'Ben', 'Cy'])
  const rounds: [string, Given, number][][] = [
    [
      ['Ann', RIGHT, 2000],
      ['Cy', WRONG, 4000],
      ['Ben', RIGHT, 9000],
    ],
    [
      ['Ann', WRONG, 1000],
      ['Ben', RIGHT, 14_999],
      ['Cy', RIGHT, 15_000],
    ],
    [
      ['Ann', RIGHT, 3000],
      ['Ben', WRONG, 5000],
      ['Cy', RIGHT, 6000],
    ],
  ]
  const seen = rounds.map((round) => {
    const opened = game.now
    const taken = round.map(
      ([name, given, time]) => (game.wait(opened + time - game.now), answer(name, given).ok),
    )
    const row = { taken, phase: game.state.phase, scores: scores() }
    game.wait(3000)
    return row
  })
  expect(seen).toEqual([
    { taken: [true, true, true], phase: 'reveal', scores: [1, 1, 0] },
    { taken: [true, true, false], phase: 'reveal', scores: [1, 2, 0] },
    { taken: [true, true, true], phase: 'reveal', scores: [2, 2, 1] },
  ])
  expect(game.result).toMatchObject({
    duration: 39_000,
    players: [{ rank: 1 }, { rank: 1 }, { rank: 3, playerId: 'Cy' }],
  })
})

test.each<[string, string, boolean, boolean]>([
  ['Paris', '  pARIS ', true, true],
  ['ice cream', 'icecream', true, true],
  ["don't", 'don’t', true, true],
  ['café', 'cafe\u0301', true, true],
  ['café', 'cafe', false, true],
  ['-5', '−5', true, true],
  ['-5', '5', false, false],
  ['1.5', '15', false, false],
  ['1 1/2', '11/2', false, false],
  ['≠', '=', false, false],
  ['か', 'が', false, false],
  ['2²', '22', false, false],
])(
  'for %s, typing "%s" is right: %s, and with accents forgiven: %s',
  (accepted, typed, strictly, forgivingly) => {
    const question = questionSchema.parse({ kind: 'typed', prompt: '', accepted: [accepted] })
    expect([isRight(question, typed, false), isRight(question, typed, true)]).toEqual([strictly, forgivingly])
  },
)

test.each<['one' | 'all', number[], boolean]>([
  ['one', [0], true],
  ['one', [2], true],
  ['one', [1], false],
  ['all', [2, 0], true],
  ['all', [0], false],
  ['all', [0, 0], false],
  ['all', [0, 1, 2], false],
])('with two right choices, "%s" takes %j as %s', (kind, given, right) => {
  const { answer, scores } = start(['Ann'], {}, [{ ...choice('Q'), kind, right: [0, 2] }])
  answer('Ann', given)
  expect(scores()).toEqual([Number(right)])
})

test('an answer is refused if it is a second one, for another question, or no choice', () => {
  const { game, send, answer } = start(['Ann', 'Ben'])
  const refused = [
    answer('Ann', [4]),
    answer('Ann', []),
    answer('Ann', [0, 1]),
    answer('Ann', 'a'),
    send('ANSWER', 'Ann', { at: 1, given: RIGHT }),
  ]
  expect(refused.map(({ ok }) => ok)).toEqual([false, false, false, false, false])
  expect([answer('Ann', WRONG).ok, answer('Ann', RIGHT).ok]).toEqual([true, false])
  expect(game.view('Ann').mine.Ann).toMatchObject({ given: WRONG, mark: null, score: 0 })
})

test('speed earns from 1,000 points down to 500', () => {
  const { game, answer, scores } = start(['Ann', 'Ben', 'Cy'], { rewardsSpeed: true })
  answer('Ann', RIGHT)
  game.wait(7500)
  answer('Ben', RIGHT)
  answer('Cy', WRONG)
  expect(scores()).toEqual([1000, 750, 0])
})

test('with no timer, the host closes a question and goes on, and a double tap skips nothing', () => {
  const { game, send, answer } = start(['Ann', 'Ben'], { seconds: null, revealMs: null })
  answer('Ann', RIGHT)
  game.wait(3_600_000)
  expect(game.state.phase).toBe('question')
  send('REVEAL')
  game.wait(3_600_000)
  expect([game.state.phase, send('NEXT', 'Ann').ok]).toEqual(['reveal', false])
  send('GO_ON')
  expect([send('GO_ON', undefined, { at: 0 }).ok, game.state.at]).toEqual([false, 1])
  send('REVEAL')
  send('FINISH')
  expect(game.result?.players[0]).toMatchObject({ playerId: 'Ann', accuracy: 50 })
})

test('a player who is away is waited for and then excused, and a latecomer is marked from where they came in', () => {
  const { game, answer } = start(['Ann', 'Ben'])
  answer('Ann', WRONG)
  game.setStatus('Ben', 'away')
  expect(game.state.phase).toBe('question')
  game.wait(15_000)
  game.apply({ kind: 'seats', seats: [{ ...game.session.play!.seats[0]!, playerId: 'Cy', owner: 'Cy' }] })
  for (let round = 0; round < 2; round++) {
    game.wait(3000)
    for (const name of ['Ann', 'Cy']) answer(name, RIGHT)
    while (game.state.phase === 'question') game.next()
  }
  game.wait(3000)
  expect(game.result?.players.map(({ playerId, accuracy }) => [playerId, accuracy])).toEqual([
    ['Ann', 67],
    ['Cy', 100],
    ['Ben', null],
  ])
})

test('a missed question comes back once at the end, for no points', () => {
  const { game, send, answer } = start(['Ann'], { asksMissesAgain: true, seconds: null })
  const asked = [WRONG, RIGHT, WRONG, RIGHT, WRONG].map((given) => {
    const { prompt } = game.view('Ann').question
    answer('Ann', given)
    send('NEXT', 'Ann')
    return prompt
  })
  expect(asked).toEqual(['1', '2', '3', '1', '3'])
  expect(game.result).toMatchObject({ headline: '1 / 3', players: [{ outcome: 'played', score: 1 }] })
})

test('a team scores the mean of its members', () => {
  const names = ['Ann', 'Ben', 'Cy']
  const { game, answer } = start(names, { teams: 2 }, [choice('Q')])
  const [pair, alone] = [0, 1].map((team) => names.filter((name) => game.state.sheets[name]!.team === team))
  for (const name of names) answer(name, name === pair![0] ? WRONG : RIGHT)
  game.wait(3000)
  expect(game.view().reveal?.teams).toEqual([
    { team: 1, score: 1, rank: 1 },
    { team: 0, score: 0.5, rank: 2 },
  ])
  expect(game.result?.headline).toBe('The Whales win!')
  expect(
    game.result?.players.filter(({ outcome }) => outcome === 'won').map(({ playerId }) => playerId),
  ).toEqual(alone)
})

test('if all score nothing, nobody wins', () => {
  const { game } = start(['Ann', 'Ben'])
  game.wait(60_000)
  expect(game.result?.players.map(({ outcome }) => outcome)).toEqual(['played', 'played'])
})

describe('what a class is shown', () => {
  test('is how the answers fell and the top few, never who is last', () => {
    const { game, answer } = start(['Ann', 'Ben', 'Cy'], { rewardsSpeed: true })
    for (const name of ['Ann', 'Ben', 'Cy']) void (answer(name, RIGHT), game.wait(100))
    expect(game.view().reveal).toMatchObject({
      counts: [3, 0, 0, 0],
      leaders: [{ playerId: 'Ann' }, { playerId: 'Ben' }],
    })
    expect(JSON.stringify([game.view(), game.view('Ann')])).not.toContain('Cy')
  })

  test('is never what somebody typed', () => {
    const { game, answer } = start(['Ann', 'Ben'], { showsEveryPick: true }, [
      { kind: 'typed', prompt: 'Q', accepted: ['a'] },
    ])
    answer('Ann', 'a rude word')
    answer('Ben', 'a')
    game.wait(3000)
    expect([undefined, 'Ben', 'Ann'].map((name) => JSON.stringify(game.view(name)).includes('rude'))).toEqual(
      [false, false, true],
    )
  })
})

test('the report has a row for each pupil and for each question, without the bots', () => {
  const { game, answer } = start(['Ben', 'Ann', { name: 'Bot', bot: 'hard' }], {}, ['1', '2'].map(choice))
  answer('Ann', RIGHT)
  answer('Ben', [2])
  game.wait(60_000)
  const report = reportOf(
    { questions: game.state.questions, sheets: game.state.sheets },
    game.session.play!.seats,
  )
  expect(pupilTable(report).slice(1)).toEqual([
    ['Ann', null, 1, 1, 2, 50, 'a', 1, null, 0],
    ['Ben', null, 0, 0, 2, 0, 'c', 0, null, 0],
  ])
  expect(questionTable(report).slice(1)).toEqual([
    [1, '1', 'a', 1, 2, 50, 'c', 1],
    [2, '2', 'a', 0, 2, 0, null, null],
  ])
})

describe('a lesson as it really goes', () => {
  const SIX = ['1', '2', '3', '4', '5', '6'].map(choice)
  const led = (players: string[], pace: Partial<Pace> = {}, questions = SIX) => {
    const table = start(players, { seconds: 60, revealMs: null, ...pace }, questions)
    const { game, send, answer } = table
    const seat = (playerId: string, fields: object) =>
      game.apply({
        kind: 'seats',
        seats: [
          {
            ...game.session.play!.seats[0]!,
            playerId,
            name: playerId,
            owner: playerId,
            status: 'here',
            ...fields,
          },
        ],
      })
    /** All who are there answer the rest, rightly unless `errs`. */
    const playOn = (errs = (_playerId: string, _at: number) => false, until = Infinity) => {
      while (!game.result && game.state.at < until) {
        for (const playerId of game.turn) answer(playerId, errs(playerId, game.state.at) ? WRONG : RIGHT)
        send('GO_ON')
      }
    }
    const team = (number: number) =>
      Object.keys(game.state.sheets).filter((id) => game.state.sheets[id]!.team === number)
    const report = () =>
      reportOf(
        { questions: game.state.questions, sheets: game.state.sheets },
        game.session.play!.seats,
        game.result,
      )
    const rowOf = (id: string) => game.result?.players.find(({ playerId }) => playerId === id)
    return { ...table, seat, playOn, team, report, rowOf }
  }

  test('a team is not dragged down by a pupil who was removed', () => {
    const { game, seat, playOn, team, rowOf } = led(['A', 'B', 'C', 'D', 'E'], { teams: 2 })
    const [[removed, fox], [whale]] = [team(0), team(1)]
    playOn((playerId) => playerId === removed, 1)
    seat(removed!, { status: 'left', wasRemoved: true })
    playOn((playerId, at) => playerId === whale && at === 3)
    expect(game.state.tally?.teams).toEqual([
      { team: 0, score: 6, rank: 1 },
      { team: 1, score: 5.5, rank: 2 },
    ])
    expect(game.result?.headline).toBe('The Foxes win!')
    expect([rowOf(fox!)?.outcome, rowOf(removed!)]).toMatchObject([
      'won',
      { outcome: 'played', part: 'removed', rank: 5 },
    ])
  })

  test('teams that were always right tie, whoever came late', () => {
    const { game, seat, playOn, report } = led(['A', 'B', 'C', 'D'], { teams: 2 })
    playOn(undefined, 4)
    seat('Late', {})
    playOn()
    expect(game.result?.players.map(({ outcome }) => outcome)).toEqual(Array(5).fill('drawn'))
    expect(report().pupils.at(-1)).toMatchObject({ right: 2, asked: 2, note: 'Came late' })
  })

  test('a banned pupil leaves the wall at once, and does not win', () => {
    const { game, answer, seat, playOn, rowOf } = led(['A', 'B', 'C'])
    playOn((playerId, at) => playerId === 'C' || (playerId === 'B' && at > 0), 5)
    for (const playerId of game.turn) answer(playerId, WRONG)
    seat('A', { status: 'left', wasRemoved: true })
    expect(game.view().reveal?.leaders.map(({ playerId }) => playerId)).toEqual(['B'])
    playOn()
    expect(['A', 'B', 'C'].map((id) => rowOf(id)?.outcome)).toEqual(['played', 'won', 'lost'])
  })

  test('of twelve who share the lead, the wall does not name five', () => {
    const { game, answer } = led([...'ABCDEFGHIJKLM'])
    for (const playerId of game.turn) answer(playerId, playerId === 'M' ? WRONG : RIGHT)
    expect(game.view().reveal).toMatchObject({ leaders: [], sharingLead: 12 })
  })

  test("a bot's answers are not the pupil's", () => {
    const { game, send, answer, report } = led(['A', 'B'])
    game.setStatus('B', 'away')
    send('STAND_IN', 'B')
    while (!game.result) {
      answer('A', RIGHT)
      game.wait(7000)
      send('GO_ON')
    }
    expect(report().pupils[1]).toMatchObject({ right: 0, asked: 0, note: 'Away for 6' })
    expect(report().questions.map(({ asked }) => asked)).toEqual(Array(6).fill(1))
  })

  test.each([6000, 45_000])('a pupil who is back after %i ms of a minute can still answer', (away) => {
    const { game, answer } = led(['A', 'B', 'Slow'])
    answer('A', RIGHT)
    if (away < 30_000) answer('Slow', RIGHT)
    game.setStatus('B', 'away')
    game.wait(away)
    game.setStatus('B', 'here')
    expect(answer('B', RIGHT)).toMatchObject({ ok: true })
  })

  test('a child who is given their old seat is one pupil, with the answers from both devices', () => {
    const { game, seat, playOn, report } = led(['A', 'Cy'])
    playOn(undefined, 2)
    game.setStatus('Cy', 'away')
    seat('Cy 2', {})
    game.wait(31_000)
    playOn(undefined, 3)
    seat('Cy', { owner: 'Cy 2', continuedAs: 'Cy 2' })
    seat('Cy 2', { owner: null, status: 'left' })
    expect(Object.keys(game.view('Cy').mine)).toEqual(['Cy'])
    playOn()
    expect(report().pupils.map(({ seat, right, asked, note }) => [seat.name, right, asked, note])).toEqual([
      ['A', 6, 6, null],
      ['Cy', 6, 6, null],
    ])
    expect(game.result?.players).toHaveLength(2)
  })

  test('an undo never reopens a question whose answer was shown, and can take back going on', () => {
    const { game, send, answer } = led(['A', 'B'])
    for (const playerId of game.turn) answer(playerId, WRONG)
    expect(send('UNDO')).toMatchObject({ ok: false, message: expect.stringMatching(/has been shown/) })
    send('GO_ON')
    answer('A', RIGHT)
    expect(send('UNDO', undefined, { own: true })).toMatchObject({ ok: true })
    expect(game.state).toMatchObject({ at: 0, phase: 'reveal' })
    send('FINISH')
    expect(game.result).not.toHaveProperty('unrated')
  })

  test.each([
    [{ kind: 'all', right: [0, 2] }, [[0], [2, 0]], 1],
    [{ kind: 'all', right: [0, 2] }, [[0, 2], []], 0],
    [{ kind: 'typed', accepted: ['Rome'] }, ['ro', 'rome '], 1],
  ])('what was ticked or typed counts when the question closes: %j %j', (fields, drafts, score) => {
    const { game, send, scores } = led(['A', 'B'], {}, [{ ...choice('1'), ...fields } as NewQuestion])
    for (const given of drafts) send('DRAFT', 'A', { given })
    expect(JSON.stringify([game.view(), game.view('B')])).not.toContain('draft"')
    game.wait(60_000)
    expect(scores()).toEqual([score, 0])
  })

  test('a game of the first edition is marked as it was', () => {
    const { game, answer } = led(['A', 'B'])
    game.apply({ kind: 'setup' })
    game.apply({ ...game.log[0]!, edition: undefined } as never)
    answer('A', RIGHT)
    game.setStatus('B', 'away')
    expect(game.state).toMatchObject({ phase: 'reveal', sheets: { B: { marks: [null] } } })
    expect(game.state.sheets.B).not.toHaveProperty('excused')
  })
})
