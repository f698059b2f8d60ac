import { and, count, eq, ne, sql } from 'drizzle-orm'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { PACKAGE_LIMITS } from '@/lib/packages/limits'
import type { GateReport } from '@/lib/packages/release'
import type { Database, Queries } from '../db/database'
import type { Tables } from '../db/tables'
import type { Opened } from './gatekeeper'

export type PackageRow = Tables['packages']['$inferSelect']
export type ReleaseRow = Tables['releases']['$inferSelect']

export interface StoredPackage extends PackageRow {
  releases: ReleaseRow[]
}

export interface Uploader {
  /** Null for the command line. */
  userId: string | null
  isOwner: boolean
}

/** What becomes of a package, and of one of its versions. */
export interface Change {
  of?: ReleaseRow
  /** Null deletes it. */
  release?: Partial<ReleaseRow> | null
  package?: Partial<PackageRow>
}

/** /arcade/room is a page already, and every object has a constructor. */
const RESERVED = ['room', 'constructor']

export function checkName(name: string, isBuiltIn: (name: string) => boolean): Refusal | undefined {
  if (isBuiltIn(name) || RESERVED.includes(name))
    return refusal(
      'taken',
      phrase('The name "{name}" is one of the arcade’s own. The game needs another.', { name }),
    )
}

/** Packages are in the database, so that backups and further servers have them. */
export class PackageStore {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /** It differs after any change to any package. */
  async stamp(): Promise<string> {
    const { query, tables } = this.#database
    const [row] = await query
      .select({ stamp: sql<string | null>`sum(${tables.packages.changedAt})` })
      .from(tables.packages)
    return String(row?.stamp ?? '')
  }

  async all(name?: string, query = this.#database.query): Promise<StoredPackage[]> {
    const { packages, releases } = this.#database.tables
    const rows = await query
      .select()
      .from(packages)
      .where(name === undefined ? undefined : eq(packages.name, name))
      .orderBy(packages.name)
    const versions = await query
      .select()
      .from(releases)
      .where(name === undefined ? undefined : eq(releases.name, name))
    return rows.map((row) => ({ ...row, releases: versions.filter((version) => version.name === row.name) }))
  }

  async release(contentHash: string): Promise<(ReleaseRow & Pick<PackageRow, 'uploaderId'>) | undefined> {
    const { packages, releases } = this.#database.tables
    const [row] = await this.#database.query
      .select({ release: releases, uploaderId: packages.uploaderId })
      .from(releases)
      .innerJoin(packages, eq(packages.name, releases.name))
      .where(eq(releases.contentHash, contentHash))
    return row && { ...row.release, uploaderId: row.uploaderId }
  }

  /** In base64. */
  async file(contentHash: string, path: string): Promise<string | undefined> {
    const { releaseFiles: files } = this.#database.tables
    const [row] = await this.#database.query
      .select({ base64: files.base64 })
      .from(files)
      .where(and(eq(files.contentHash, contentHash), eq(files.path, path)))
    return row?.base64
  }

  /** With a `report` it is listed at once. Otherwise it is a draft. */
  async add({ release, files }: Opened, by: Uploader, report?: GateReport): Promise<Refusal | undefined> {
    const {
      contentHash,
      manifest: { name, version },
    } = release
    const { packages, releases, releaseFiles } = this.#database.tables
    return this.#database.transaction(async (query) => {
      const [known] = await this.all(name, query)
      const refused = await this.#checkAdding(query, known, version, by)
      if (refused) return refused
      if (!known) await query.insert(packages).values({ name, uploaderId: by.userId, changedAt: 0 })
      await query.delete(releases).where(and(eq(releases.name, name), eq(releases.version, version)))
      const bytes = [...files.values()].reduce((sum, { length }) => sum + Math.floor(0.75 * length), 0)
      const statusAt = await this.#touch(query, name, report && { rollbackTo: null, rollbackAt: null })
      await query.insert(releases).values({
        contentHash,
        name,
        version,
        release,
        bytes,
        report,
        statusAt,
        status: report ? 'listed' : 'draft',
      })
      for (const [path, base64] of files)
        await query.insert(releaseFiles).values({ contentHash, path, base64 })
    }, 'packages')
  }

  /** `decide` sees the package as it is under the lock. */
  change(
    name: string,
    decide: (stored: StoredPackage | undefined) => Change | Refusal,
  ): Promise<Refusal | undefined> {
    const { packages, releases } = this.#database.tables
    return this.#database.transaction(async (query) => {
      const [stored] = await this.all(name, query)
      const change = decide(stored)
      if ('ok' in change) return change
      const now = await this.#touch(query, name, change.package)
      const isIt = eq(releases.contentHash, change.of?.contentHash ?? '')
      if (change.release)
        await query
          .update(releases)
          .set({ ...change.release, ...(change.release.status && { statusAt: now }) })
          .where(isIt)
      if (change.release !== null) return undefined
      await query.delete(releases).where(isIt)
      if (stored?.releases.length === 1) await query.delete(packages).where(eq(packages.name, name))
    }, 'packages')
  }

  /** Returns the time, which is later than that of any earlier change, whatever the servers' clocks say. */
  async #touch(query: Queries, name: string, changes?: Partial<PackageRow>): Promise<number> {
    const { packages } = this.#database.tables
    const [row] = await query
      .select({ changedAt: packages.changedAt })
      .from(packages)
      .where(eq(packages.name, name))
    const changedAt = Math.max(Date.now(), (row?.changedAt ?? 0) + 1)
    await query
      .update(packages)
      .set({ ...changes, changedAt })
      .where(eq(packages.name, name))
    return changedAt
  }

  async #checkAdding(
    query: Queries,
    known: StoredPackage | undefined,
    version: string,
    by: Uploader,
  ): Promise<Refusal | undefined> {
    const { packages, releases } = this.#database.tables
    if (known && !by.isOwner && known.uploaderId !== by.userId)
      return refusal('taken', phrase('Somebody else has a game with that name here. Yours needs another.'))
    if (known?.releases.some((other) => other.version === version && other.status !== 'rejected'))
      return refusal(
        'taken',
        phrase('Version {version} of this game is here already. A changed game needs a new version.', {
          version,
        }),
      )
    if (!known && (await query.$count(packages)) >= PACKAGE_LIMITS.packagesPerArcade)
      return refusal(
        'limit-reached',
        phrase('An arcade can have {count} installed games.', { count: PACKAGE_LIMITS.packagesPerArcade }),
      )
    if (by.isOwner) return undefined
    const [waiting] = await query
      .select({ count: count() })
      .from(releases)
      .innerJoin(packages, eq(packages.name, releases.name))
      .where(and(eq(packages.uploaderId, by.userId ?? ''), ne(releases.status, 'listed')))
    if ((waiting?.count ?? 0) >= PACKAGE_LIMITS.waitingPerUploader)
      return refusal(
        'limit-reached',
        phrase('You can have {count} versions that are not listed. Delete one first.', {
          count: PACKAGE_LIMITS.waitingPerUploader,
        }),
      )
  }
}
