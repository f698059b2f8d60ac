import { LIMITS, tooLarge } from '@/lib/arcade/protocol/limits'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import { decodeText } from './encoding'
import { tooManyRows, unreadable, type Table } from './table'
import { readTextTable } from './text-table'
import { readSheets } from './workbook'

const OTHER_KINDS: [signature: RegExp, kind: string][] = [
  [/^\xd0\xcf\x11\xe0/, 'an old Office file, or one with a password'],
  [/^%PDF-/, 'a PDF'],
  [/^\{\\rtf/, 'rich text'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)(?![^>\n]*>? *[,;|\t])/i, 'a web page or XML'],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?(\{\s*"|\[\s*")/, 'JSON'],
]

const ADVICE = 'Save it as .xlsx or .csv, or paste its text.'

/** A workbook's sheets, or a text file's text. It goes by content, and throws a `RefusalError`. */
export async function readContent(bytes: Uint8Array): Promise<Table[] | string> {
  if (bytes.length > LIMITS.importBytes) throw new RefusalError(tooLarge(LIMITS.importBytes))
  const start = Buffer.from(bytes.subarray(0, 64)).toString('latin1')
  if (start.startsWith('PK\x03\x04')) return readSheets(bytes)
  const [, kind] = OTHER_KINDS.find(([signature]) => signature.test(start)) ?? []
  if (kind) throw unreadable(`That file is ${kind}. ${ADVICE}`)
  const text = decodeText(bytes)
  if (text === undefined) throw unreadable(`That file is neither text nor a workbook. ${ADVICE}`)
  return text
}

/** A workbook's filled sheets, or a text file as one table once `prepare` has been over it. */
export async function readTables(bytes: Uint8Array, prepare: (text: string) => string): Promise<Table[]> {
  const content = await readContent(bytes)
  const tables = (typeof content === 'string' ? [readTextTable(prepare(content))] : content).filter(
    ({ rows }) => rows.length > 0,
  )
  if (tables.some(({ rows }) => rows.length > LIMITS.importRows)) throw tooManyRows()
  if (tables.length === 0) throw unreadable('That is empty.')
  return tables
}
