import { describe, expect, test } from 'vitest'
import { Simulation } from '@/lib/arcade/simulation/simulation'
import { TOPICS } from '@/lib/questions/topics/registry'
import { validators } from './validators'

const { matching, 'complement-race': race, quiz } = validators
const SEVENS = { kind: 'topic', topic: 'times-tables', level: 1, tables: [7] }
const SOURCES = [
  ...[...TOPICS.keys()]
    .filter((topic) => topic !== 'spelling')
    .map((topic) => ({ kind: 'topic', topic, level: 2 })),
  { kind: 'words', learning: 'de' },
  { kind: 'words', pack: 'pictures' },
  { kind: 'mix', sources: [SEVENS, { kind: 'words' }] },
]

test.each(Object.entries(validators))(
  'the settings that %s has for each age are its own',
  (_, { manifest, validator }) => {
    expect(manifest.ages[0]).toBeLessThan(manifest.ages[1])
    for (const settings of Object.values(manifest.settingsByAge ?? {}))
      expect(validator.config.parse(settings)).toMatchObject(settings)
  },
)

describe.each(Object.entries({ matching, race, quiz }))('%s', (_, rules) => {
  test.each(SOURCES)('starts with %j', (source) => {
    const { turn, now } = new Simulation(rules, { players: ['Ana'], config: { source } })
    expect([turn, now]).toEqual([['Ana'], 0])
  })
})

test.each(Object.entries({ matching, race }))('%s says so when it cannot use a source', (_, rules) => {
  const source = { kind: 'topic', topic: 'spelling', level: 1 }
  expect(() => new Simulation(rules, { players: ['Ana'], config: { source } })).toThrow(/Pick others/)
})

test('a pair is a sum and its own answer, and no answer is on two cards', () => {
  const { deck } = new Simulation(matching, { players: ['Ana'], config: { source: SEVENS, pairs: 8 } }).state
  const answers = deck.filter(({ kind }) => kind === 'answer')
  expect(new Set(answers.map(({ text }) => text)).size).toBe(8)
  for (const { value, text } of answers) {
    const [a, b] = deck.find((face) => face.kind === 'question' && face.value === value).text.split(' × ')
    expect(a * b).toBe(Number(text))
  }
})

test("a driver's key is secret until a miss, and their answers go on the record", () => {
  const game = new Simulation(race, { players: ['Ana'], config: { source: SEVENS, noHurry: true } })
  game.wait(5000)
  const question = () => game.view('Ana').desks.Ana.question
  function answer(isRight) {
    const { id, asked, right } = question()
    expect(right).toBeUndefined()
    const [a, b] = asked.prompt.split(' × ')
    const digit = asked.choices.findIndex(({ text }) => (Number(text) === a * b) === isRight)
    expect(game.send({ type: 'ANSWER', playerId: 'Ana', data: { questionId: id, digit } }).ok).toBe(true)
  }
  expect(game.send({ type: 'ANSWER', playerId: 'Ana', data: { questionId: 1, digit: 9 } }).ok).toBe(false)
  answer(true)
  answer(false)
  expect([game.state.racers.Ana.steps, question().right.length]).toEqual([1, 1])
  expect(race.validator.answersOf(game.state, 'Ana')).toMatchObject([
    { isRight: true, question: { about: { skill: 'table-7' } } },
    { isRight: false },
  ])
})
