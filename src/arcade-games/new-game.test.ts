import { spawnSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'

const checkout = fileURLToPath(new URL('../..', import.meta.url))
const TEMPLATE = 'src/arcade-games/_template'
const REGISTRIES = ['src/arcade-games/validators.ts', 'src/arcade-games/game-registry.ts']
const COPIED = [
  'bin',
  'src',
  'scripts',
  'package.json',
  'package-lock.json',
  '.prettierrc.json',
  'vitest.config.ts',
  'tsconfig.json',
]
// As long as a name may be, since that is the one most likely to upset the formatter.
const NAME = 'made-by-the-test-of-scaffold-2'

let copy: string

beforeAll(() => {
  copy = mkdtempSync(join(tmpdir(), 'abacade-new-game-'))
  for (const path of COPIED) cpSync(join(checkout, path), join(copy, path), { recursive: true })
  for (const path of ['node_modules', 'styled-system'])
    symlinkSync(join(checkout, path), join(copy, path), 'junction')
})
afterAll(() => rmSync(copy, { recursive: true, force: true }))

const node = (...args: string[]) =>
  spawnSync(process.execPath, args, { cwd: copy, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } })
const read = (path: string, from = copy): string => readFileSync(join(from, path), 'utf8')
const contents = () => [
  readdirSync(join(copy, 'src'), { recursive: true }),
  REGISTRIES.map((path) => read(path)),
]

test.each([
  [[], /one name/],
  [['gem', 'hunt'], /one name/],
  [['Gem Hunt'], /small letters/],
  [['../escape'], /small letters/],
  [['2048'], /begin with a letter/],
  [['gem--hunt'], /single hyphens/],
  [[`${NAME}x`], /at most 30/],
  [['room'], /reserved/],
  [['matching'], /taken/],
])('new-game %j says what is wrong and writes nothing', (args, reason) => {
  const before = contents()
  const { status, stderr } = node('scripts/new-game.mjs', ...args)
  expect([status, stderr]).toEqual([1, expect.stringMatching(reason)])
  expect(contents()).toEqual(before)
})

test("a folder of somebody's own is never written into", () => {
  mkdirSync(join(copy, 'src/arcade-games/only-begun'))
  expect(node('scripts/new-game.mjs', 'only-begun').stderr).toMatch(/taken/)
  expect(readdirSync(join(copy, 'src/arcade-games/only-begun'))).toEqual([])
})

test('a new game is one folder and a line in each registry, and passes its tests and conformance', () => {
  expect(node('scripts/new-game.mjs', NAME)).toMatchObject({ status: 0, stderr: '' })

  const folder = `src/arcade-games/${NAME}`
  for (const path of REGISTRIES) {
    const others = read(path)
      .split('\n')
      .filter((line) => !line.includes(NAME))
    expect(others.join('\n')).toBe(read(path, checkout))
    expect(read(path).split('\n')).toHaveLength(others.length + 1)
  }
  expect(read(`${folder}/README.md`)).toMatch(/^# Made By The Test Of Scaffold 2\n/)
  expect(existsSync(join(copy, `public/pictures/cover-${NAME}.svg`))).toBe(true)

  const formatted = node('node_modules/prettier/bin/prettier.cjs', '--check', folder, ...REGISTRIES)
  expect(formatted.status, formatted.stderr).toBe(0)
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--no-cache', '--configLoader=runner']
  for (const filter of [[folder], ['arcade-games/conformance', '-t', NAME]]) {
    const { status, stdout, stderr } = node(...vitest, ...filter)
    expect([status, stdout], stderr).toEqual([0, expect.stringMatching(/Tests +\d+ passed/)])
  }
}, 180_000)

test("a new game's rules and screen are under 80 lines together", () => {
  const code = ['Validator.ts', 'components/Board.tsx'].map((file) => read(`${TEMPLATE}/${file}`))
  expect(code.join('').trimEnd().split('\n').length).toBeLessThan(80)
})

test("a new game's Provider is at most 10 lines", () => {
  expect(read(`${TEMPLATE}/Provider.tsx`).trimEnd().split('\n').length).toBeLessThanOrEqual(10)
})

test("the code in docs/making-a-game.md is the scaffold's own", () => {
  const guide = read('docs/making-a-game.md', checkout)
  const blocks = [...guide.matchAll(/^```tsx?(?: title="(.+)")?\n([^]*?)^```$/gm)]
  expect(blocks.map(([, file]) => file)).toEqual([
    'Validator.ts',
    'Provider.tsx',
    'components/Board.tsx',
    'index.ts',
    'Validator.test.ts',
  ])
  for (const [, file, code] of blocks) expect(code).toBe(read(`${TEMPLATE}/${file}`))
})
