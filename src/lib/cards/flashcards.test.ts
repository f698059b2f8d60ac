import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mulberry32 } from '@/lib/print/mulberry32'
import type { Group } from '@/lib/print/shapes'
import { Typesetter } from '@/lib/print/typesetter'
import { readFont } from '@/server/print/font-files'
import { parseFlashcards } from './flashcard-settings'
import { layOutFlashcards, needsUnderline } from './flashcards'
import { cardSize } from './sheets'

const type = await Typesetter.load(readFont)

function cardsFrom(options: object) {
  const parsed = parseFlashcards(options)
  if (!parsed.ok) throw new Error(parsed.message)
  const printout = layOutFlashcards(parsed.value, type)
  const faces = (page: number) => printout.page(page).filter((shape) => shape.kind === 'group')
  return { printout, faces, size: cardSize(parsed.value), settings: parsed.value }
}

test.each<[object, string]>([
  [{ range: '9-0' }, 'range: "9-0" runs backwards. Write 0-9.'],
  [{ range: '-3' }, 'range: "-3" is not a whole number'],
  [{ range: 1.5 }, 'range: "1.5" is not a whole number'],
  [{ range: '1,,2' }, 'range: A comma lacks'],
  [{ range: '0-1,000' }, 'range: A comma starts another card.'],
  [{ range: '0-1 000' }, 'range: A comma starts another card. So does a space.'],
  [{ range: ' ' }, 'range: It is empty.'],
  [{ range: null }, 'range: It takes numbers'],
  [{ range: '0-1000' }, 'range: That makes 1001 cards'],
  [{ range: '0-999999999' }, 'range: That makes 1000000000 cards'],
  [{ range: '1000000000' }, 'range: "1000000000" goes past'],
  [{ range: 100, columns: 2 }, 'columns: 100 needs 3 rods, not 2.'],
  [{ columns: 10 }, 'columns: It takes auto, or 1 to 9'],
  [{ cards_per_page: 5 }, 'cards_per_page: It takes 4, 6, 8 or 9, not "5".'],
  [{ margins: { left: '4in', right: '3in' } }, 'margins and gutter: These leave less than 1 in'],
  [{ margins: { top: 1 } }, 'margins, top: It takes a length with its unit'],
  [{ margins: { inner: '1in' } }, 'margins: There is no option called "inner".'],
  [{ gutter: '-1mm' }, 'gutter: It takes a length'],
  [{ colour: 'red' }, 'There is no option called "colour".'],
  [{ font_family: 'Comic Sans' }, 'font_family: It takes DejaVu Sans,'],
  [{ font_size: '201pt' }, 'font_size: It takes a length from 8pt to 200pt'],
  [{ seed: 2 ** 32 }, 'seed: It takes a whole number from 0 to 4294967295'],
  [{ shuffle: 'maybe' }, 'shuffle: It takes on or off'],
])('%j is refused by name', (options, message) => {
  expect(() => cardsFrom(options)).toThrow(message)
})

test.each([
  ['5 10 15', [5, 10, 15]],
  ['1 - 3\n7\t8, 9', [1, 2, 3, 7, 8, 9]],
])('in the range %j, a space between numbers starts another card', (range, numbers) => {
  expect(cardsFrom({ range }).settings.range).toEqual(numbers)
})

test('a range keeps its order and repeats, and zero counts as a card, a seed and a gutter', () => {
  const { settings } = cardsFrom({ range: ' 5, 0 - 2,5', seed: 0, gutter: 0 })
  expect(settings).toMatchObject({ range: [5, 0, 1, 2, 5], seed: 0, gutter: 0 })
})

test('a seed always gives the same order, and one that is drawn is reported', () => {
  const random = mulberry32(42)
  expect([random(), random(), random()].map((value) => value.toFixed(6)).join()).toBe(
    '0.601104,0.448291,0.852466',
  )
  const order = ({ faces }: ReturnType<typeof cardsFrom>) =>
    [...faces(1), ...faces(3)]
      .map(({ shapes: [numeral] }) => numeral?.kind === 'text' && numeral.text)
      .join('')
  expect(order(cardsFrom({ shuffle: true, seed: 42 }))).toBe('0735218946')
  const drawn = cardsFrom({ shuffle: true })
  expect(order(cardsFrom({ shuffle: true, seed: /\d+/.exec(drawn.printout.notes[0]!)![0] }))).toBe(
    order(drawn),
  )
})

test('uneven margins change sides on the back', () => {
  const { faces, size } = cardsFrom({ range: '1-2', margins: { left: '1in' } })
  const lefts = (page: number) => faces(page).map(({ x }) => (x - size.width / 2).toFixed(2))
  expect([lefts(0), lefts(1)]).toEqual([
    ['72.00', '331.09'],
    ['295.09', '36.00'],
  ])
})

test.each<[object, number[]]>([
  [{ range: '0,7,100' }, [1, 1, 3]],
  [{ range: '7,100', columns: 4 }, [1, 3]],
  [{ range: '7,100', columns: 4, show_empty_columns: true }, [4, 4]],
  [{ range: '7,100', show_empty_columns: true }, [3, 3]],
])('%j has %j rods of five beads', (options, rods) => {
  const beads = ({ shapes }: Group) => (shapes[0] as Group).shapes.filter(({ kind }) => kind === 'circle')
  expect(
    cardsFrom(options)
      .faces(0)
      .map((face) => beads(face).length / 5),
  ).toEqual(rods)
})

test('only numerals that turn into others are underlined', () => {
  expect([0, 6, 8, 9, 16, 60, 66, 69, 88, 89, 96, 808].filter(needsUnderline)).toEqual([6, 9, 60, 66, 89])
})

test('cut marks are at most 3 mm long and neither enter nor run along a card', () => {
  const sheets = fc.record({
    range: fc.integer({ min: 1, max: 9 }).map((count) => `1-${count}`),
    cards_per_page: fc.constantFrom(4, 6, 8, 9),
    orientation: fc.constantFrom('portrait', 'landscape'),
    gutter: fc.constantFrom('0mm', '1mm', '5mm'),
  })
  const property = fc.property(sheets, fc.constantFrom(0, 1), (options, page) => {
    const { printout, faces, size } = cardsFrom({ ...options, show_cut_marks: true })
    const marks = printout.page(page).filter((shape) => shape.kind === 'line')
    const cards = faces(page)
    const isOnCard = (x: number, y: number) =>
      cards.some(
        (card) =>
          Math.abs(x - card.x) < size.width / 2 + 0.01 && Math.abs(y - card.y) < size.height / 2 + 0.01,
      )
    expect(marks.length).toBeGreaterThanOrEqual(8)
    for (const { x1, y1, x2, y2 } of marks) {
      expect(Math.hypot(x2 - x1, y2 - y1)).toBeLessThan(8.51)
      expect(isOnCard(x1 + 0.95 * (x2 - x1), y1 + 0.95 * (y2 - y1))).toBe(false)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 40 })
})
