import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = join(dirname(fileURLToPath(import.meta.url)), '..', '..')

/** Sends a preparing step's output to standard error, which leaves standard output to what was asked for. */
export const PROGRESS = ['inherit', 2, 2]

/** Runs a command in the project's folder, and ends this process with its status if it fails. */
export function run(command, args, options = {}) {
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' }
  const { status, error, stdout } = spawnSync(command, args, { cwd: root, stdio: 'inherit', env, ...options })
  if (error) console.error(`Could not run ${command}: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
  return stdout
}

/** Runs a dependency's command through Node itself, since the shims in node_modules/.bin differ by system. */
export function runTool(packageName, args, command = packageName, options = {}) {
  const folder = join(root, 'node_modules', packageName)
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return run(process.execPath, [join(folder, typeof bin === 'string' ? bin : bin[command]), ...args], options)
}

/** Writes each path with its text. */
export function writeFiles(files, folder = root) {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}
