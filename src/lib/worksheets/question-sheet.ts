import * as z from 'zod'
import { phrase } from '@/lib/language/phrase'
import { t, worded, wordList } from '@/lib/language/words'
import { flowText, type Block } from '@/lib/print/fit-text'
import { moved } from '@/lib/print/formula'
import { illustrate } from '@/lib/print/illustrations'
import { ORIENTATIONS, pageSize, PAPER_SIZES, type Size } from '@/lib/print/paper'
import { notesOn, numbered, printedOf, type QuestionSet } from '@/lib/print/printed-questions'
import type { Printout, Shape } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import { isWritten, type Question } from '@/lib/questions/question'
import { hasBuiltInTitle, shownText } from '@/lib/questions/shown'
import { header, HEADER, MARGIN, NAME_LINE } from './sheet'

// In points.
const SIZE = 13
const SMALL = 10
const GUTTER = 24
const DRAWING_HEIGHT = 110
const WRITING_HEIGHT = 26

const HINTS: Partial<Record<Question['kind'], string>> = {
  all: phrase('Circle every right answer.'),
  order: phrase('Write the letters in order.'),
  match: phrase('Write the letter that goes with each.'),
}
const DICTATED = phrase('The words to spell are only in the answer key. Read them out from there.')

export const questionSheetSchema = z.object({
  paperSize: z.enum(PAPER_SIZES).default('us-letter'),
  orientation: z.enum(ORIENTATIONS).default('portrait'),
  cols: z.literal([1, 2, 3], phrase('A sheet has 1, 2 or 3 columns.')).default(2),
  hasKey: z.boolean().default(true),
  /** In the key. */
  hasExplanations: z.boolean().default(false),
})
export type QuestionSheetSettings = z.output<typeof questionSheetSchema>

const space = (height: number): Block => ({ height, shapes: [] })

function stacked(blocks: Block[]): Block {
  let height = 0
  const shapes = blocks.map((block) => moved(block.shapes, 0, (height += block.height) - block.height))
  return { height, shapes }
}

/** With its number in the margin, beside the first line. */
function withNumber(
  number: number,
  size: number,
  width: number,
  fill: (width: number) => Block[],
  type: Typesetter,
): Block {
  const indent = 2.4 * size
  const { height, shapes } = stacked(fill(width - indent))
  const label = flowText(
    `${type.isRightToLeft ? '\u200f' : ''}${number}.`,
    { size: 0.8 * size, font: 'DejaVu Sans Bold' },
    width,
    type,
  )
  return {
    height,
    shapes: [moved(label.shapes, 0, 0.2 * size), moved(shapes, type.isRightToLeft ? 0 : indent, 0)],
  }
}

function writingLine(width: number, room: number, unit: string | undefined, type: Typesetter): Block {
  const y = WRITING_HEIGHT
  const [x1, x2] = type.isRightToLeft ? [room, room - width] : [0, width]
  const beyond = type.isRightToLeft ? ({ x: x2 - 4, align: 'right' } as const) : { x: x2 + 4 }
  const line: Shape = { kind: 'line', x1, y1: y, x2, y2: y, stroke: '#666666', strokeWidth: 0.6 }
  return {
    height: y,
    shapes: unit ? [line, { kind: 'text', text: unit, ...beyond, y, size: SIZE }] : [line],
  }
}

function asking(question: Question, width: number, type: Typesetter): Block[] {
  const { kind, note = null, marking } = question
  const { prompt, figure, lines, figures } = printedOf(question, true)
  const hint = note === null ? worded(HINTS[kind]) : shownText(note, question)
  const room = { width, height: DRAWING_HEIGHT }
  return [
    flowText(prompt, { size: SIZE }, width, type),
    ...(hint ? [flowText(hint, { size: SMALL }, width, type)] : []),
    illustrate(figure ? [figure] : [], room, 'left'),
    illustrate(figures, room, 'left'),
    ...lines.flatMap((line) => [space(3), flowText(line, { size: SIZE - 1 }, width, type)]),
    ...(isWritten(question) || kind === 'order'
      ? [
          writingLine(
            width * (kind === 'number' ? 0.5 : 0.9),
            width,
            marking?.unit && shownText(marking.unit, question),
            type,
          ),
        ]
      : []),
  ]
}

function answering(question: Question, isExplained: boolean, width: number, type: Typesetter): Block[] {
  const { kind, explanation } = question
  const { answers } = printedOf(question, true)
  const joint = kind === 'match' ? '\n' : kind === 'all' || kind === 'order' ? ', ' : undefined
  const listed = joint ? answers.join(joint) : wordList(answers, 'or')
  return [
    flowText(listed || t('Any answer'), { size: SMALL + 1 }, width, type),
    ...(isExplained && explanation
      ? [flowText(shownText(explanation.text, question), { size: SMALL - 1 }, width, type)]
      : []),
  ]
}

/** In rows, as many to a page as fit. A row that no page could hold is shrunk. */
function paged(blocks: Block[], cols: number, gap: number, room: Size, type: Typesetter): Shape[][] {
  const pages: Shape[][] = []
  let top = Infinity
  for (let first = 0; first < blocks.length; first += cols) {
    const row = blocks.slice(first, first + cols)
    const height = Math.min(room.height, Math.max(...row.map((block) => block.height)))
    if (top + height > room.height) {
      pages.push([])
      top = 0
    }
    const placed = row.map(({ shapes, height: own }, column): Shape => ({
      kind: 'group',
      x: MARGIN + ((type.isRightToLeft ? cols - 1 - column : column) * (room.width + GUTTER)) / cols,
      y: MARGIN + HEADER + top,
      scale: Math.min(1, room.height / own),
      shapes,
    }))
    pages.at(-1)?.push(...placed)
    top += height + gap
  }
  return pages
}

/** Numbered questions with room for their answers, and then the key on pages of its own. */
export function layOutQuestionSheet(
  { title: written, questions }: QuestionSet,
  settings: QuestionSheetSettings,
  type: Typesetter,
): Printout {
  const { cols, hasKey, hasExplanations } = settings
  const title = questions.every(hasBuiltInTitle) ? worded(written) : written
  const size = pageSize(settings.paperSize, settings.orientation)
  const room = { width: size.width - 2 * MARGIN, height: size.height - 2 * MARGIN - HEADER }
  const width = (room.width + GUTTER) / cols - GUTTER
  const all = numbered(questions)
  const part = (
    heading: string,
    beside: string,
    textSize: number,
    gap: number,
    fill: (question: Question, width: number) => Block[],
  ): Shape[][] => {
    const blocks = all.map(({ number, question }) =>
      withNumber(number, textSize, width, (inner) => fill(question, inner), type),
    )
    return paged(blocks, cols, gap, room, type).map((shapes, at, { length }) => [
      ...header(
        heading,
        t('{beside}    Page {number} of {length}', { beside, number: at + 1, length }),
        size,
        type,
      ),
      ...shapes,
    ])
  }
  const pages = [
    ...part(title, t('Name: {nameLine}', { nameLine: NAME_LINE }), SIZE, 20, (question, inner) =>
      asking(question, inner, type),
    ),
    ...(hasKey
      ? part(t('Answer key: {title}', { title }), '', SMALL + 1, 8, (question, inner) =>
          answering(question, hasExplanations, inner, type),
        )
      : []),
  ]
  return {
    title,
    size,
    pageCount: pages.length,
    page: (index) => pages[index] ?? [],
    notes: notesOn(all, type, questions.some(({ dictation }) => dictation) ? [DICTATED] : []),
  }
}
