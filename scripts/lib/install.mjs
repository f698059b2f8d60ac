import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './run.mjs'

const lockedPackages = (path) => JSON.parse(readFileSync(join(root, path), 'utf8')).packages

function isInstalled() {
  const record = 'node_modules/.package-lock.json'
  if (!existsSync(join(root, record))) return false
  const installed = lockedPackages(record)
  return Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  )
}

export function installIfNeeded() {
  if (isInstalled()) return
  console.log('Installing what Abacade needs. This happens once and takes a few minutes.')
  // After an update, `install` keeps the compiled SQLite that `ci` would throw away.
  const command = existsSync(join(root, 'node_modules')) ? 'install' : 'ci'
  // On Windows npm is a batch file, which only a shell can start.
  run('npm', [command, '--no-save', '--include=dev', '--no-audit', '--no-fund'], {
    shell: process.platform === 'win32',
  })
}
