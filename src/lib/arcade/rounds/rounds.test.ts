import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { manifest } from '@/arcade-games/quiz/Validator'
import { Simulation, type SimulationOptions } from '../engine/simulation'
import { defineRounds } from './define-rounds'
import { isRight, questionSchema, type Given, type NewQuestion } from './question'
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

test('a player who is away is not waited for, and a latecomer is marked from where they came in', () => {
  const { game, answer } = start(['Ann', 'Ben'])
  answer('Ann', WRONG)
  game.setStatus('Ben', 'away')
  expect(game.state.phase).toBe('reveal')
  game.apply({ kind: 'seats', seats: [{ ...game.session.play!.seats[0]!, playerId: 'Cy', owner: 'Cy' }] })
  for (let round = 0; round < 2; round++) {
    game.wait(3000)
    for (const name of ['Ann', 'Cy']) answer(name, RIGHT)
  }
  game.wait(3000)
  expect(game.result?.players.map(({ playerId, accuracy }) => [playerId, accuracy])).toEqual([
    ['Ann', 67],
    ['Cy', 100],
    ['Ben', 0],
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
