import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { manifest, validator, type Config } from '@/arcade-games/quiz/Validator'
import { LIMITS } from '../protocol/limits'
import { Simulation } from '../simulation/simulation'
import { inWholePoints } from './standings'
import { TEAMS } from './state'

const QUESTION = { prompt: 'Q', choices: [{ text: 'a' }, { text: 'b' }], right: [0] }

/** A player for each of `groups`, named by their place. */
function quiz(groups: (number | undefined)[], config: Partial<Config> = {}) {
  const players = groups.map((team, place) => ({ name: `P${place}`, ...(team !== undefined && { team }) }))
  const material = { title: 'Test', questions: [QUESTION, QUESTION] }
  const game = new Simulation(
    { manifest, validator },
    { players, config: { timer: 10, scoring: 'speed', ...config }, material },
  )
  const send = (type: string, playerId?: string, data = {}) =>
    game.send({ type, playerId, data: { at: game.state.at, ...data } }).ok
  return { game, send, teams: () => players.map(({ name }) => game.state.sheets[name]?.team) }
}
const none = undefined

describe('the countdown', () => {
  test.each([
    [0, 3000],
    [2, 8000],
  ] as const)('with %i teams takes %i ms, and none of the question’s time or points', (teams, lead) => {
    const { game, send } = quiz([none, none], { teams })
    game.wait(200)
    expect([game.view().countIn, send('COUNT_IN', 'P0'), send('COUNT_IN', 'P1')]).toEqual([lead, true, false])
    game.wait(lead - 200)
    send('ANSWER', 'P0', { given: [0] })
    game.wait(9999)
    expect(game.state).toMatchObject({ phase: 'question', answers: { P0: { points: 1000, ms: 0 } } })
    game.wait(1)
    expect([game.state.phase, game.view().countIn]).toEqual(['reveal', undefined])
  })

  test('is not waited for by a script, whose time runs from the start', () => {
    const { game, send } = quiz([none, none, none])
    expect([send('ANSWER', 'P0', { given: [0] }), game.state.deadline]).toEqual([true, 10_000])
    send('COUNT_IN', 'P1')
    game.wait(2000)
    send('ANSWER', 'P2', { given: [0] })
    expect(game.state.answers).toMatchObject({ P0: { points: 1000 }, P2: { points: 900 } })
  })

  test('buys no time later on, or in a test', () => {
    const { game, send } = quiz([none, none])
    game.wait(7000)
    const late = send('COUNT_IN', 'P0')
    send('REVEAL')
    send('GO_ON')
    const inTest = quiz([none], { source: { kind: 'tables-check' } }).send('COUNT_IN', 'P0')
    expect([late, send('COUNT_IN', 'P0'), inTest]).toEqual([false, false, false])
  })
})

test.each([
  ['are kept, however uneven', [0, 0, 0, 11], [0, 0, 0, 11]],
  ['take a pupil in none into the smallest', [none, 2, 2, 7], [7, 2, 2, 7]],
  ['play those in none, where there is one group', [none, 0, 0, none], [1, 0, 0, 1]],
])('the teacher’s groups %s', (_, groups, teams) => {
  expect(quiz(groups, { teams: 'groups' }).teams()).toEqual(teams)
})

test('without groups there are two even teams, and every group has a name of its own', () => {
  expect(quiz([none, none, none, none], { teams: 'groups' }).teams().sort()).toEqual([0, 0, 1, 1])
  expect(new Set(TEAMS.map(({ name }) => name)).size).toBe(LIMITS.groupsPerClass)
})

test.each([
  [false, [6.67, 0.5, 0], [667, 50, 0]],
  [true, [912.4, 912.1, 80.5], [913, 912, 81]],
])('teams’ scores are whole and in the order of their ranks (speed: %s)', (rewardsSpeed, means, shown) => {
  const teams = means.map((score, team) => ({ team, score, rank: team + 1 }))
  expect(inWholePoints(teams, rewardsSpeed).map(({ score }) => score)).toEqual(shown)
})

test('the wall’s leaderboard never has whoever is last, nor more than half of a class', () => {
  const waits = fc.array(fc.option(fc.constantFrom(0, 0, 100)), { minLength: 2, maxLength: 40 })
  fc.assert(
    fc.property(waits, (answers) => {
      const { game, send } = quiz(answers.map(() => none))
      answers.forEach((wait, place) => {
        game.wait(wait ?? 0)
        send('ANSWER', `P${place}`, { given: [wait === null ? 1 : 0] })
      })
      const scores = Object.values(game.state.sheets).map(({ score }) => score)
      const board = game.view().board!
      const isLevel = new Set(scores).size === 1
      expect(board.filter(({ score }) => !isLevel && score === Math.min(...scores))).toEqual([])
      expect(board.length).toBeLessThanOrEqual(Math.max(5, answers.length / 2))
    }),
    { seed: 1, numRuns: 40 },
  )
})
