import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Random } from '@/lib/arcade/engine/random'
import type { DeckItem, RoundsMaterial } from '@/lib/arcade/game-sdk/rounds'
import { materialSchema } from '@/lib/arcade/rounds/question'
import { supplier, validator } from './Supplier'
import type { Config } from './Validator'

const item = (kind: DeckItem['kind'], prompt: string, answers: string[], wrong: string[] = []): DeckItem => ({
  kind,
  prompt,
  answers,
  wrong,
  seconds: null,
  picture: null,
})

const draw = (items: DeckItem[], config: Partial<Config> = {}, seed = 'seed') =>
  supplier.draw({
    config: { ...validator.defaultConfig, ...config },
    deck: { title: 'Test', items },
    random: new Random(seed),
    notes: [],
    date: 0,
  })

const questionsOf = (...args: Parameters<typeof draw>) =>
  materialSchema.parse(draw(...args) as RoundsMaterial).questions
const textsOf = ({ choices }: { choices: { text: string }[] }) => choices.map(({ text }) => text)
const seeds = Array.from({ length: 30 }, (_, seed) => `seed ${seed}`)

test('the right answer lands in every position, and the key follows it', () => {
  const drawn = seeds.map((seed) => questionsOf([item('choice', 'Q', ['a'], ['b', 'c', 'd'])], {}, seed)[0]!)
  expect(new Set(drawn.map(({ right }) => right[0])).size).toBe(4)
  for (const question of drawn) expect(question.right.map((index) => textsOf(question)[index])).toEqual(['a'])
})

test.each([
  [['FALSE'], ['TRUE'], ['TRUE', 'FALSE']],
  [['No'], ['Yes'], ['Yes', 'No']],
])('%s and %s keep their usual order', (answers, wrong, order) => {
  for (const seed of seeds) {
    const [question] = questionsOf([item('choice', 'Q', answers, wrong)], {}, seed)
    expect([textsOf(question!), question!.keepsOrder]).toEqual([order, true])
  }
})

test('"all of the above" stays below the others', () => {
  for (const seed of seeds)
    expect(
      textsOf(questionsOf([item('choice', 'Q', ['All of the above'], ['a', 'b'])], {}, seed)[0]!).at(-1),
    ).toBe('All of the above')
})

test('unfinished questions are not asked, and a deck of only those does not start', () => {
  const unfinished = [
    item('choice', 'No key', [' '], ['a', 'b']),
    item('choice', '', ['a'], ['b']),
    item('choice', 'Both', ['a'], ['a']),
  ]
  expect(questionsOf([...unfinished, item('typed', 'Done', ['a'])]).map(({ prompt }) => prompt)).toEqual([
    'Done',
  ])
  expect(draw(unfinished)).toMatchObject({ ok: false, message: 'That deck has no finished questions yet.' })
})

test('a long deck gives its first questions, or a mix of all', () => {
  const items = Array.from({ length: 300 }, (_, index) => item('typed', String(index), ['a']))
  expect(questionsOf(items, { questions: 3 }).map(({ prompt }) => prompt)).toEqual(['0', '1', '2'])
  expect(questionsOf(items, { shuffle: true }).some(({ prompt }) => Number(prompt) >= 100)).toBe(true)
})

describe('two-sided cards', () => {
  test('never borrow an answer that is also right, nor one twice', () => {
    const card = fc.tuple(
      fc.constantFrom('bank', 'Bank', 'dog', 'cat'),
      fc.constantFrom('riva', 'Riva', 'banca', 'cane', 'gatto', 'è', 'e'),
    )
    fc.assert(
      fc.property(fc.array(card, { minLength: 1, maxLength: 12 }), (cards) => {
        const plain = (text: string) => text.toLowerCase().replace('è', 'e')
        for (const question of questionsOf(cards.map(([front, back]) => item('card', front, [back])))) {
          const alsoRight = cards
            .filter(([front]) => plain(front) === plain(question.prompt))
            .map(([, back]) => plain(back))
          const texts = textsOf(question).map(plain)
          expect(new Set(texts).size).toBe(texts.length)
          expect(texts.flatMap((text, index) => (alsoRight.includes(text) ? index : []))).toEqual(
            question.right,
          )
        }
      }),
      { seed: 7, numRuns: 60 },
    )
  })

  test('accept, when typed, each answer that their prompt has', () => {
    const cards = [
      item('card', 'bank', ['riva']),
      item('card', 'Bank', ['banca']),
      item('card', 'dog', ['cane']),
    ]
    expect(questionsOf(cards, { cards: 'type' })[0]!.accepted).toEqual(['riva', 'banca'])
  })

  test('are typed when there is nothing to borrow, or by the setting', () => {
    const cards = [item('card', 'dog', ['cane']), item('card', 'cat', ['gatto'])]
    expect(questionsOf(cards)[0]).toMatchObject({ kind: 'one', choices: { length: 2 } })
    expect(questionsOf(cards, { cards: 'type' })[0]).toMatchObject({ kind: 'typed', accepted: ['cane'] })
    expect(questionsOf(cards.slice(0, 1))[0]).toMatchObject({ kind: 'typed', accepted: ['cane'] })
  })
})
