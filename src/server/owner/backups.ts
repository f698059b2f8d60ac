import { open, readdir, rename, rm, stat, statfs, type FileHandle } from 'node:fs/promises'
import { join } from 'node:path'
import { sql } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, RefusalError, type RefusalCode } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Backup } from '@/lib/owner/owner-api'
import { formatBytes } from '@/lib/owner/wording'
import { randomId } from '@/lib/random-id'
import type { Database } from '../db/database'
import { withPartial } from '../db/partials'
import { Serial } from '../serial'
import type { Settings } from '../settings'
import { Thread } from '../thread'
import type { Carried, Job } from './backup-worker'

const NAME = /^(daily|by-hand|uploaded|before-restore|before-version)-[\d-]+\.db$/
/** What a backup must leave on the disk, so that it is never why a move cannot be stored. */
export const SPARE_BYTES = 100_000_000

const NO_BACKUP = refusal('not-found', phrase('There is no such backup in this server’s data folder.'))
const TOO_MANY = refusal(
  'limit-reached',
  phrase('There are {otherBackups} backups that you made or sent. Delete one first.', {
    otherBackups: LIMITS.otherBackups,
  }),
)
const TOO_LARGE = refusal(
  'too-large',
  phrase('A backup that is sent here can be at most {bytes}.', { bytes: formatBytes(LIMITS.backupBytes) }),
)

/** Such as `by-hand-2027-03-01-154500-123.db`. */
function nameNow(kind: Backup['kind']): string {
  const now = new Date()
  return `${kind}-${now.toLocaleString('sv').replace(' ', '-').replaceAll(':', '')}-${now.getMilliseconds()}.db`
}

const sizeOf = async (path: string): Promise<number> => (await stat(path).catch(() => null))?.size ?? 0

/** The backups in the data folder. Whatever reads a whole one runs on a thread, and so holds up no move. */
export class Backups {
  /** Why the latest daily backup could not be made. */
  failure: string | null = null
  readonly #settings: Settings
  readonly #database: Database
  readonly #folder: string
  readonly #thread = new Thread<Job>('src/server/owner/backup-worker.ts', LIMITS.backupSeconds)
  readonly #serial = new Serial()

  constructor(settings: Settings, database: Database) {
    this.#settings = settings
    this.#database = database
    this.#folder = join(settings.DATA_DIR, 'backups')
  }

