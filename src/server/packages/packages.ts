import type { Logger } from 'pino'
import type { Catalog } from '@/lib/arcade/game/catalog'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { manifestOf } from '@/lib/packages/described'
import type { Desk, PackageAct, PackageView } from '@/lib/packages/desk'
import { isModule } from '@/lib/packages/manifest'
import { endOf, servedOf } from '@/lib/packages/serving'
import type { Database } from '../db/database'
import type { HouseRules } from '../owner/house-rules'
import type { Owner } from '../owner/owner'
import type { User } from '../players/identity'
import { decideAct, describeAct, NO_SUCH_PACKAGE, statusOf } from './acts'
import { figuresByVersion, type FiguresOf } from './figures'
import { causeOf, checkRelease, openPackage, waitingChecks } from './gatekeeper'
import type { Details } from './inspect'
import { InstalledGames } from './installed-games'
import { checkName, PackageStore, type StoredPackage, type Uploader } from './package-store'

const MOST_WAITING_CHECKS = 4
const MAY_NOT_UPLOAD = refusal('not-allowed', phrase('Whoever runs this arcade has not let you add games.'))
const BUSY = refusal('too-fast', phrase('Other games are being checked. Try again in a minute.'))

interface Parts {
  database: Database
  catalog: Catalog
  owner: Owner
  rules: HouseRules
  log: Logger
  dataFolder: string
}

export function viewOf(stored: StoredPackage, figuresOf: FiguresOf): PackageView[] {
  const { name, offReason, rollbackTo, rollbackAt, releases } = stored
  const served = servedOf(
    stored,
    releases.filter(({ status }) => status === 'listed'),
    Date.now(),
  )
  const newestFirst = releases.toSorted((a, b) => b.statusAt - a.statusAt)
  const shown = (served ?? newestFirst[0])?.release
  const rolledBack = releases.find(({ contentHash }) => contentHash === rollbackTo)
  if (!shown) return []
  const versions = newestFirst.map((row) => {
    const { version, contentHash, statusAt, reason, report, deprecatedAt } = row
    const endsAt = deprecatedAt && endOf(row)
    return {
      version,
      contentHash,
      status: statusOf(row),
      statusAt,
      reason,
      report,
      endsAt,
      ...figuresOf(name, contentHash),
    }
  })
  const rollback = rolledBack ? { version: rolledBack.version, from: rollbackAt ?? 0 } : null
  const kind = isModule(shown.manifest) ? 'module' : 'script'
  return [
    {
      name,
      manifest: manifestOf(shown),
      kind,
      serves: served?.version ?? null,
      offReason,
      rollback,
      versions,
    },
  ]
}

/** Uploads, their review, and what the owner does with them. */
export class Packages {
  readonly store: PackageStore
  readonly installed: InstalledGames
  readonly #parts: Parts

  constructor(parts: Parts) {
    const { database, catalog, log, dataFolder } = parts
    this.#parts = parts
    this.store = new PackageStore(database)
    this.installed = new InstalledGames(this.store, dataFolder, log)
    catalog.include(this.installed)
  }

  async desk(user: User): Promise<Desk> {
    const { isOwner, mayUpload } = await this.standingOf(user)
    const own = (await this.store.all()).filter(({ uploaderId }) => isOwner || uploaderId === user.id)
    const figuresOf = await figuresByVersion(this.#parts.database)
    return { isOwner, mayUpload, packages: own.flatMap((stored) => viewOf(stored, figuresOf)) }
  }

  /** For the top of the owner's page. */
  async troubles(): Promise<string[]> {
    return (await this.store.all()).flatMap(({ name, offReason, releases }) => [
      ...(offReason ? [`${phrase('The game {name} is switched off.', { name })} ${offReason}`] : []),
      ...(releases.some(({ status }) => status === 'review')
        ? [phrase('The game {name} is waiting for your review, under Games.', { name })]
        : []),
    ])
  }

  /** The file is read only once its sender is known to be allowed. */
  async upload(
    user: User,
    read: () => Promise<Buffer>,
    details: Details,
  ): Promise<{ name: string; version: string } | Refusal> {
    const by = await this.standingOf(user)
    if (!by.mayUpload) return MAY_NOT_UPLOAD
    if (waitingChecks() >= MOST_WAITING_CHECKS) return BUSY
    const opened = await openPackage(await read(), details)
    if ('gates' in opened)
      return refusal('malformed', `${phrase('That game cannot be added.')} ${causeOf(opened)}`)
    const { name, version } = opened.release.manifest
    const refused =
      checkName(name, (own) => this.#parts.catalog.isBuiltIn(own)) ?? (await this.store.add(opened, by))
    return refused ?? { name, version }
  }

  async act(user: User, name: string, asked: PackageAct): Promise<Desk | Refusal> {
    const by = await this.standingOf(user)
    if (asked.act === 'check' && !by.mayUpload) return MAY_NOT_UPLOAD
    if (asked.act === 'check' && waitingChecks() >= MOST_WAITING_CHECKS) return BUSY
    const refused = await this.store.change(name, (stored) => decideAct(stored, asked, by))
    if (refused) return refused
    if (asked.act === 'check') await this.#check(name, asked.version)
    const line = describeAct(name, asked)
    if (line) await this.#parts.owner.log(user.id, line)
    await this.installed.catchUp()
    return this.desk(user)
  }

  /** For a browser that runs a script's rules itself. */
  async quickJs(): Promise<Buffer<ArrayBuffer>> {
    return (await import('./sandboxes')).readQuickJs()
  }

  /** Rules that are not listed are for their uploader and the owner alone. */
  async maySee(
    userId: string | undefined,
    { status, uploaderId }: { status: string; uploaderId: string | null },
  ): Promise<boolean> {
    if (status === 'listed') return true
    return userId !== undefined && (userId === uploaderId || (await this.#parts.owner.isOwner(userId)))
  }

  async #check(name: string, version: string): Promise<void> {
    const tested = (await this.store.all(name))[0]?.releases.find((row) => row.version === version)
    if (!tested) return
    const { contentHash, release } = tested
    const report = await checkRelease(
      release,
      await this.store.file(contentHash, release.manifest.files.rules),
    )
    await this.store.change(name, (stored) => {
      // The owner may have rejected it meanwhile.
      const of = stored?.releases.find((row) => row.contentHash === contentHash && row.status === 'testing')
      return of ? { of, release: { report, status: report.ok ? 'review' : 'rejected' } } : NO_SUCH_PACKAGE
    })
  }

  async standingOf({ id, isPupil, account }: User): Promise<Uploader & { mayUpload: boolean }> {
    const { owner, rules } = this.#parts
    const [isOwner, { gamesBy }] = [await owner.isOwner(id), await rules.read()]
    const isLet =
      gamesBy !== 'owner' && ((gamesBy === 'accounts' && account) || (await rules.approvalOf(id)) === 'given')
    return { userId: id, isOwner, mayUpload: isOwner || (Boolean(isLet) && !isPupil) }
  }
}
