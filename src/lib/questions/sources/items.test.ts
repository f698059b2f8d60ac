import { expect, test } from 'vitest'
import { Random } from '@/lib/arcade/game/random'
import { BLANK_ITEM, flawOf, type DeckItem } from '@/lib/decks/deck'
import { cardsOf } from './cards'
import { markTyped, toQuestion } from './items'

const itemOf = (more: Partial<DeckItem>): DeckItem => ({ ...BLANK_ITEM, prompt: 'Q', ...more })
const random = new Random('items')

test.each<[string, Partial<DeckItem>, object]>([
  [
    'a word to spell is spoken',
    { kind: 'spelling', answers: ['grey', 'gray'] },
    { kind: 'typed', dictation: 'grey', accepted: ['grey', 'gray'] },
  ],
  [
    'a choice that is made a poll keeps all its choices',
    { kind: 'poll', answers: ['a'], wrong: ['b'] },
    { choices: [{ text: 'a' }, { text: 'b' }] },
  ],
  [
    'a picture stays with its choice',
    { answers: ['a'], wrong: ['', 'b'], rightAt: [2], keepsOrder: true, choicePictures: [null, 'one', null] },
    { choices: [{ text: 'b', picture: '/api/deck-pictures/one' }, { text: 'a' }], right: [1] },
  ],
])('%s', (_, more, question) => {
  const item = itemOf(more)
  expect(flawOf(item)).toBeNull()
  expect(toQuestion(item, cardsOf([item], [item], random), 'choose', random)).toMatchObject(question)
})

test.each([
  ['\\(\\frac{3}{4}\\)', '3/4', true],
  ['\\(x^{2}\\)', 'x^2', true],
  ['\\(x^{2}\\)', 'x2', false],
])('the answer %s typed as %s is right: %s', (answer, given, right) => {
  expect(markTyped(itemOf({ kind: 'typed', answers: [answer] }), given)).toEqual({ right })
})

test('two pictures of one name are flagged', () => {
  expect(flawOf(itemOf({ answers: ['a'], wrong: ['b', 'b'], choicePictures: [null, 'one', 'two'] }))).toBe(
    '"b" is there twice.',
  )
})
