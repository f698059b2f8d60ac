import fc from 'fast-check'
import { expect, test } from 'vitest'
import { choicesOf, fromChoices, referenceIn } from './choices'

test('choices come back in the order in which they were written', () => {
  const choices = fc.array(fc.record({ text: fc.string(), isRight: fc.boolean() }), { maxLength: 12 })
  fc.assert(
    fc.property(choices, (written) => void expect(choicesOf(fromChoices(written))).toEqual(written)),
    { seed: 7 },
  )
})

test.each<[ReturnType<typeof referenceIn>, string[]]>([
  [
    'letters',
    [
      'Both A and B',
      'a & c',
      'A, B, and C',
      'Neither (a) nor (b)',
      'Only B',
      'A y B son correctas',
      'Sowohl A als auch B',
      'Options A and C are correct.',
    ],
  ],
  [
    'places',
    [
      'All the above',
      'None of the above.',
      'all of these',
      'Both of them',
      'All answers are correct',
      'Todas las anteriores',
      'Aucune de ces réponses',
      'Keine der genannten',
      'Tutte le precedenti',
    ],
  ],
  [
    undefined,
    ['A', 'a + b', 'A cat and a dog', 'All mammals', 'none', 'Above the clouds', 'Vitamins A and D'],
  ],
])('%s is how these refer to other choices', (reference, texts) => {
  expect(texts.filter((text) => referenceIn(text) !== reference)).toEqual([])
})
