import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Random } from '@/lib/arcade/game/random'
import { BLANK_ITEM, flawOf, type DeckItem } from '@/lib/decks/deck'
import { compareLetters } from './letters'
import { guess, isRight, luckOf, rightAnswer, tidyGiven } from './marking'
import { questionSchema } from './question'
import { fromDeck } from './sources/deck'
import { markTyped } from './sources/items'
import { wordsIn } from './word-list'
import { rightWords } from './wording'

const item = (fields: Partial<DeckItem>): DeckItem => ({ ...BLANK_ITEM, prompt: 'Q', ...fields })
const dealt = (fields: Partial<DeckItem>, seed = 'seed') =>
  questionSchema.parse(
    Object(fromDeck('id', { title: '', items: [item(fields)] }, { random: new Random(seed) }, { count: 1 }))
      .questions[0],
  )

test.each<[string, Partial<DeckItem>, string[], string[]]>([
  ['0.5', {}, ['.5', '0,5', '0.50', '1/2', '½', '2/4'], ['5', '0.55', '1/0', '']],
  ['1/2', { form: 'simplest' }, ['1/2'], ['2/4']],
  ['1000', {}, ['1,000', '1 000', '١٠٠٠', '１０００'], ['100', '10,00']],
  ['-3', {}, ['−3', '- 3'], ['3']],
  ['1 1/2', {}, ['3/2', '1.5', '1½'], ['11/2']],
  ['56', {}, ['56', '56.', '056'], ['7*8', '9'.repeat(10_000)]],
  ['3.14', { tolerance: '0.01' }, ['3.15', '3.13'], ['3.16']],
  ['12', { unit: 'cm' }, ['12', '12cm', '12 cm'], ['12 m']],
])('the number %s with %j is marked by its value', (key, rules, right, wrong) => {
  const number = item({ kind: 'number', answers: [key], ...rules })
  expect([...right, ...wrong].filter((given) => markTyped(number, given).right)).toEqual(right)
})

test('a fraction that could be simpler is told so', () => {
  const half = item({ kind: 'number', answers: ['1/2'], form: 'simplest' })
  expect(['2/4', '2/5'].map((given) => markTyped(half, given).hint)).toEqual([
    'Can it be simpler?',
    undefined,
  ])
})

test.each<[Partial<DeckItem>, string]>([
  [{ kind: 'number', answers: ['seven'] }, '"seven" is not a number.'],
  [{ kind: 'number', answers: ['7'], tolerance: 'a bit' }, '"a bit" is not a number.'],
  [{ kind: 'order', answers: ['a'] }, 'It needs at least two choices.'],
  [{ kind: 'order', answers: ['a', 'b', 'a'] }, '"a" is there twice.'],
  [{ kind: 'match', answers: ['a', 'b', ''], stems: ['A', 'B', 'C'] }, 'A pair has only one side.'],
  [{ kind: 'poll', answers: ['Cats'] }, 'It needs at least two choices.'],
])('%j cannot be played', (fields, flaw) => expect(flawOf(item(fields))).toBe(flaw))

test('of all the ways to arrange an order or pairs, only the written one is right', () => {
  fc.assert(
    fc.property(fc.constantFrom('order', 'match' as const), fc.string(), (kind, seed) => {
      const question = dealt({ kind, answers: ['x', 'y', 'z'], stems: ['1', '2', '3'] }, seed)
      const given = guess(question, new Random(`${seed}!`)) as number[]
      expect(isRight(question, given)).toBe(
        given.map((index) => question.choices[index]!.text).join('') === 'xyz',
      )
      expect(isRight(question, rightAnswer(question, new Random(seed)))).toBe(true)
      expect(tidyGiven(question, given)).toEqual(given)
      expect(tidyGiven(question, [0, 0, 1])).toMatchObject({ ok: false })
      expect(rightWords(question)).toBe(kind === 'order' ? 'x, y, z' : '1: x; 2: y; 3: z')
      expect(luckOf(question)).toBeCloseTo(1 / 6)
    }),
    { seed: 1, numRuns: 60 },
  )
})

test.each([
  ['because', 'becuase', 'bec_use', 'becu_se'],
  ['friend', 'frend', 'fr_end', 'frend'],
  ['until', 'Untill', 'until', 'Until_'],
])('%s typed as %s shows which letters were wrong', (word, typed, ...marked) => {
  const shown = compareLetters(word, typed).map((letters) =>
    letters.map(({ letter, isShared }) => (isShared ? letter : '_')).join(''),
  )
  expect(shown).toEqual(marked)
})

test.each([
  ['said  they come', ['said', 'they', 'come']],
  ['1. ice cream\n2. said\n\n- said', ['ice cream', 'said']],
  ['one, two;three', ['one', 'two', 'three']],
])('the pasted list %j has its words', (pasted, words) => expect(wordsIn(pasted)).toEqual(words))
