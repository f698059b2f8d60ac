import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { tarEntry, tgzOf } from './archive'
import { inspect } from './inspect'
import { archiveOf, changeLimits, failureOf, MANIFEST, reportOn, takeTime, vices } from './testing/samples'
import { CODE, returning, tinyModule } from './testing/tiny-module'

const failed = (gate: string, cause: string) => ({ gate, message: expect.stringContaining(cause) })

test('a script that behaves passes every gate', async () => {
  takeTime()
  expect(reportOn(await vices())).toEqual({
    ok: true,
    gates: ['interface', 'security', 'determinism', 'performance'].map((gate) => ({
      gate,
      status: 'passed',
    })),
  })
})

test.each([
  ['loops', 'performance', 'more than 100 ms'],
  ['loops round a built-in', 'performance', 'more than 100 ms'],
  ['catches being stopped', 'performance', 'more than 100 ms'],
  ['backtracks', 'performance', 'more than 100 ms'],
  ['loops in a timer', 'performance', 'more than 100 ms'],
  ['allocates', 'performance', 'more than 32 MB'],
  ['recurses', 'performance', 'recursed too deeply'],
  ['has a huge view', 'performance', 'may have 256000'],
  ['has a huge state', 'performance', 'may have 1000000'],
  ['has a deep view', 'performance', 'nested more than 64 deep'],
  ['keeps a global', 'determinism', 'in a global'],
  ['reads the clock', 'security', 'read the clock'],
  ['draws its own luck', 'security', 'Math.random'],
  ['calls out', 'security', 'reached for fetch'],
  ['shows its secret', 'security', 'A secret reaches a spectator, at view.secret'],
  ['seats a stranger', 'interface', 'has no seat'],
  ['never ends', 'interface', 'Bots did not finish a game of 2'],
  ['throws', 'interface', 'Error: Oops'],
])('a script that %s fails %s, with the moves that show it', async (vice, gate, cause) => {
  if (!cause.endsWith(' ms')) takeTime()
  const failure = failureOf(await vices(vice))
  expect(failure).toMatchObject(failed(gate, cause))
  expect(failure?.reproduce).toMatchObject({ seed: 'gate-1', players: 2 })
  expect(failure?.reproduce?.moves[0]).toEqual({ playerId: 'Ana', type: 'DO', data: { vice } })
})

test.each([
  ['loops as it loads', 'for (;;);', 'performance', 'more than 500 ms'],
  ['is not JavaScript', '<html>', 'interface', 'SyntaxError'],
  ['has an import', 'import fs from "node:fs"', 'interface', 'SyntaxError'],
  ['requires something', 'require("node:fs")', 'security', 'reached for require'],
  ['defines no rules', '1 + 1', 'interface', 'does not define abacadeRules'],
  ['describes nonsense', 'globalThis.abacadeRules = () => "{}"', 'interface', 'wrong shape'],
])('a script that %s does not load', (_, script, gate, cause) => {
  if (cause.endsWith(' ms')) changeLimits({ loadMs: 500 })
  expect(failureOf(archiveOf({ 'rules.js': script }))).toMatchObject(failed(gate, cause))
})

test.each([
  ['loops', { apply: CODE.loops }, 'performance', 'more than 100 ms'],
  ['fills its memory again and again', { apply: CODE.fills }, 'performance', 'more than 100 ms'],
  ['allocates without end', { apply: CODE.allocates }, 'performance', 'more than 16 MB'],
  ['starts too large', { pages: 257 }, 'performance', '257 pages'],
  ['recurses', { apply: CODE.recurses }, 'performance', 'recursed too deeply'],
  ['returns a huge text', { apply: returning(0, 300_000), pages: 8 }, 'performance', '300000 bytes'],
  ['points outside its memory', { apply: returning(70_000, 9) }, 'interface', 'outside the memory'],
  ['returns no JSON', { apply: returning(1, 5) }, 'interface', 'did not return JSON'],
  ['has an import', { hasImport: true }, 'security', 'imports env.now'],
  ['could catch being stopped', { apply: CODE.catches }, 'security', 'exceptions'],
])('a module that %s is refused', (_, options, gate, cause) => {
  if (!cause.endsWith(' ms')) takeTime()
  expect(failureOf(tinyModule(options))).toMatchObject(failed(gate, cause))
})

test('a module without legal_moves passes, and each gate says what was left out', () => {
  const { ok, gates } = reportOn(tinyModule({ hasBot: false }))
  expect(ok).toBe(true)
  expect(gates.map(({ message }) => message)).toEqual(Array(4).fill(expect.stringMatching(/no bot|No move/)))
})

