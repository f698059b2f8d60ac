import { phrase } from '@/lib/language/phrase'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { Namer } from '@/lib/cards/options'
import { t, worded } from '@/lib/language/words'
import { pageSize, type Size } from '@/lib/print/paper'
import type { Printout, Shape } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import { keyPages } from './answer-key'
import { drawProblem, EM, frameFor, type Frame } from './draw-problem'
import { RANGES, type PageSettings } from './settings'
import { header, HEADER, MARGIN, NAME_LINE, type Sheet } from './sheet'

/** Kept clear round a problem, in its own units. */
const SPACING = { width: 12, height: 5 }

/** Sheets with their problems, before they are placed on paper. */
export interface Booklet {
  title: string
  settings: PageSettings
  sheets: Sheet[]
  hasKey: boolean
  notes: string[]
}

const frameOf = ({ sheets }: Booklet): Frame => frameFor(sheets.flatMap(({ items }) => items))

function cellOf({ paperSize, orientation, problemsPerPage, cols }: PageSettings): Size {
  const { width, height } = pageSize(paperSize, orientation)
  return {
    width: (width - 2 * MARGIN) / cols,
    height: (height - 2 * MARGIN - HEADER) / Math.ceil(problemsPerPage / cols),
  }
}

function digitSize(settings: PageSettings, frame: Frame): number {
  const cell = cellOf(settings)
  const scaleFor = (side: keyof Size): number => cell[side] / (frame[side] + SPACING[side])
  return Math.min(settings.fontSize, EM * scaleFor('width'), EM * scaleFor('height'))
}

/** The number of columns, nearest to the set one, at which the digits are large enough to read. */
export function colsThatFit(booklet: Booklet): number | undefined {
  const { settings } = booklet
  const frame = frameOf(booklet)
  return Array.from({ length: RANGES.cols.max }, (_, at) => at + 1)
    .filter((cols) => digitSize({ ...settings, cols }, frame) >= RANGES.fontSize.min)
    .sort((a, b) => Math.abs(a - settings.cols) - Math.abs(b - settings.cols))[0]
}

/** Why it cannot be printed, if it cannot. */
export function checkFit(booklet: Booklet, name: Namer = (key) => key): Refusal | undefined {
  const cols = colsThatFit(booklet)
  if (cols === booklet.settings.cols) return undefined
  const advice = cols
    ? phrase('{count, plural, one {# column} other {# columns}} would fit.', { count: cols })
    : phrase('Put fewer problems on a page, or turn some aids off.')
  return refusal(
    'bad-settings',
    phrase('{option} and {option2}: These leave room only for digits under {min} pt. {advice}', {
      option: name('problemsPerPage'),
      option2: name('cols'),
      min: RANGES.fontSize.min,
      advice,
    }),
  )
}

/** For a booklet that `checkFit` has passed. */
export function layOutBooklet(booklet: Booklet, date: string, type: Typesetter): Printout {
  const { title, settings, sheets, hasKey, notes } = booklet
  const size = pageSize(settings.paperSize, settings.orientation)
  const [frame, cell] = [frameOf(booklet), cellOf(settings)]
  const scale = digitSize(settings, frame) / EM
  const keys = hasKey ? keyPages(sheets, size, type) : []
  const headed = (text: string, index: number, count: number): Shape[] =>
    header(text, t('{date}    Page {number} of {count}', { date, number: index + 1, count }), size, type)
  const drawSheet = ({ name, items }: Sheet, index: number): Shape[] => [
    ...headed(t('Name: {name}', { name: name || NAME_LINE }), index, sheets.length),
    ...items.map<Shape>((item, at) => ({
      kind: 'group',
      x: MARGIN + ((at % settings.cols) + 0.5) * cell.width + (frame.width * scale) / 2,
      y: MARGIN + HEADER + Math.floor(at / settings.cols) * cell.height + (SPACING.height * scale) / 2,
      scale,
      shapes: drawProblem(item, frame),
    })),
  ]
  const unprintable = sheets.flatMap(({ name }, index) =>
    type.notesOn([name]).length > 0 && name !== sheets[index - 1]?.name
      ? [`${name} (page ${index + 1})`]
      : [],
  )
  return {
    title: worded(title),
    size,
    pageCount: sheets.length + keys.length,
    page(index) {
      const [sheet, key] = [sheets[index], index - sheets.length]
      return sheet
        ? drawSheet(sheet, index)
        : [...headed(t('Answer key'), key, keys.length), ...(keys[key]?.() ?? [])]
    },
    notes: [
      ...notes,
      ...type.notesOn([date, ...sheets.map(({ name }) => name)]),
      ...(unprintable.length > 0
        ? [phrase('Write these names by hand: {names}.', { names: unprintable.join(', ') })]
        : []),
    ],
  }
}
