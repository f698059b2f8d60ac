import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { onTestFinished } from 'vitest'
import { bundleRules } from '@/cli/game/bundle'
import { failedReport, runGates } from '@/lib/packages/gates'
import { soleVersion } from '@/lib/packages/installed-game'
import { PACKAGE_LIMITS } from '@/lib/packages/limits'
import { writeArchive } from '../archive'
import { inspect } from '../inspect'
import { openSandbox } from '../sandboxes'

export function changeLimits(limits: Partial<Record<keyof typeof PACKAGE_LIMITS, number>>) {
  const usual = { ...PACKAGE_LIMITS }
  Object.assign(PACKAGE_LIMITS, limits)
  onTestFinished(() => void Object.assign(PACKAGE_LIMITS, usual))
}

/** For a test that is not about time, which a busy machine must not be able to fail. */
export const takeTime = () =>
  changeLimits({ callMs: 20_000, startMs: 20_000, patientMs: 20_000, loadMs: 20_000 })

export const MANIFEST = {
  name: 'vices',
  version: '1.0.0',
  displayName: 'Vices',
  description: 'It misbehaves.',
  author: { name: 'A tester' },
  license: 'MIT',
  category: 'other',
  minPlayers: 2,
  maxPlayers: 2,
  sdk: '*',
  files: { rules: 'rules.js', screen: 'screen.js' },
}

const bundled = new Map<string, Promise<string>>()

export function rulesAt(source: string) {
  if (!bundled.has(source))
    bundled.set(
      source,
      bundleRules('.', source).then((files) => files.get('rules.js')!.toString()),
    )
  return bundled.get(source)!
}

export function archiveOf(files: Record<string, string | Buffer>, manifest: object = {}) {
  const all = { 'abacade.json': JSON.stringify({ ...MANIFEST, ...manifest }), 'screen.js': '', ...files }
  return writeArchive(new Map(Object.entries(all).map(([path, file]) => [path, Buffer.from(file)])))
}

/** vices.ts, with a bot that has this one. */
export async function vices(vice = 'none', manifest: object = {}, files: Record<string, string> = {}) {
  const rules = await rulesAt('src/server/packages/testing/vices.ts')
  return archiveOf({ 'rules.js': `var VICE = ${JSON.stringify(vice)};${rules}`, ...files }, manifest)
}

function opened(bytes: Buffer) {
  const { release, files } = inspect(bytes, bytes[0] === 0 ? { name: 'module' } : {})
  return [release, openSandbox(release.manifest, () => files.get(release.manifest.files.rules)!)] as const
}

export const rulesOf = (bytes: Buffer) => soleVersion(...opened(bytes))

/** On this thread, which is quicker to start. */
export function reportOn(bytes: Buffer) {
  try {
    return runGates(...opened(bytes))
  } catch (thrown) {
    return failedReport(thrown)
  }
}

export const failureOf = (bytes: Buffer) => reportOn(bytes).gates.find(({ status }) => status === 'failed')

export function compileTreasureBids() {
  const folder = mkdtempSync(join(tmpdir(), 'abacade-module-'))
  cpSync('examples/treasure-bids', folder, { recursive: true })
  execFileSync(
    process.execPath,
    ['--enable-source-maps', resolve('node_modules/assemblyscript/bin/asc.js')],
    { cwd: folder },
  )
  const bytes = readFileSync(join(folder, 'build/treasure-bids.wasm'))
  rmSync(folder, { recursive: true })
  return bytes
}
