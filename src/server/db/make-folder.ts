import { existsSync, mkdirSync, statSync } from 'node:fs'
import { dirname } from 'node:path'

/** Node's own recursive mkdir never returns under a folder that answers "no such file" to everything, as /proc does. */
export function makeFolder(path: string, mode?: number): void {
  if (existsSync(path) && statSync(path).isDirectory()) return
  if (dirname(path) !== path && !existsSync(dirname(path))) makeFolder(dirname(path), mode)
  mkdirSync(path, { mode })
}
