import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { validators } from '@/arcade-games/validators'
import { writeGameFile } from '@/lib/arcade/saved-games/game-file'
import { Simulation } from '@/lib/arcade/simulation/simulation'
import { readArchive } from '@/server/packages/archive'
import { MANIFEST } from '@/server/packages/testing/samples'
import { create } from './actions'
import { checkPath, describeReport } from './check'
import { packProject } from './project'

function folderOf(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'abacade-project-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return folder
}

const project = (rules: string, screen = 'export default () => null') =>
  folderOf({
    'abacade.json': JSON.stringify({ ...MANIFEST, files: { rules: 'rules.ts', screen: 'screen.tsx' } }),
    'rules.ts': rules,
    'screen.tsx': screen,
    'notes.txt': 'private',
  })

test.each([
  ['Lucky Roll', 'cannot be a game'],
  ['../up', 'cannot be a game'],
  ['matching', 'one of the arcade’s own'],
  ['room', 'one of the arcade’s own'],
  ['docs', 'here already'],
])('a new game cannot be called %s', (name, cause) => {
  expect(() => create(name)).toThrow(cause)
})

test('rules that import from Node.js fail with their file and line', async () => {
  const { report } = await checkPath(project("\nimport fs from 'node:fs'\nexport const validator = fs"), {})
  expect(describeReport(report)).toMatch(
    /^interface: failed\n.*\n {2}rules.ts:2: Could not resolve "node:fs"\nsecurity: skipped/,
  )
})

test('packing gives the same bytes twice, leaves other files out, and warns of what a package cannot have', async () => {
  const screen = `import { css, Picture } from 'abacade/sdk'\nexport default () => <Picture name="no-such-thing" className={css({})} />`
  const folder = project('export const validator = {}', screen)
  const [first, second] = [await packProject(folder), await packProject(folder)]
  expect(first.archive.equals(second.archive)).toBe(true)
  expect([...readArchive(first.archive).keys()].filter((path) => !/^assets|css$/.test(path))).toEqual([
    'abacade.json',
    'rules.js',
    'screen.js',
  ])
  expect(first.warnings).toEqual([
    expect.stringContaining('css()'),
    expect.stringContaining('"no-such-thing"'),
  ])
})

test('replay checks the seed against the hash that was published', async () => {
  // The SHA-256 of "abc".
  const seedHash = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'
  const print = vi.spyOn(console, 'log').mockReturnValue()
  onTestFinished(() => print.mockRestore())
  const { replayCommand } = await import('../replay')
  async function replay(seed: string, ...flags: string[]) {
    const entries = new Simulation(validators.matching, { players: ['Ana'], seed }).log.map((entry) => ({
      ...entry,
      seedHash,
    }))
    const path = join(folderOf({ game: writeGameFile({ game: 'matching', version: 1, entries }) }), 'game')
    await replayCommand.parseAsync([path, ...flags], { from: 'user' })
    return print.mock.lastCall?.[0]
  }
  expect(await replay('abc')).toContain(`The seed abc matches its published hash, ${seedHash}.`)
  await expect(replay('abd')).rejects.toThrow('does not match')
  await expect(replay('abc', '--seed-hash', 'f00d')).rejects.toThrow('does not match')
})
