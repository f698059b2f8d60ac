import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type Sqlite from 'better-sqlite3'
import { PACKAGE_ROOT } from '../package-info'

/** Version 13 carries a binary for each usual system, and crashes a Node.js older than 22. */
const CARRYING = 'better-sqlite3-13'
/** Version 12.9 fetches a binary for one version of Node.js, 20 included, and else compiles one. */
const FETCHING = 'better-sqlite3'

const require = createRequire(join(PACKAGE_ROOT, 'package.json'))

interface Driver {
  /** For a thread to load. */
  path: string
  Sqlite: typeof Sqlite
}

let chosen: Driver | undefined

function tryToLoad(name: string): Driver | undefined {
  try {
    const path = require.resolve(name)
    const loaded: typeof Sqlite = require(path)
    // The binary is only loaded by the first database.
    new loaded(':memory:').close()
    return { path, Sqlite: loaded }
  } catch {
    return undefined
  }
}

/** The binary is missing, or was made for the Node.js that was here before. */
function rebuilt(): Driver | undefined {
  console.error(`Getting SQLite ready for Node.js ${process.versions.node}. This happens once.`)
  const modules = require.resolve.paths(FETCHING)?.find((folder) => existsSync(join(folder, FETCHING)))
  if (!modules) return undefined
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32'
  spawnSync('npm', ['rebuild', FETCHING, '--ignore-scripts=false'], {
    cwd: dirname(modules),
    shell,
    stdio: ['ignore', 2, 2],
  })
  return tryToLoad(FETCHING)
}

/** Whichever of the two versions of better-sqlite3 works here. */
export function sqliteDriver(): Driver {
  const isRecent = parseInt(process.versions.node) >= 22
  chosen ??= (isRecent ? tryToLoad(CARRYING) : undefined) ?? tryToLoad(FETCHING) ?? rebuilt()
  if (chosen) return chosen
  throw new Error(
    isRecent
      ? 'SQLite has no ready-made binary for this system. Install Python and a C++ compiler, then install Abacade again.'
      : `SQLite's binary for Node.js ${process.versions.node} could not be fetched. Install Node.js 22 or later, for which Abacade has it already.`,
  )
}

export function openSqliteFile(path: string | Buffer, options?: Sqlite.Options): Sqlite.Database {
  return new (sqliteDriver().Sqlite)(path, options)
}

export function isSqliteError(error: unknown): error is Error & { code: string } {
  return error instanceof Error && error.name === 'SqliteError'
}
