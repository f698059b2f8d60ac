import { Unzip, UnzipInflate, zipSync } from 'fflate'
import readWorkbook from 'read-excel-file/node'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { filledRows, MOST_ROWS_READ, positionOfLetter, tooManyRows, unreadable, type Table } from './table'

/** Deflate packs at most about a thousand to one, so one step cannot overshoot the limit by much. */
const STEP_BYTES = 4096

/** Counts what really comes out, since the sizes that a zip declares can lie. */
function unpackXml(bytes: Uint8Array): Record<string, Buffer> {
  const parts = new Map<string, Uint8Array[]>()
  let size = 0
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return
    const chunks: Uint8Array[] = []
    parts.set(file.name, chunks)
    file.ondata = (error, chunk) => {
      if (error) throw error
      size += chunk.length
      chunks.push(chunk)
    }
    file.start()
  })
  unzip.register(UnzipInflate)
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length)
    if (size > LIMITS.unpackedWorkbookBytes) {
      throw unreadable(
        `That workbook unpacks to more than ${LIMITS.unpackedWorkbookBytes / 1e6} MB. Copy the rows that you need to a new one.`,
      )
    }
  }
  return Object.fromEntries([...parts].map(([name, chunks]) => [name, Buffer.concat(chunks)]))
}

/** The reader fills in every cell up to the furthest one, so a small file can ask for a vast grid. */
function gridSize(xml: string): number {
  let [rows, columns] = [0, 1]
  for (const [, letters = '', digits] of xml.matchAll(/[\s:]r\s*=\s*["']([A-Za-z]*)(\d+)/g)) {
    rows = Math.max(rows, Number(digits))
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + positionOfLetter(letter), 0),
    )
  }
  return rows * columns
}

/** Far quicker than reading them. */
function countFilledRows(xml: string): number {
  let [count, last] = [0, 'row']
  for (const [, tag = ''] of xml.matchAll(/<\/(?:\w+:)?(row|v|is)>/g)) {
    if (tag === 'row' && last !== 'row') count++
    last = tag
  }
  return count
}

/** As a spreadsheet shows it, which is to 15 digits. */
function asText(cell: unknown): string {
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE'
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)))
  return cell instanceof Date ? cell.toISOString().slice(0, 10) : String(cell ?? '')
}

const OTHER_ZIPS: [part: string, advice: string][] = [
  [
    'opendocument.spreadsheet',
    'That is an OpenDocument spreadsheet. Save it as .xlsx or .csv, or paste its cells.',
  ],
  ['Index/Document.iwa', 'That is a Numbers or Pages file. Export it to Excel or CSV, or paste its text.'],
  ['word/document.xml', 'That is a Word document. Copy its text or its table, and paste that.'],
]

function adviceOnZip(bytes: Uint8Array): string {
  const zip = Buffer.from(bytes)
  const [, advice] = OTHER_ZIPS.find(([part]) => zip.includes(part)) ?? []
  return advice ?? 'That is a zip file, but not an Excel workbook. Unpack it, or save it as .xlsx or .csv.'
}

export async function readSheets(bytes: Uint8Array): Promise<Table[]> {
  try {
    const parts = unpackXml(bytes)
    if (!parts['xl/workbook.xml']) throw unreadable(adviceOnZip(bytes))
    const texts = Object.values(parts).map(String)
    if (texts.some((xml) => countFilledRows(xml) > MOST_ROWS_READ)) throw tooManyRows()
    const cells = texts.reduce((sum, xml) => sum + gridSize(xml), 0)
    if (cells > LIMITS.workbookCells) {
      throw unreadable(
        `That workbook spreads over more than ${LIMITS.workbookCells.toLocaleString('en')} cells. Copy the rows that you need to a new one.`,
      )
    }
    const sheets = await readWorkbook(Buffer.from(zipSync(parts, { level: 0 })), { trim: false })
    return sheets.map(({ data }) => ({
      separator: null,
      rows: filledRows(data.map((row) => row.map(asText))),
    }))
  } catch (error) {
    // A library's message could quote a cell.
    throw isRefusal(error)
      ? error
      : unreadable('That workbook is damaged. Open it, and save it again as .xlsx or .csv.')
  }
}
