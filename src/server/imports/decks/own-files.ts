import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { picturesOf, withPictures } from '@/lib/decks/deck'
import { EXTRA_COLUMNS, SIGNATURE, STEM_COLUMN, unguard, withoutGaps } from '@/lib/decks/export'
import type { DeckReading } from '@/lib/decks/reading'
import { deckFileSchema } from '@/lib/decks/schemas'
import { phrase } from '@/lib/language/phrase'
import { pictureType } from '../../decks/picture-type'
import { decodeText } from '../tables/encoding'
import { headerKey, positionOfLetter, tooManyRows, unreadable, type Row } from '../tables/table'
import { cellAt, toReading, type Entry } from './entries'
import type { QuizHeader } from './quiz-header'

/** Its items are judged one by one, so that a bad one does not cost the rest. */
const fileSchema = deckFileSchema.extend({
  items: z.array(
    z.looseObject({
      picture: z.string().nullable().default(null),
      choicePictures: z.array(z.string().nullable()).optional(),
    }),
  ),
})

function parseFile(text: string): z.infer<typeof fileSchema> {
  try {
    return fileSchema.parse(JSON.parse(text))
  } catch {
    throw unreadable(phrase('That deck file is damaged. Export it again.'))
  }
}

/** An exported deck with its pictures, or undefined if the file is not one. */
export function readOwnJson(bytes: Uint8Array): DeckReading | undefined {
  const text = bytes.subarray(0, 16).includes('{'.charCodeAt(0)) ? decodeText(bytes) : undefined
  if (!text || !new RegExp(`"format"\\s*:\\s*"${SIGNATURE}"`).test(text)) return undefined
  const { title, items, pictures } = parseFile(text)
  if (items.length > LIMITS.importRows) throw tooManyRows()
  const sound = new Map(
    Object.entries(pictures).filter(([, base64]) => !isRefusal(pictureType(Buffer.from(base64, 'base64')))),
  )
  const entries = items.map((item, index): Entry =>
    picturesOf(item).some((id) => !sound.has(id))
      ? {
          row: index + 1,
          item: withPictures(item, (id) => (sound.has(id) ? id : null)),
          problem: phrase('Its picture is missing or cannot be used.'),
        }
      : { row: index + 1, item },
  )
  return toReading('abacade', entries, {
    title,
    unit: phrase('Question'),
    pictures: Object.fromEntries(sound),
  })
}

function extraValue(name: string, cell: string): unknown {
  if (['tolerance', 'unit', 'explanation'].includes(name)) return cell
  if (name === 'rightAt') return cell.match(/[a-z]/gi)?.map((letter) => positionOfLetter(letter) - 1)
  const isOn = !/^\s*(no|false|0)\s*$/i.test(cell)
  return name === 'form' ? (isOn ? 'simplest' : undefined) : isOn
}

/** An exported spreadsheet. Its text is taken exactly, outer spaces and all. */
export function readOwnSheet(rows: Row[], header: QuizHeader): DeckReading {
  const textAt = ({ cells }: Row, column = -1): string => unguard(cells[column] ?? '')
  const lefts = header.row.cells.flatMap((cell, at) =>
    headerKey(cell).startsWith(headerKey(STEM_COLUMN)) ? at : [],
  )
  const listsIn = (row: Row): Entry['item'] => {
    const texts = (columns: number[]): string[] => columns.map((column) => textAt(row, column))
    const { stems, ...lists } = withoutGaps({
      answers: texts(header.rights),
      wrong: texts(header.wrongs),
      stems: texts(lefts),
    })
    return { ...lists, ...(stems.length > 0 && { stems }) }
  }
  const [, title = ''] =
    rows
      .map(({ cells }) => cells.slice(cells.findIndex(Boolean)))
      .find(([first = '']) => headerKey(first) === headerKey(SIGNATURE)) ?? []
  const extras = Object.entries(EXTRA_COLUMNS).map(
    ([name, label]) => [name, header.row.cells.map(headerKey).indexOf(headerKey(label))] as const,
  )
  const entries = rows
    .filter(({ number }) => number > header.row.number)
    .map((row) => ({
      row: row.number,
      item: {
        kind: cellAt(row, header.type).toLowerCase(),
        prompt: textAt(row, header.prompt),
        ...listsIn(row),
        seconds: cellAt(row, header.time) ? Number(cellAt(row, header.time)) : null,
        ...Object.fromEntries(
          extras
            .filter(([, column]) => cellAt(row, column))
            .map(([name, column]) => [name, extraValue(name, textAt(row, column))]),
        ),
      },
    }))
  return toReading('abacade', entries, { title: unguard(title).slice(0, LIMITS.deckTitleLength) })
}
