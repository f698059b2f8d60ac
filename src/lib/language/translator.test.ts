import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage'
import { expect, test } from 'vitest'
import { phrase } from './phrase'
import { createTranslator } from './translator'

function translatorOf(language, phrases) {
  const compiled = Object.entries(phrases).map(([english, own]) => [english, compileMessageOrThrow(own)])
  return createTranslator({ language, messages: {}, phrases: Object.fromEntries(compiled) })
}

const { reword } = translatorOf('uk', {
  Quiz: 'Вікторина',
  Red: 'Червоний',
  empty: 'порожньо',
  tens: 'десятки',
  'right // an angle': 'прямий',
  'Try again.': 'Спробуй ще.',
  'It is full. Try later.': 'Місць немає. Спробуй пізніше.',
  '{name} wins!': 'Перемагає {name}!',
  '{names} share the win!': '{names} ділять перемогу!',
  '{a} of {b}': '{a} з {b}',
  '"{word}" is there twice.': '«{word}» є двічі.',
  'Count on from {start}.': 'Рахуй від {start}.',
  '{game} needs {count, plural, one {# player} other {# players}}.':
    '{game}: {count, plural, one {# гравець} few {# гравці} other {# гравців}}.',
})

test.each([
  ['Quiz needs 1 player.', 'Вікторина: 1 гравець.'],
  ['Quiz needs 3 players.', 'Вікторина: 3 гравці.'],
  ['Quiz needs 1,200 players.', 'Вікторина: 1\u00a0200 гравців.'],
  ['right', 'прямий'],
  ['3 of 5', '3 з 5'],
  ['Ana, Ben and Cy share the win!', 'Ana, Ben і Cy ділять перемогу!'],
  ['Count on from 3. Count on from 4.', 'Рахуй від 3. Рахуй від 4.'],
  ['It is full. Try later. Try again.', 'Місць немає. Спробуй пізніше. Спробуй ще.'],
  ['2 + 2 = 4. Try again.', '2 + 2 = 4. Спробуй ще.'],
  ['Quiz (Red)', 'Вікторина (Червоний)'],
  ['tens: empty; tens: empty', 'десятки: порожньо; десятки: порожньо'],
])('the rules’ "%s" is worded "%s"', (english, own) => {
  expect(reword(english)).toBe(own)
})

test.each([
  ['Red wins!', 'Перемагає Red!'],
  ['"Red" is there twice.', '«Red» є двічі.'],
  ['{name} $& <b> wins!', 'Перемагає {name} $& <b>!'],
  ['Capitals of Europe', 'Capitals of Europe'],
  ['A game’s own plain sentence.', 'A game’s own plain sentence.'],
  ['constructor', 'constructor'],
])('somebody’s own words stay as they are in "%s"', (english, own) => {
  expect(reword(english)).toBe(own)
})

test('a name in another script is isolated, so that it takes no punctuation with it', () => {
  expect(reword('سارة wins!')).toBe('Перемагає \u2068سارة\u2069!')
  expect(translatorOf('ar', { '{name} wins!': 'فاز {name}!' }).reword('Ana wins!')).toBe(
    'فاز \u2068Ana\u2069!',
  )
})

test.each([
  ['{name} has {count, plural, =0 {none} one {# card} other {# cards}}', 0, '{count} has none'],
  ['{name} has {count, plural, one {# card} other {# cards}}', 1234.5, '{count} has 1,234.5 cards'],
  ['{count, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} // a place', 22, '22nd'],
  ['{count, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}', 112, '112th'],
])('in English, "%s" of %d is "%s"', (message, count, sentence) => {
  expect(phrase(message, { name: '{count}', count })).toBe(sentence)
})
