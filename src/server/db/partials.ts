import { readdirSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { makeFolder } from './make-folder'

const PARTIAL = /^(.+?)\.(\d+)\.partial(\.\d+\.partial)?(-journal)?$/

/** In a container every process can have the same id, so this one's counts as an earlier one's. */
function isAnotherProcess(id: number): boolean {
  try {
    return id !== process.pid && process.kill(id, 0)
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'EPERM'
  }
}

/** Removes the unfinished copies that killed processes left in a folder. They hold children's names. */
export function sweepPartials(folder: string, isOurs: (finalName: string) => boolean): void {
  let names: string[] = []
  try {
    names = readdirSync(folder)
  } catch {
    // A folder can be missing, or open only for writing.
  }
  for (const name of names) {
    const [, finalName, id] = PARTIAL.exec(name) ?? []
    if (finalName && isOurs(finalName) && !isAnotherProcess(Number(id)))
      rmSync(join(folder, name), { force: true })
  }
}

/** Lends `work` a name beside `path` for an unfinished file. If the process is killed, a later sweep knows that name. */
export async function withPartial<Value>(
  path: string,
  work: (partial: string) => Promise<Value>,
): Promise<Value> {
  const partial = `${path}.${process.pid}.partial`
  makeFolder(dirname(path))
  sweepPartials(dirname(path), (name) => name === basename(path))
  try {
    return await work(partial)
  } finally {
    rmSync(partial, { force: true })
  }
}
