import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { sweepPartials } from './partials'
import { hasBytes, sqlitePath } from './sqlite-file'
import { makeFolder } from './make-folder'

const markerPath = (folder: string): string => join(folder, 'abacade.started')

function sweep(folder: string): void {
  for (const place of [folder, join(folder, 'backups')])
    sweepPartials(place, (name) => /\.db(-wal)?$/.test(name))
  // Where version 0.1.0 kept the copy that it was restoring.
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name)
    const isScratch = entry.isDirectory() && /^restoring-\w{6}$/.test(entry.name)
    if (isScratch && readdirSync(path).every((name) => name.startsWith('copy.db')))
      rmSync(path, { recursive: true })
  }
}

export function prepareDataFolder(folder: string): void {
  try {
    makeFolder(folder, 0o700)
    const probe = join(folder, `.write-test-${process.pid}`)
    writeFileSync(probe, 'ok')
    rmSync(probe)
    sweep(folder)
  } catch (error) {
    const why = error instanceof Error && 'code' in error ? ` (${String(error.code)})` : ''
    throw new Error(
      `Cannot write to the data folder ${folder}${why}. Set DATA_DIR to a folder that you can write to.`,
    )
  }
}

export function markStarted(folder: string): void {
  if (!existsSync(markerPath(folder)))
    writeFileSync(markerPath(folder), 'This folder has had an arcade, so Abacade expects abacade.db here.\n')
}

/** Throws if the folder has had an arcade whose database is now missing or empty. It changes nothing. */
export function refuseLostArcade(folder: string): void {
  const path = sqlitePath(folder)
  if (hasBytes(path) || ![path, `${path}-wal`, markerPath(folder)].some((trace) => existsSync(trace))) return
  throw new Error(
    `The database ${path} is ${existsSync(path) ? 'empty' : 'missing'}, though this folder has had an arcade. Nothing was changed. ` +
      `To get the arcade back, run "abacade restore FILE" with your latest backup. ` +
      `To start afresh, move the files whose names begin with "abacade" out of the folder.`,
  )
}
