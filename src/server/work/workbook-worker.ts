import { parentPort } from 'node:worker_threads'
import writeXlsxFile from 'write-excel-file/node'
import type { Cell } from '@/lib/csv'
import { phrase } from '@/lib/language/phrase'

/** One sheet whose first row and column stay in view. Text is stored as text, so none of it can be a formula. */
async function writeWorkbook(rows: Cell[][]): Promise<Uint8Array> {
  const cells = rows.map((row, at) =>
    row.map((value) => {
      if (value === null) return null
      if (typeof value === 'number') return { value, type: Number }
      return { value, type: String, ...(at === 0 && { fontWeight: 'bold' as const, wrap: true }) }
    }),
  )
  const columns = rows[0]?.map((_, at) => ({ width: at === 0 ? 24 : 16 }))
  return writeXlsxFile(cells, {
    sheet: phrase('Marks'),
    columns,
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
  }).toBuffer()
}

parentPort?.on(
  'message',
  (rows: Cell[][]) => void writeWorkbook(rows).then((bytes) => parentPort?.postMessage(bytes)),
)
