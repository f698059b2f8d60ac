import '../../bin/check-node.mjs'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PROGRESS, root, run } from './run.mjs'

const lockedPackages = (path) => JSON.parse(readFileSync(path, 'utf8')).packages

function isInstalled(folder) {
  const record = join(folder, 'node_modules/.package-lock.json')
  if (!existsSync(record)) return false
  const installed = lockedPackages(record)
  return Object.entries(lockedPackages(join(folder, 'package-lock.json'))).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  )
}

/** Installs the packages of the project, or of one of its folders that has its own. */
export function installIfNeeded(path = '.') {
  if (['arm', 'ia32'].includes(process.arch)) {
    console.error(
      'Abacade cannot be built on a 32-bit system. On a Raspberry Pi, install the 64-bit Raspberry Pi OS.',
    )
    process.exit(1)
  }
  const cwd = join(root, path)
  if (isInstalled(cwd)) return
  console.error('Installing what Abacade needs. This happens once and takes a few minutes.')
  // After an update, `install` keeps the compiled SQLite that `ci` would throw away.
  const command = existsSync(join(cwd, 'node_modules')) ? 'install' : 'ci'
  // No package needs its install script, but for an older SQLite, which runs it if it is ever used.
  const flags = ['--no-save', '--ignore-scripts', '--include=dev', '--global=false', '--dry-run=false']
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32'
  run('npm', [command, ...flags, '--no-audit', '--no-fund'], {
    cwd,
    shell,
    stdio: PROGRESS,
  })
}
