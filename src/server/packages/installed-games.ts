import { existsSync, readFileSync } from 'node:fs'
import { mkdir, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Logger } from 'pino'
import { SWITCHED_OFF, type Installations } from '@/lib/arcade/game/catalog'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { currentLanguage } from '@/lib/language/current'
import { phrase } from '@/lib/language/phrase'
import type { Shelf } from '@/lib/packages/installed-game'
import { PACKAGE_LIMITS } from '@/lib/packages/limits'
import type { Release } from '@/lib/packages/release'
import type { PackageFault } from '@/lib/packages/sandbox/fault'
import { endOf, servedOf } from '@/lib/packages/serving'
import { randomId } from '@/lib/random-id'
import type { PackageStore, ReleaseRow, StoredPackage } from './package-store'

/** The listed packages as games, kept in line with the database. */
export class InstalledGames implements Installations {
  readonly games = new Map<string, GameRules>()
  readonly #store: PackageStore
  /** Rules wait there until they are played, so that they take no memory and can be read in the middle of a move. */
  readonly #cacheFolder: string
  readonly #log: Logger | undefined
  readonly #listed = new Map<string, StoredPackage>()
  readonly #overruns = new Map<string, number[]>()
  /** Those that this server has switched off, until the database says so too. */
  readonly #stopped = new Set<string>()
  #stamp = ''
  #latest: Promise<void> = Promise.resolve()
  #next: Promise<void> | undefined

  /** A command has no `log`, and switches nothing off. */
  constructor(store: PackageStore, dataFolder: string, log?: Logger) {
    this.#store = store
    this.#cacheFolder = join(/* turbopackIgnore: true */ dataFolder, 'game-cache')
    this.#log = log
  }

  /** All who ask while one look is under way share the next. */
  catchUp(): Promise<void> {
    return (this.#next ??= this.#latest.then(() => {
      this.#next = undefined
      const looking = this.#look()
      this.#latest = looking.catch(() => {})
      return looking
    }))
  }

  served(name: string): ReleaseRow | undefined {
    const stored = this.#listed.get(name)
    return stored && servedOf(stored, stored.releases, Date.now())
  }

  async #look(): Promise<void> {
    const store = this.#store
    const stamp = await store.stamp()
    if (stamp === this.#stamp) return
    for (const stored of await store.all()) {
      const releases = stored.releases.filter(({ status }) => status === 'listed')
      const [first] = releases
      if (!first) continue
      for (const { release } of releases) await this.#cache(release)
      const known = this.games.get(stored.name) ?? (await this.#gameOf(stored.name, first.release))
      this.#listed.set(stored.name, { ...stored, releases })
      this.games.set(stored.name, known)
    }
    this.#stamp = stamp
  }

  #pathOf({ contentHash }: Release): string {
    return join(/* turbopackIgnore: true */ this.#cacheFolder, contentHash)
  }

  async #cache(release: Release): Promise<void> {
    const path = this.#pathOf(release)
    if (existsSync(path)) return
    const base64 = await this.#store.file(release.contentHash, release.manifest.files.rules)
    const partial = `${path}.${randomId()}`
    await mkdir(this.#cacheFolder, { recursive: true })
    await writeFile(partial, base64 ?? '', { encoding: 'base64', flush: true })
    await rename(partial, path)
  }

  async #gameOf(name: string, anyVersion: Release): Promise<GameRules> {
    // Loaded here, so that an arcade with no package has no sandbox.
    const [{ installedGame }, { openSandbox }] = await Promise.all([
      import('@/lib/packages/installed-game'),
      import('./sandboxes'),
    ])
    const isOff = (): boolean =>
      this.#stopped.has(name) || typeof this.#listed.get(name)?.offReason === 'string'
    const shelf: Shelf = {
      isShared: this.#log !== undefined,
      current: () => this.served(name)?.release ?? anyVersion,
      find: (contentHash) =>
        this.#listed.get(name)?.releases.find((row) => row.contentHash === contentHash)?.release,
      open: (release) => openSandbox(release.manifest, () => readFileSync(this.#pathOf(release))),
      amend: (manifest) => {
        const served = this.served(name)
        const endsAt = served?.deprecatedAt ? endOf(served) : undefined
        const installed = manifest.installed && { ...manifest.installed, endsAt }
        const titles = served?.release.titles[currentLanguage()]
        return {
          ...manifest,
          ...titles,
          ...(titles && { longDescription: titles.description }),
          installed,
          available: served !== undefined && !isOff(),
        }
      },
      refusalOf: (happening) =>
        isOff() || (happening === 'deal' && !this.served(name)) ? SWITCHED_OFF : undefined,
      onFault: (fault) => void (fault.isOverrun && !isOff() && this.#noteOverrun(name, fault)),
    }
    return installedGame(shelf)
  }

  #noteOverrun(name: string, { detail }: PackageFault): void {
    const now = performance.now()
    const recent = [...(this.#overruns.get(name) ?? []), now].filter(
      (at) => now - at < PACKAGE_LIMITS.overrunMinutes * 60_000,
    )
    this.#overruns.set(name, recent)
    const { overruns: count, overrunMinutes: minutes } = PACKAGE_LIMITS
    if (recent.length < count || !this.#log) return
    this.#overruns.delete(name)
    this.#stopped.add(name)
    this.#log.warn({ game: name, detail }, 'A game kept passing its limits, and was switched off')
    const offReason = `${phrase('It passed its limits {count} times in {minutes} minutes.', { count, minutes })} ${detail}`
    this.#store
      .change(name, () => ({ package: { offReason } }))
      .then(() => this.catchUp())
      .then(() => this.#stopped.delete(name))
      .catch((err: unknown) =>
        this.#log?.error({ err, game: name }, 'A game was switched off on this server alone'),
      )
  }
}
