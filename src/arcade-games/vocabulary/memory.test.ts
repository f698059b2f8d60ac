import { expect, test } from 'vitest'
import { materialSchema, Random } from 'abacade/sdk/testing'
import { Simulation } from 'abacade/sdk/testing'
import { dueFirst, MOST_NOTES, remember, type Notes } from './memory'
import { TERMS } from 'abacade/sdk/sources'
import * as rules from './Supplier'
import type { Config } from './Validator'

const day = (days: number) => Date.UTC(2030, 0, 1, 15) + days * 86_400_000
const configWith = (changes: Partial<Config>) => ({ ...rules.validator.defaultConfig, ...changes })

function draw(notes: (Notes | null)[], date: number, changes: Partial<Config> = {}) {
  const random = new Random(String(date))
  return materialSchema.parse(
    rules.supplier.draw({ config: configWith(changes), random, deck: null, notes, date }),
  )
}
const promptsOf = (...args: Parameters<typeof draw>) => draw(...args).questions.map(({ prompt }) => prompt)

/** Ann plays three words alone, and misses those that `misses` picks. */
function play(notes: Notes | null, date: number, misses: (index: number) => boolean) {
  const config = configWith({ rounds: 3 })
  const game = new Simulation(rules, { players: ['Ann'], config, material: draw([notes], date, config) })
  while (!game.result) {
    const { at, order, questions } = game.state
    const given = [(questions[order[at]!]!.right[0]! + Number(at < 3 && misses(at))) % 4]
    game.send({ type: 'ANSWER', playerId: 'Ann', data: { at, given } })
    game.send({ type: 'NEXT', playerId: 'Ann', data: { at } })
  }
  const taken = rules.supplier.takeNotes(notes, { config, state: game.state, playerId: 'Ann', date })
  return {
    prompts: game.state.questions.map(({ prompt }) => prompt),
    notes: JSON.parse(JSON.stringify(taken)) as Notes,
  }
}

test('a missed word returns the next morning, though it was right on the second try, and known ones wait', () => {
  const { prompts, notes } = play(null, day(0), (index) => index === 0)
  const again = (date: number) => prompts.filter((prompt) => promptsOf([notes], date).includes(prompt))
  expect(again(day(0.1))).toEqual([])
  expect(again(day(0.75))).toEqual([prompts[0]])
  expect(again(day(30))).toEqual(prompts)
})

test('each right answer puts a word further off, and a miss brings it back to the next day', () => {
  let notes = remember(null, [{ key: 'dog', isRight: false }], day(0))
  const gaps = [true, true, true, true, false].map((isRight) => {
    const [due] = notes.dog!
    notes = remember(notes, [{ key: 'dog', isRight }], due)
    return (notes.dog![0] - due) / 86_400_000
  })
  for (const index of [1, 2, 3]) expect(gaps[index]).toBeGreaterThan(gaps[index - 1]!)
  expect(gaps[4]).toBe(1)
})

test('each direction and language is remembered separately', () => {
  const { notes } = play(null, day(0), () => true)
  for (const other of [{ direction: 'recognise' }, { learning: 'fr' }, { pack: 'pictures' }] as const)
    expect(promptsOf([notes], day(1), other)).toEqual(promptsOf([null], day(1), other))
})

test('in a room, what is due for the most players comes first, and what is known comes last', () => {
  const missed = (...keys: string[]) =>
    remember(
      null,
      keys.map((key) => ({ key, isRight: false })),
      day(0),
    )
  const everyones = [missed('one', 'two', 'three'), missed('two', 'three'), null, missed('three')]
  everyones.push(remember(null, [{ key: 'known', isRight: true }], day(0)))
  expect(dueFirst(['known', 'new', 'one', 'two', 'three'], String, everyones, day(1))).toEqual([
    'three',
    'two',
    'one',
    'new',
    'known',
  ])
})

test('notes stop growing, and the oldest give way', () => {
  const answers = Array.from({ length: MOST_NOTES - 1 }, (_, key) => ({ key: `word${key}`, isRight: true }))
  const full = remember(remember(null, [{ key: 'oldest', isRight: true }], day(0)), answers, day(1))
  const keys = Object.keys(remember(full, [{ key: 'newest', isRight: false }], day(2)))
  expect([keys.length, keys.includes('newest'), keys.includes('oldest')]).toEqual([MOST_NOTES, true, false])
})

test('a clock that was set back does no harm', () => {
  const notes = remember(null, [{ key: 'dog', isRight: true }], day(100))
  expect(remember(notes, [{ key: 'dog', isRight: true }], day(0)).dog![0]).toBeGreaterThan(day(0))
})

test('nothing is noted for somebody who never answered', () => {
  const game = new Simulation(rules, { players: ['Ann', 'Ben'] })
  game.send({ type: 'ANSWER', playerId: 'Ann', data: { at: 0, given: [0] } })
  game.wait(600_000)
  const noted = (playerId: string) =>
    Object.keys(
      rules.supplier.takeNotes(null, { config: configWith({}), state: game.state, playerId, date: day(0) }),
    )
  expect([noted('Ann').length, noted('Ben').length]).toEqual([10, 0])
})

test('a deal for 200 players, and the notes after it, look at a remembered word only a few times', () => {
  const keys = TERMS.slice(0, MOST_NOTES).map(({ id }) => `${id} en>it`)
  const answersTo = (asked: string[]) => asked.map((key) => ({ key, isRight: true }))
  let looks = 0
  const counted = <Target extends object>(target: Target) =>
    new Proxy(target, { get: (own, name) => (looks++, Reflect.get(own, name)) })
  const full = Object.entries(remember(null, answersTo(keys), day(0)))
  const notes = Object.fromEntries(full.map(([key, note]) => [key, counted(note)]))

  draw(Array<Notes>(200).fill(counted(notes)), day(90), { part: 'any', tier: 'any', rounds: 20 })
  expect(looks).toBeLessThanOrEqual(200 * (TERMS.length + 2 * MOST_NOTES))

  looks = 0
  const after = remember(notes, answersTo(keys.slice(0, 20).map((key) => `new ${key}`)), day(1))
  expect(looks).toBeLessThanOrEqual(MOST_NOTES)
  expect(Object.keys(after).filter((key) => key.startsWith('new '))).toHaveLength(20)
  expect(Object.keys(after)).toHaveLength(MOST_NOTES)
})