  /** The latest first. */
  async list(): Promise<Backup[]> {
    const backups: Backup[] = []
    for (const name of await readdir(this.#folder).catch(() => [])) {
      // The pattern has only those kinds.
      const kind = NAME.exec(name)?.[1] as Backup['kind'] | undefined
      const file = kind && (await stat(join(this.#folder, name)).catch(() => null))
      if (file) backups.push({ name, kind, at: Math.floor(file.mtimeMs), bytes: file.size })
    }
    return backups.sort((a, b) => b.at - a.at || b.name.localeCompare(a.name))
  }

  /** Only a name from the list is ever made into a path. */
  async find(name: string): Promise<Backup> {
    const found = (await this.list()).find((backup) => backup.name === name)
    if (!found) throw new RefusalError(NO_BACKUP)
    return found
  }

  async databaseBytes(): Promise<number> {
    const { isShared, query } = this.#database
    const [bytes, from] = isShared
      ? [
          sql`sum(pg_total_relation_size(oid))`,
          sql`pg_class where relkind = 'r' and relnamespace = to_regnamespace(quote_ident(current_schema()))`,
        ]
      : [sql`page_count * page_size`, sql`pragma_page_count(), pragma_page_size()`]
    return (await query.select({ bytes: bytes.mapWith(Number) }).from(from))[0]?.bytes ?? 0
  }

  async freeBytes(): Promise<number> {
    const { bavail, bsize } = await statfs(this.#settings.DATA_DIR)
    return bavail * bsize
  }

  /** Makes the day's backup unless it is there. Older ones go only once it is, so a failure never costs one. */
  keepDaily(kept: number, now: Date): Promise<void> {
    const name = `daily-${now.toLocaleDateString('sv')}.db`
    return this.#serial.take(async () => {
      try {
        if (!(await sizeOf(join(this.#folder, name)))) await this.#make(name)
        this.failure = null
      } catch (error) {
        this.failure = error instanceof Error ? error.message : String(error)
        throw error
      }
      const older = (await this.list()).filter((backup) => backup.kind === 'daily' && backup.name !== name)
      for (const backup of older.slice(kept - 1)) await this.remove(backup)
    })
  }

  makeNow(): Promise<Backup> {
    return this.#serial.take(async () => {
      await this.#checkCount()
      return this.#make(nameNow('by-hand'))
    })
  }

  /** Streams a file to the disk. It joins the list only if it is a whole backup. */
  async receive(body: ReadableStream<Uint8Array> | null, statedBytes: number): Promise<Backup> {
    if (statedBytes > LIMITS.backupBytes) throw new RefusalError(TOO_LARGE)
    await this.#checkCount()
    const room = await this.#checkRoom(statedBytes)
    return this.#withPartial(async (partial) => {
      const file = await open(partial, 'w', 0o600)
      try {
        let size = 0
        const reader = body?.getReader()
        for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
          size += read.value.length
          if (size > Math.min(room, LIMITS.backupBytes)) throw new RefusalError(TOO_LARGE)
          await file.writeFile(read.value)
        }
        await file.sync()
      } finally {
        await file.close()
      }
      await this.#run({ kind: 'check', path: partial, settings: this.#settings }, 'malformed')
      const name = nameNow('uploaded')
      await rename(partial, join(this.#folder, name))
      return this.find(name)
    })
  }

  open({ name }: Backup): Promise<FileHandle> {
    return open(join(this.#folder, name))
  }

  async remove({ name }: Backup): Promise<void> {
    for (const suffix of ['', '-wal', '-shm']) await rm(join(this.#folder, name + suffix), { force: true })
  }

  /** Finds out while the arcade still runs whatever would stop a restore. */
  async checkRestorable({ name, bytes }: Backup): Promise<void> {
    await this.#run({ kind: 'check', path: join(this.#folder, name), settings: this.#settings }, 'malformed')
    // A copy to bring up to date, the new database, and a backup of the old.
    await this.#checkRoom(2 * bytes + (await this.databaseBytes()))
  }

  /** Only while no server has the database open. */
  restore({ name }: Backup, carried: Carried): Promise<void> {
    const path = join(this.#folder, name)
    return this.#serial.take(() =>
      this.#run({ kind: 'restore', path, carried, settings: this.#settings }, 'not-stored'),
    )
  }

  async #make(name: string): Promise<Backup> {
    await this.#checkRoom(await this.databaseBytes())
    const path = join(this.#folder, name)
    await this.#withPartial((partial) =>
      this.#run({ kind: 'copy', path, partial, settings: this.#settings }, 'not-stored'),
    )
    return this.find(name)
  }

  /** Under a name of its own, since servers can share the folder and, in containers, a process id too. */
  #withPartial<Value>(work: (partial: string) => Promise<Value>): Promise<Value> {
    return withPartial(join(this.#folder, `new-${randomId()}.db`), (partial) =>
      // SQLite makes these beside a copy of a live database, even to read it.
      work(partial).finally(() =>
        Promise.all(['-wal', '-shm'].map((end) => rm(partial + end, { force: true }))),
      ),
    )
  }

  async #checkCount(): Promise<void> {
    const own = (await this.list()).filter(({ kind }) => kind === 'by-hand' || kind === 'uploaded')
    if (own.length >= LIMITS.otherBackups) throw new RefusalError(TOO_MANY)
  }

  /** Returns how many bytes there is room for. */
  async #checkRoom(bytes: number): Promise<number> {
    const free = await this.freeBytes()
    if (bytes + SPARE_BYTES <= free) return free - SPARE_BYTES
    const message = phrase(
      'That needs {bytes} of the disk, and {bytes2} is free. Delete old backups or other files.',
      { bytes: formatBytes(bytes + SPARE_BYTES), bytes2: formatBytes(free) },
    )
    throw new RefusalError(refusal('limit-reached', message))
  }

  async #run(job: Job, code: RefusalCode): Promise<void> {
    const failure = await this.#thread.run<string | null>(job)
    if (failure !== null) throw new RefusalError(refusal(code, failure))
  }
}
