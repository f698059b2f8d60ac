import { renameSync } from 'node:fs'
import { parentPort } from 'node:worker_threads'
import type Sqlite from 'better-sqlite3'
import { phrase } from '@/lib/language/phrase'
import type { Settings } from '../settings'
import { checkBackup, copyEverything, restore } from '../storage/backup'
import type { ActRow, LinkRow } from './owner'

/** What a restore must not take back: who the owner is, their way in, and the log of their acts. */
export interface Carried {
  /** The restore's own line of the log. */
  act: ActRow
  earlierActs: ActRow[]
  link: LinkRow
  localName: string | undefined
}

export type Job = { settings: Settings; path: string } & (
  { kind: 'copy'; partial: string } | { kind: 'check' } | { kind: 'restore'; carried: Carried }
)

function carryInto(file: Sqlite.Database, { act, earlierActs, link, localName }: Carried): void {
  const addAct = file.prepare(
    'INSERT OR IGNORE INTO owner_acts (id, at, by_id, about_id, what) VALUES (@id, @at, @byId, @aboutId, @what)',
  )
  for (const row of [...earlierActs, act]) addAct.run(row)
  file.exec('DELETE FROM owner_links')
  file.prepare('INSERT INTO owner_links (hash, expires_at) VALUES (@hash, @expiresAt)').run(link)
  // The backup may be older than the owner, or of another arcade. The link is then what lets them back in.
  if (file.prepare('SELECT 1 FROM users WHERE id = ?').get(act.byId)) {
    file.exec('DELETE FROM owners')
    file.prepare('INSERT INTO owners (user_id) VALUES (?)').run(act.byId)
  }
  file.prepare("INSERT OR REPLACE INTO facts (name, value) VALUES ('restore', ?)").run(act.id)
  if (localName)
    file.prepare("INSERT OR IGNORE INTO facts (name, value) VALUES ('local-name', ?)").run(localName)
}

async function run(job: Job): Promise<void> {
  const { settings, path } = job
  if (job.kind === 'check') checkBackup(path, phrase('That file'))
  else if (job.kind === 'restore') await restore(settings, path, (file) => carryInto(file, job.carried))
  else await copyEverything(settings, job.partial).then(() => renameSync(job.partial, path))
}

// The reply is why the job failed, or null.
parentPort?.on('message', (job: Job) => {
  void run(job)
    .then(
      () => null,
      (error: unknown) => (error instanceof Error ? error.message : String(error)),
    )
    .then((failure) => parentPort?.postMessage(failure))
})
