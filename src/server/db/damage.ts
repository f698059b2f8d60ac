import { Worker } from 'node:worker_threads'
import type Sqlite from 'better-sqlite3'
import { tablesOf } from './sqlite-file'
import { sqliteDriver } from './driver'

const SEARCH_EVERY_MS = 3_600_000
/** Longer than any text that is stored as it was typed. */
const LONG_VALUE_BYTES = 2000

const SCRIPT = `
const { workerData: { library, path, searches }, parentPort } = require('node:worker_threads')
let file
try {
  file = new (require(library))(path, { readonly: true })
  if (searches.some((search) => file.prepare(search).get())) parentPort.postMessage('SQLITE_CORRUPT')
} catch ({ code }) {
  parentPort.postMessage(code)
} finally {
  file?.close()
}`

export const isDamageCode = (code: unknown): boolean => /^SQLITE_(CORRUPT|NOTADB)/.test(String(code))

export const sayDamaged = (path: string): string =>
  `The database ${path} is damaged. Stop the arcade and run "abacade restore FILE" with your latest backup. That keeps the damaged file in the backups folder.`

/** Queries that find a row only in a damaged file. */
export function damageSearches(file: Sqlite.Database, check: 'quick_check' | 'integrity_check'): string[] {
  // SQLite does not check the last page of a long value. Those are JSON or base64, which have no zero bytes.
  const hasZeros = (column: string): string =>
    `(octet_length("${column}") > ${LONG_VALUE_BYTES} AND instr(CAST("${column}" AS BLOB), x'00'))`
  return [
    `SELECT 1 FROM pragma_${check} WHERE ${check} <> 'ok'`,
    ...tablesOf(file).map(
      ({ name, columns }) => `SELECT 1 FROM "${name}" WHERE ${columns.map(hasZeros).join(' OR ')}`,
    ),
  ]
}

/** Reads the whole file now and every hour, on a thread of its own. Returns a function that stops it. */
export function searchInBackground(
  file: Sqlite.Database,
  isNew: boolean,
  onDamage: () => void,
): () => Promise<void> {
  const library = sqliteDriver().path
  const workerData = { library, path: file.name, searches: damageSearches(file, 'quick_check') }
  let searching: Promise<unknown> | undefined
  const search = (): void => {
    searching ??= new Promise((resolve) =>
      new Worker(SCRIPT, { eval: true, execArgv: [], workerData })
        .on('message', (code) => isDamageCode(code) && onDamage())
        // Damage that this thread could not look for is still noticed when it is met.
        .on('error', () => {})
        .once('exit', resolve),
    ).then(() => (searching = undefined))
  }
  if (!isNew) search()
  const timer = setInterval(search, SEARCH_EVERY_MS).unref()
  return async () => {
    clearInterval(timer)
    await searching
  }
}
