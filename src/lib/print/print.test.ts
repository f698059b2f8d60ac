import { expect, test } from 'vitest'
import { readFont } from '@/server/print/font-files'
import { paperFor } from './paper'
import { Typesetter } from './typesetter'

const type = await Typesetter.load(readFont)
const runsOf = (text: string) => type.place({ kind: 'text', text, x: 0, y: 0, size: 10 })

test.each([
  ['en-US', 'us-letter'],
  ['en', 'us-letter'],
  ['fr-CA', 'us-letter'],
  ['es-MX', 'us-letter'],
  ['en-GB', 'a4'],
  ['fr', 'a4'],
  ['', 'a4'],
])('the locale "%s" prints on %s', (locale, paper) => {
  expect(paperFor(locale)).toBe(paper)
})

test('a letter that the font lacks comes from another, and one that all lack is reported', () => {
  expect(runsOf('a猫 घर')).toMatchObject([
    { text: 'a ', font: 'DejaVu Sans' },
    { text: 'घर', font: 'Noto Sans' },
  ])
  expect(type.notesOn(['Zoë घर\n❤️', 'кот'])).toEqual([])
  expect(type.notesOn(['猫 and 犬', '猫'])).toEqual([expect.stringContaining('left out: 猫 犬.')])
})

test('words of a right-to-left line go from the right, with its numbers and brackets the right way round', () => {
  expect(runsOf('אב (12) גד').map(({ text }) => text)).toEqual(['גד', ' ', '(', '12', ')', ' ', 'אב'])
})