const entry = (path: string, more = {}, size = 1) => tarEntry(path, Buffer.alloc(size), more)
const many = (count: number, size: number) =>
  Array.from({ length: count }, (_, at) => entry(`${at}.png`, {}, size))
/** Each part is a whole gzip stream, and they unzip as one. */
const gigabytes = () => Buffer.concat(Array(400).fill(gzipSync(Buffer.alloc(10_000_000))))
const good = () => archiveOf({ 'rules.js': '' })

test.each([
  ['has a path that climbs out', () => tgzOf([entry('a/../../evil.js')]), 'security', 'path outside itself'],
  ['has a path from the root', () => tgzOf([entry('/tmp/evil.js')]), 'security', 'path outside itself'],
  ['has a path for Windows', () => tgzOf([entry('..\\evil.js')]), 'security', 'path outside itself'],
  [
    'has a symbolic link',
    () => tgzOf([entry('rules.js', { type: 'SymbolicLink', linkpath: 'a' }, 0)]),
    'security',
    'a link',
  ],
  [
    'has a hard link',
    () => tgzOf([entry('rules.js', { type: 'Link', linkpath: 'a' }, 0)]),
    'security',
    'a link',
  ],
  [
    'has a sparse file',
    () => tgzOf([entry('rules.js', { type: 'SparseFile' }, 0)]),
    'security',
    'only files',
  ],
  ['has a file twice', () => tgzOf([entry('a.js'), entry('./a.js')]), 'security', 'twice'],
  ['has 501 files', () => tgzOf(many(501, 1)), 'security', 'more than 500 files'],
  ['unpacks to gigabytes', gigabytes, 'security', 'more than 40 MB'],
  ['is zipped twice', () => gzipSync(good()), 'interface', 'no tar archive'],
  ['is too large', () => Buffer.alloc(10_000_001, 1), 'security', 'larger than 10 MB'],
  ['is cut off', () => good().subarray(0, -30), 'interface', 'cut off'],
  [
    'was cut off before it was zipped',
    () => gzipSync(entry('a.js', {}, 5000).subarray(0, 2000)),
    'interface',
    'cut off',
  ],
  ['is empty', () => Buffer.alloc(0), 'interface', 'not a game'],
  ['is a zip file', () => Buffer.from('PK\x03\x04'), 'interface', 'zip file'],
  ['has no manifest', () => tgzOf([entry('a.js')]), 'interface', 'no abacade.json'],
  ['lacks a file that it names', () => archiveOf({}), 'interface', 'no such file'],
  [
    'has a broken translation',
    () => vices('none', {}, { 'languages/es.po': 'msgid "a"\nmsgstr "{a, plural, one}"' }),
    'interface',
    'es.po',
  ],
])('an archive that %s is refused', async (_, make, gate, cause) => {
  expect(failureOf(await make())).toMatchObject(failed(gate, cause))
})

test.each([
  [{ name: 'No Good' }, 'name: must be 3 to 64'],
  [{ version: '1.0' }, 'not like 1.0.0'],
  [{ description: 'x'.repeat(257) }, 'description'],
  [{ displayName: 'Red\u001b[31m' }, 'plain text'],
  [{ license: 'do as you like' }, 'SPDX'],
  [{ category: 'casino' }, 'category'],
  [{ tags: Array(11).fill('a') }, 'tags'],
  [{ minPlayers: 3 }, 'minPlayers'],
  [{ sdk: '>=99' }, 'needs Abacade >=99'],
  [{ files: { rules: 'rules.js' } }, 'needs a screen'],
  [{ files: { ...MANIFEST.files, cover: 'rules.js' } }, 'files.cover'],
])('a manifest with %j is refused', (manifest, cause) => {
  expect(failureOf(archiveOf({ 'rules.js': '' }, manifest))).toMatchObject(failed('interface', cause))
})

test('the same files have the same hash, in a folder, with a Mac’s litter or with a Windows manifest', async () => {
  const { release, files } = inspect(await vices())
  const manifest = Buffer.from(
    `\ufeff${JSON.stringify(MANIFEST, null, 2).replaceAll('\n', '\r\n')}`,
    'utf16le',
  )
  const again = tgzOf([
    entry('./._package'),
    entry('./package/', { type: 'Directory' }, 0),
    entry('./package/.DS_Store'),
    tarEntry('./package/screen.js', files.get('screen.js')!),
    tarEntry('./package/rules.js', files.get('rules.js')!),
    tarEntry('./package/abacade.json', manifest),
  ])
  expect(inspect(again).release.contentHash).toBe(release.contentHash)
  expect(inspect(await vices('loops')).release.contentHash).not.toBe(release.contentHash)
})
