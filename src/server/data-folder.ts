import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { makeFolder } from './make-folder'

export function prepareDataFolder(folder: string): void {
  try {
    makeFolder(folder, 0o700)
    const probe = join(folder, `.write-test-${process.pid}`)
    writeFileSync(probe, 'ok')
    rmSync(probe)
  } catch (error) {
    const why = error instanceof Error && 'code' in error ? ` (${String(error.code)})` : ''
    throw new Error(
      `Cannot write to the data folder ${folder}${why}. Set DATA_DIR to a folder that you can write to.`,
    )
  }
}
