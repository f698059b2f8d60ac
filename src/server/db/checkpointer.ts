import { Worker } from 'node:worker_threads'
import { sqliteDriver } from './driver'

const INTERVAL_MS = 1000
/** A megabyte or two. In a whole second the log could grow so long that the writer would move it itself. */
const MOST_WRITING_MS = 5
const USUAL_WRITE_MS = 0.3

const SCRIPT = `
const { workerData: { library, path }, parentPort } = require('node:worker_threads')
const file = new (require(library))(path, { fileMustExist: true })
parentPort.on('message', (isLast) => {
  if (isLast) return file.close(), parentPort.close()
  // A checkpoint that fails, as on a full disk, loses nothing, and the next one does its work.
  try { file.pragma('wal_checkpoint(PASSIVE)') } catch {}
  parentPort.postMessage(null)
})`

interface Checkpointer {
  /** Told how long each write took. */
  noteWrite(ms: number): void
  stop(): Promise<void>
}

/**
 * Moves SQLite's write-ahead log into the database every second, on a thread of its own. That waits for the disk,
 * which on the main thread would hold every room up for a tenth of a second.
 */
export function checkpointInBackground(path: string, hasChanged: () => boolean): Checkpointer {
  let worker: Worker | undefined
  let exited: Promise<unknown> | undefined
  let isBusy = false
  let isStopped = false
  let writingMs = 0
  function checkpoint(): void {
    if (isBusy || isStopped || !hasChanged()) return
    writingMs = 0
    if (!worker) {
      const library = sqliteDriver().path
      const started = (worker = new Worker(SCRIPT, {
        eval: true,
        execArgv: [],
        workerData: { library, path },
      }))
      // Without this thread, SQLite's own checkpoints still do the job.
      started.on('message', () => ((isBusy = false), noteWrite(0))).on('error', () => {})
      exited = new Promise((resolve) => started.once('exit', resolve))
    }
    isBusy = true
    worker.postMessage(false)
  }
  function noteWrite(ms: number): void {
    if (ms > USUAL_WRITE_MS) writingMs += ms
    if (writingMs > MOST_WRITING_MS) checkpoint()
  }
  const timer = setInterval(checkpoint, INTERVAL_MS).unref()

  return {
    noteWrite,
    async stop() {
      isStopped = true
      clearInterval(timer)
      worker?.postMessage(true)
      await exited
    },
  }
}
