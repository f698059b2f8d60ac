import { expect, test } from 'vitest'
import { BLANK_ITEM, type DeckItem } from '@/lib/decks/deck'
import { makePdf } from '@/server/print/make-pdf'
import { pdfTest, readPdf } from '@/server/print/testing/read-pdf'
import { parseDeckCards } from './deck-cards'
import { parseFlashcards } from './flashcard-settings'

const MM = 72 / 25.4

type Picture = ReturnType<ReturnType<typeof readPdf>['picture']>

async function flashcards(options: object) {
  const parsed = parseFlashcards(options)
  if (!parsed.ok) throw new Error(parsed.message)
  return readPdf((await makePdf({ kind: 'flashcards', settings: parsed.value })).bytes)
}

/** The box round all the ink within reach of a point, in points. */
function inkNear({ pixels, width, scale }: Picture, x: number, y: number, reach: [number, number]) {
  const box = { left: Infinity, right: 0, top: Infinity, bottom: 0 }
  for (let row = Math.round((y - reach[1]) * scale); row < (y + reach[1]) * scale; row++)
    for (let column = Math.round((x - reach[0]) * scale); column < (x + reach[0]) * scale; column++) {
      if (pixels[row * width + column]! > 220) continue
      box.left = Math.min(box.left, column / scale)
      box.right = Math.max(box.right, (column + 1) / scale)
      box.top = Math.min(box.top, row / scale)
      box.bottom = Math.max(box.bottom, (row + 1) / scale)
    }
  return { ...box, x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 }
}

/** Counts the black beads against the bar, as a child would. The frame is 177 units high, and a rod's lane 46 wide. */
function readAbacus({ pixels, width, scale }: Picture, frame: ReturnType<typeof inkNear>) {
  const unit = (frame.bottom - frame.top) / 177
  const isBlack = (x: number, y: number) =>
    pixels[
      Math.round((frame.top + y * unit) * scale) * width + Math.round((frame.left + x * unit) * scale)
    ]! < 50
  return Array.from({ length: Math.round((frame.right - frame.left) / unit / 46) }, (_, rod) => {
    const x = 46 * rod + 23
    return (isBlack(x, 33) ? 5 : 0) + [66, 92, 118, 144].filter((y) => isBlack(x, y)).length
  }).join('')
}

const NUMBERS = ['0', '4', '5', '7', '23', '156', '100', '38', '947', '12', '71']
const margins = { top: '1in', right: '0.3in', bottom: '0.5in', left: '0.8in' }

for (const [paper_size, orientation, cards_per_page, width, height, across] of [
  ['us-letter', 'portrait', 6, 612, 792, 2],
  ['us-letter', 'landscape', 8, 792, 612, 4],
  ['a4', 'portrait', 9, 595.28, 841.89, 3],
  ['a4', 'landscape', 4, 841.89, 595.28, 2],
] as const)
  pdfTest(
    `${cards_per_page} on ${paper_size} ${orientation}: each numeral is within 0.5 mm of its abacus`,
    async () => {
      const pdf = await flashcards({
        range: NUMBERS,
        paper_size,
        orientation,
        cards_per_page,
        margins,
        shuffle: true,
        seed: 3,
      })
      const pages = 2 * Math.ceil(NUMBERS.length / cards_per_page)
      expect(pdf.pageSizes()).toEqual(Array(pages).fill({ width, height }))
      expect(pdf.fonts()).toEqual([{ name: 'DejaVuSans', isEmbeddedSubset: true }])
      expect(pdf.images()).toEqual([])
      const reach: [number, number] = [
        (width - 80) / across / 2,
        (height - 108) / (cards_per_page / across) / 2,
      ]
      const found: string[] = []
      for (let page = 1; page < pages; page += 2) {
        expect(pdf.words(page)).toEqual([])
        const [front, back] = [pdf.picture(page), pdf.picture(page + 1)]
        for (const { text, left, right, top, bottom } of pdf.words(page + 1)) {
          const across = (left + right) / 2
          const down = inkNear(back, across, (top + bottom) / 2, [40, 40]).y
          // Turning the sheet over its long edge.
          const [x, y] = height > width ? [width - across, down] : [across, height - down]
          const frame = inkNear(front, x, y, reach)
          expect(Math.hypot(frame.x - x, frame.y - y)).toBeLessThan(0.5 * MM)
          expect(readAbacus(front, frame)).toBe(text)
          found.push(text)
        }
      }
      expect(found.sort()).toEqual([...NUMBERS].sort())
    },
  )

pdfTest('a landscape back is upside down on its page', async () => {
  const pdf = await flashcards({ range: 6, orientation: 'landscape' })
  const { left, right, top, bottom } = pdf.words(2)[0]!
  const ink = inkNear(pdf.picture(2), (left + right) / 2, (top + bottom) / 2, [60, 60])
  // Its underline reaches further from the middle than the digit does.
  expect(ink.y).toBeLessThan((top + bottom) / 2 - 2)
})

