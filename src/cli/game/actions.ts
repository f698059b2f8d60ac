import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import { prepareDataFolder } from '@/server/db/data-folder'
import type { Database } from '@/server/db/database'
import { openDatabase } from '@/server/db/open'
import { figuresByVersion } from '@/server/packages/figures'
import type { Details } from '@/server/packages/inspect'
import { PackageStore } from '@/server/packages/package-store'
import { viewOf } from '@/server/packages/packages'
import { readSettings } from '@/server/settings'
import { checkPath, describeReport, refusalOfName } from './check'
import { packProject, writeProject } from './project'

/** Unlike other commands, these two may come before the arcade's first start. */
async function withAnyDatabase<Value>(work: (database: Database) => Promise<Value>): Promise<Value> {
  const settings = readSettings(process.env)
  prepareDataFolder(settings.DATA_DIR)
  const database = await openDatabase(settings)
  return work(database).finally(() => database.close())
}

export function create(name: string): void {
  const taken = refusalOfName(name)
  if (taken) throw new Error(taken)
  writeProject(name)
  console.log(`Wrote the game ${name}. To play it: npx abacade game dev ${name}`)
}

export async function check(path: string, { json, ...details }: Details & { json?: boolean }): Promise<void> {
  const { report } = await checkPath(path, details)
  if (json) console.log(JSON.stringify(report))
  if (report.ok) return void (json || console.log(describeReport(report)))
  console.error(describeReport(report))
  process.exitCode = 1
}

export async function pack(folder: string, { output }: { output?: string }): Promise<void> {
  const { manifest, archive, warnings } = await packProject(folder)
  const path = output ? resolve(output) : resolve(folder, `${manifest.name}-${manifest.version}.abacade.tgz`)
  writeFileSync(path, archive)
  for (const warning of warnings) console.error(warning)
  console.log(path)
}

export async function install(path: string, details: Details): Promise<void> {
  const { report, opened } = await checkPath(path, details)
  if (!opened || !report.ok) throw new Error(`The game was not installed.\n${describeReport(report)}`)
  const refused = await withAnyDatabase((database) =>
    new PackageStore(database).add(opened, { userId: null, isOwner: true }, report),
  )
  if (refused) throw new RefusalError(refused)
  const { name, version } = opened.release.manifest
  if (report.gates.some(({ message }) => message)) console.log(describeReport(report))
  console.log(`Installed ${name} ${version}. It is at /arcade/${name}.`)
}

export async function list({ json }: { json?: boolean }): Promise<void> {
  const views = await withAnyDatabase(async (database) => {
    const figuresOf = await figuresByVersion(database)
    return (await new PackageStore(database).all()).flatMap((stored) => viewOf(stored, figuresOf))
  })
  const games = views.map(({ name, manifest, kind, serves, offReason, versions }) => ({
    ...{ name, displayName: manifest.displayName, kind, version: serves ?? versions[0]?.version },
    status:
      offReason !== null
        ? 'off'
        : serves
          ? 'listed'
          : versions[0]?.status === 'listed'
            ? 'unlisted'
            : versions[0]?.status,
    versions,
  }))
  if (json) return console.log(JSON.stringify({ games }))
  console.log(
    games.map(({ name, version, kind, status }) => `${name} ${version} (${kind}, ${status})`).join('\n') ||
      'No game is installed.',
  )
}
