import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { root } from './run.mjs'

const isTest = (path) => /\.test\.tsx?$|[\\/]testing[\\/]|\.md$/.test(path)

/** The source files at or under a path of the project, in a fixed order. */
export function sourceFiles(path) {
  const full = join(root, path)
  if (!statSync(full).isDirectory()) return isTest(path) ? [] : [full]
  return readdirSync(full)
    .sort()
    .flatMap((name) => sourceFiles(join(path, name)))
}

function hashOf(paths) {
  const hash = createHash('sha256')
  for (const file of paths.flatMap(sourceFiles)) hash.update(relative(root, file)).update(readFileSync(file))
  return hash.digest('hex')
}

/** Does `work` unless the stamp says that it was last done for exactly these inputs. */
export async function whenChanged(stampPath, inputs, work) {
  const stamp = join(root, stampPath)
  const hash = hashOf(inputs)
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return
  rmSync(stamp, { force: true })
  await work()
  writeFileSync(stamp, hash)
}