pdfTest('registration marks are 0.3 in from the corners of both sides', async () => {
  const pdf = await flashcards({ range: 1, show_registration: true, margins })
  for (const picture of [pdf.picture(1), pdf.picture(2)])
    for (const x of [21.6, 590.4])
      for (const y of [21.6, 770.4]) {
        const mark = inkNear(picture, x, y, [12, 12])
        expect(Math.hypot(mark.x - x, mark.y - y)).toBeLessThan(0.6)
      }
})

pdfTest('the longest numeral shrinks to stay 5 mm inside its card', async () => {
  const [word] = (await flashcards({ range: 999999999, font_size: '200pt' })).words(2)
  expect(word!.right - word!.left).toBeCloseTo(262.91 - 10 * MM, 0)
})

const card = (prompt: string, answer: string): DeckItem => ({
  ...BLANK_ITEM,
  kind: 'card',
  prompt,
  answers: [answer],
})

async function deckCards(items: DeckItem[], options = {}) {
  const parsed = parseDeckCards({ title: 'Words', items }, options)
  if (!parsed.ok) throw new Error(parsed.message)
  const { bytes, notes } = await makePdf({ kind: 'deck', cards: parsed.value })
  return { pdf: readPdf(bytes), notes }
}

pdfTest("a deck's long text is wrapped and shrunk, whole, to 5 mm inside its card", async () => {
  const [prompt, answer] = ['Many small words follow each other. '.repeat(30), 'W'.repeat(300)]
  const { pdf, notes } = await deckCards([card(prompt, answer)])
  expect(notes).toEqual([])
  for (const [page, text, edge] of [
    [1, prompt, 36],
    [2, answer, 313.09],
  ] as const) {
    const words = pdf.words(page)
    expect(words.map((word) => word.text).join('')).toBe(text.replaceAll(' ', ''))
    const gaps = words.flatMap(({ left, right, top, bottom }) => [
      left - edge,
      edge + 262.91 - right,
      top - 36,
      266.55 - bottom,
    ])
    expect(Math.min(...gaps)).toBeGreaterThan(4.9 * MM)
  }
})

pdfTest('choices do not give the answer away, and what is not printed is reported', async () => {
  const { pdf, notes } = await deckCards([
    { ...BLANK_ITEM, prompt: '<b>Sum</b>', answers: ['10'], wrong: ['9', '11'], picture: 'dots' },
    BLANK_ITEM,
    card('घर ก', 'long\n'.repeat(100)),
  ])
  expect(pdf.text(1)).toMatch(/<b>Sum<\/b>.*○ ?9.*○ ?10.*○ ?11/s)
  expect(pdf.text(2)).toContain('…')
  expect(pdf.fonts().map(({ name }) => name)).toEqual(['DejaVuSans', 'NotoSans-Regular'])
  expect(notes.join('\n')).toMatch(
    /^Left out.* 2\.\n.*picture: question 1\.\nCut short.* 3\.\n.*left out: ก\.$/,
  )
})

pdfTest('choices keep an order of their own, and an order to find is never printed in it', async () => {
  const { pdf } = await deckCards([
    {
      ...BLANK_ITEM,
      prompt: 'Which?',
      answers: ['Both'],
      wrong: ['owl', 'emu'],
      rightAt: [2],
      keepsOrder: true,
    },
    { ...BLANK_ITEM, kind: 'order', prompt: 'Sort', answers: ['ant', 'cat'] },
  ])
  expect(pdf.text(1)).toMatch(/owl.*emu.*Both/s)
  expect(pdf.text(1)).toMatch(/A\) cat.*B\) ant/s)
  expect(pdf.text(2)).toMatch(/B\) ant.*A\) cat/s)
})

pdfTest('fractions, powers and roots are drawn, and other TeX is printed as its source', async () => {
  const { pdf, notes } = await deckCards([card('\\(\\frac{31}{47} + \\sqrt{x^{58}}\\)', '\\(\\int\\) $5')])
  const word = (text: string) => pdf.words(1).find((each) => each.text === text)!
  expect(word('31').top).toBeLessThan(word('x').top)
  expect(word('47').bottom).toBeGreaterThan(word('x').bottom)
  expect(word('31').left).toBeCloseTo(word('47').left)
  expect(word('58').bottom).toBeLessThan(word('x').bottom)
  expect(pdf.text(1)).not.toContain('\\')
  expect(pdf.text(2)).toContain('\\(\\int\\) $5')
  expect(notes).toEqual([expect.stringMatching(/TeX.*question 1\.$/)])
})

test('a long deck prints in parts, and an empty one says what it lacks', () => {
  const deck = { title: '', items: Array.from({ length: 1001 }, (_, index) => card(`${index + 1}`, 'yes')) }
  expect(parseDeckCards(deck, { part: 2 })).toMatchObject({ value: { items: [{ prompt: '1001' }] } })
  expect(parseDeckCards(deck, { part: 3 })).toMatchObject({ message: expect.stringMatching(/^part: /) })
  expect(parseDeckCards({ title: '', items: [] }, {})).toMatchObject({
    message: expect.stringContaining('Add one'),
  })
})
