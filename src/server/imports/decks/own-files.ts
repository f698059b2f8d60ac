import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { EXTRA_COLUMNS, SIGNATURE, unguard } from '@/lib/decks/export'
import type { DeckReading } from '@/lib/decks/reading'
import { deckFileSchema } from '@/lib/decks/schemas'
import { pictureType } from '../../decks/picture-type'
import { decodeText } from '../tables/encoding'
import { headerKey, positionOfLetter, tooManyRows, unreadable, type Row } from '../tables/table'
import { cellAt, toReading, type Entry } from './entries'
import type { QuizHeader } from './quiz-header'

/** Its items are judged one by one, so that a bad one does not cost the rest. */
const fileSchema = deckFileSchema.extend({ items: z.array(z.looseObject({ picture: z.string().nullish() })) })

function parseFile(text: string): z.infer<typeof fileSchema> {
  try {
    return fileSchema.parse(JSON.parse(text))
  } catch {
    throw unreadable('That deck file is damaged. Export it again.')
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
    item.picture && !sound.has(item.picture)
      ? {
          row: index + 1,
          item: { ...item, picture: null },
          problem: 'Its picture is missing or cannot be used.',
        }
      : { row: index + 1, item },
  )
  return toReading('abacade', entries, { title, unit: 'Question', pictures: Object.fromEntries(sound) })
}

function extraValue(name: string, cell: string): unknown {
  if (name === 'tolerance') return cell
  if (name === 'rightAt') return cell.match(/[a-z]/gi)?.map((letter) => positionOfLetter(letter) - 1)
  return !/^\s*(no|false|0)\s*$/i.test(cell)
}

/** An exported spreadsheet. Its text is taken exactly, outer spaces and all. */
export function readOwnSheet(rows: Row[], header: QuizHeader): DeckReading {
  const textAt = ({ cells }: Row, column = -1): string => unguard(cells[column] ?? '')
  const texts = (row: Row, columns: number[]): string[] =>
    columns.map((column) => textAt(row, column)).filter((text) => text.trim())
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
        answers: texts(row, header.rights),
        wrong: texts(row, header.wrongs),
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
