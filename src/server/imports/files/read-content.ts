import { LIMITS, tooLarge } from '@/lib/arcade/protocol/limits'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { decodeText } from '../tables/encoding'
import { unreadable, type Table } from '../tables/table'
import { adviceOnKind, adviceOnLink, adviceOnZip, NOT_TEXT } from './advice'
import { readDocx, type WordDocument } from './docx'
import { readOds } from './ods'
import { isZip, unlessDamaged, unpack } from './zip'

export type Content =
  | { kind: 'text'; text: string }
  | { kind: 'workbook'; tables: Table[]; hasPictures: boolean }
  | ({ kind: 'document' } & WordDocument)
  | { kind: 'anki'; parts: Map<string, Buffer> }

async function readZip(bytes: Uint8Array): Promise<Content> {
  const parts = unpack(bytes)
  const names = [...parts.keys()]
  const hasPictures = names.some((name) => /^(xl\/media|Pictures)\/./.test(name))
  if (parts.has('xl/workbook.xml'))
    return { kind: 'workbook', tables: (await import('./xlsx')).readXlsx(parts), hasPictures }
  if (parts.get('META-INF/manifest.xml')?.includes('encryption-data') || parts.has('encrypted-package'))
    throw unreadable(phrase('That file has a password. Open it, and save a copy without one.'))
  if (parts.get('mimetype')?.includes('opendocument.spreadsheet'))
    return { kind: 'workbook', tables: readOds(parts.get('content.xml')), hasPictures }
  // Word in a browser saves it as document2.xml.
  const main = names.find((name) => /^word\/document\d*\.xml$/.test(name))
  if (main) return { kind: 'document', ...readDocx(parts, main) }
  if (names.some((name) => name.startsWith('collection.anki2'))) return { kind: 'anki', parts }
  throw unreadable(adviceOnZip(names))
}

export function checkSize(bytes: Uint8Array): void {
  if (bytes.length > LIMITS.importBytes) throw new RefusalError(tooLarge(LIMITS.importBytes))
}

/** What a file holds. It goes by content, and throws a `RefusalError`. */
export async function readContent(bytes: Uint8Array): Promise<Content> {
  checkSize(bytes)
  if (isZip(bytes)) return unlessDamaged(() => readZip(bytes))
  const kind = adviceOnKind(bytes)
  const text = kind ? undefined : decodeText(bytes)
  if (text === undefined) throw unreadable(kind ?? NOT_TEXT)
  const link = adviceOnLink(text)
  if (link) throw unreadable(link)
  return { kind: 'text', text }
}
