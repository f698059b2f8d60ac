import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Random } from 'abacade/sdk/testing'
import type { DeckItem, RoundsMaterial } from 'abacade/sdk/rounds'
import { isRight } from '@/lib/questions/marking'
import { materialSchema, questionSchema } from '@/lib/questions/question'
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

describe('the order of choices', () => {
  const written = { ...item('choice', 'Q', ['7'], ['4', '10', 'Both A and B']), rightAt: [2] }

  test.each<[string, DeckItem, string[]]>([
    [
      'when asked to',
      { ...item('all', 'Q', ['b', 'd'], ['a', '', 'c']), rightAt: [1, 4], keepsOrder: true },
      ['a', 'b', 'c', 'd'],
    ],
    ['when one names letters', written, ['4', '10', '7', 'Both A and B']],
    [
      'in a deck from before places were stored',
      item('choice', 'Q', ['A and B'], ['4', '10']),
      ['4', '10', 'A and B'],
    ],
  ])('is kept %s', (_, given, order) => {
    for (const seed of seeds) {
      const [question] = questionsOf([given], {}, seed)
      expect([textsOf(question!), question!.keepsOrder]).toEqual([order, true])
      expect(question!.right.map((index) => order[index])).toEqual(given.answers)
    }
  })
})

describe('a typed answer', () => {
  const twelve = [...'abcdefghijkl']
  test.each<[DeckItem['kind'], string[], Partial<DeckItem>, string[], string[]]>([
    ['card', ['big / large'], {}, ['big', 'Large', 'big/large'], ['big large', 'bi']],
    ['card', ['to go; to walk', 'run/race'], {}, ['to walk', 'race'], ['to']],
    [
      'card',
      ['km/h', '6 / 2', 'miles/hour', 'AC/DC', 'the big/large red dog'],
      {},
      ['km/h'],
      ['km', '6', 'miles', 'AC', 'the big'],
    ],
    ['card', twelve, {}, twelve, ['m']],
    ['typed', ['mass / volume'], {}, ['mass/volume'], ['mass']],
    ['typed', ['x²', 'H₂O', '½'], {}, ['x^2', 'h2o', '1/2'], ['x2', '0.5']],
    ['typed', ['Co'], { capitalsCount: true }, ['Co', ' C o'], ['CO', 'co']],
    ['typed', ['0.5'], {}, ['0.5'], ['.5']],
    ['card', ['0.5', 'a half'], { byValue: true }, ['.5', '1/2', 'A half'], ['5']],
    ['typed', ['3.14'], { byValue: true, tolerance: '0.01' }, ['3.15'], ['3.16']],
  ])('to a %s of %j with %j', (kind, answers, rules, right, wrong) => {
    const [question] = questionsOf([{ ...item(kind, 'Q', answers), ...rules }], { cards: 'type' })
    expect([...right, ...wrong].filter((given) => isRight(question!, given, true))).toEqual(right)
  })

  test('in a log from before the rules of marking is marked as it was', () => {
    const question = questionSchema.parse({
      kind: 'typed',
      prompt: 'Q',
      accepted: ['x²', 'big / large', '0.5'],
    })
    expect(question).not.toHaveProperty('marking')
    expect(['X²', 'x^2', 'big', '.5'].filter((given) => isRight(question, given, true))).toEqual(['X²'])
  })
})

test('a card is not offered one of its own words as a wrong choice', () => {
  const cards = [
    item('card', 'groß', ['big / large']),
    item('card', 'weit', ['large']),
    item('card', 'rot', ['red']),
  ]
  expect(textsOf(questionsOf(cards)[0]!).sort()).toEqual(['big / large', 'red'])
})
