import { Worker } from 'node:worker_threads'
import { sqliteDriver } from './driver'

const INTERVAL_MS = 1000

const SCRIPT = `
const { workerData: { library, path }, parentPort } = require('node:worker_threads')
const file = new (require(library))(path, { fileMustExist: true })
parentPort.on('message', (isLast) => {
  if (isLast) return file.close(), parentPort.close()
  // A checkpoint that fails, as on a full disk, loses nothing, and the next one does its work.
  try { file.pragma('wal_checkpoint(PASSIVE)') } catch {}
  parentPort.postMessage(null)
})`

/**
 * Moves SQLite's write-ahead log into the database every second, on a thread of its own. That waits for the disk,
 * which on the main thread would hold every room up for a tenth of a second. Returns a function that stops it.
 */
export function checkpointInBackground(path: string, hasChanged: () => boolean): () => Promise<void> {
  let worker: Worker | undefined
  let exited: Promise<unknown> | undefined
  let isBusy = false
  const timer = setInterval(() => {
    if (isBusy || !hasChanged()) return
    if (!worker) {
      const library = sqliteDriver().path
      const started = (worker = new Worker(SCRIPT, {
        eval: true,
        execArgv: [],
        workerData: { library, path },
      }))
      // Without this thread, SQLite's own checkpoints still do the job.
      started.on('message', () => (isBusy = false)).on('error', () => {})
      exited = new Promise((resolve) => started.once('exit', resolve))
    }
    isBusy = true
    worker.postMessage(false)
  }, INTERVAL_MS).unref()

  return async () => {
    clearInterval(timer)
    worker?.postMessage(true)
    await exited
  }
}
