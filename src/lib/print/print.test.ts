import { expect, test } from 'vitest'
import { readFont, readPart } from '@/server/print/font-files'
import { rowsOf } from './line-breaks'
import { paperFor } from './paper'
import { Typesetter } from './typesetter'

const type = await Typesetter.load(readFont, readPart)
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
  expect(runsOf('aก घर')).toMatchObject([
    { text: 'a ', font: 'DejaVu Sans' },
    { text: 'घर', font: 'Noto Sans' },
  ])
  expect(type.notesOn(['Zoë घर\n❤️', 'кот'])).toEqual([])
  expect(type.notesOn(['ก and 猫 and ข', 'ก'])).toEqual([expect.stringContaining('left out: ก ข.')])
})

test('words of a right-to-left line go from the right, with its numbers and brackets the right way round', () => {
  expect(runsOf('אב (12) גד').map(({ text }) => text)).toEqual(['גד', ' ', '(', '12', ')', ' ', 'אב'])
})

test('an isolated sum keeps its order in a right-to-left line, and the isolates are not drawn', () => {
  expect(runsOf('كم \u20667 − 2\u2069؟').map(({ text }) => text)).toEqual(['؟', '7 − 2', ' ', 'كم'])
})

test.each([
  ['直', 'zh', 'Noto Sans SC'],
  ['直', 'en', 'Noto Sans SC'],
  ['直', 'ja', 'Noto Sans JP'],
  ['直す', 'zh', 'Noto Sans JP'],
  ['们', 'ja', 'Noto Sans SC'],
])('%s on a sheet in %s is drawn from %s', (text, language, font) => {
  const [run] = new Typesetter(type.files, readPart, language).place({
    kind: 'text',
    text,
    x: 0,
    y: 0,
    size: 10,
  })
  expect(run?.font).toMatch(font)
})

test('only the slices that a text needs are asked for, and no letter is called missing while they come', () => {
  const arrived = new Set<string>()
  const asked = new Set<string>()
  let waiting = new Typesetter(
    type.files,
    (name) => (asked.add(name), arrived.has(name) ? readPart(name) : undefined),
    'en',
  )
  expect(waiting.width('Zoë кот نور', { size: 10 })).toBeGreaterThan(0)
  expect([...asked]).toEqual([])
  for (let round = 0; round < 2; round++) {
    expect(waiting.notesOn(['王'])).toEqual([])
    for (const name of asked) arrived.add(name)
    waiting = waiting.afresh()
  }
  expect(waiting.width('王', { size: 10 })).toBe(10)
  expect([...asked]).toEqual(['Noto Sans SC', expect.stringMatching(/^Noto Sans SC \d+$/)])
})

test.each([
  ['two  words', 'two| words'],
  ['「ねこ」は12ひき。', '「ね|こ」|は|12|ひ|き。'],
  ['きょうはケーキ', 'きょ|う|は|ケー|キ'],
  ['小明有3个，对吗？', '小|明|有|3|个，|对|吗？'],
])('a line of "%s" may end at %s', (text, pieces) => {
  expect(rowsOf(text)[0]?.join('|')).toBe(pieces)
})
