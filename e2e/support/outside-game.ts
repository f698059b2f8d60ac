import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect } from 'vitest'
import { PUBLIC_ENTRIES } from '../../scripts/lib/entries.mjs'
import { writeFiles } from '../../scripts/lib/run.mjs'

const TEMPLATE = 'src/arcade-games/_template'
const TSC = resolve('node_modules/typescript/bin/tsc')

const entries = Object.keys(PUBLIC_ENTRIES).map((name) => `abacade/${name}`.replace(/\/index$/, ''))

const PLAY = `
import { Random, Simulation } from 'abacade/sdk/testing'
import { defineValidator, noData, z, type Random as RulesRandom } from 'abacade/sdk/rules'
import * as rules from './game/Validator.js'

const game = new Simulation(rules, { players: [{ name: 'Ana', bot: 'hard' }], config: { boxes: 9 } })
for (let move = 0; move < 9 && !game.result; move++) game.next()
const found: number = game.view().boxes.filter((box) => box === 'gem').length

const validator = defineValidator({
  version: 1,
  config: z.object({}),
  getInitialState: ({ random }) => ({ isOneClass: random instanceof Random }),
  moves: (move) => ({ PASS: move(noData, () => {}) }),
  turn: () => [],
  view: (state) => state,
  scrambleSecrets: 'none',
  result: () => null,
  bot: () => null,
})
const { isOneClass } = new Simulation({ ...rules, validator }, { players: ['Ana'] }).state
export const asOneType = (random: Random): RulesRandom => random

console.log(JSON.stringify({ found, winner: game.result?.players[0]?.playerId, isOneClass }))
`

/** Each line but the imports is wrong, and would pass if its types had come out as `any`. */
const MISUSE = `import { connect } from 'abacade/client'
import { Button, css, Picture, useArcadeSession, z } from 'abacade/sdk'
import { validator } from './game/Validator.js'
useArcadeSession(validator).sendMove({ type: 'OPEN', data: { box: 'first' } })
useArcadeSession(validator).state.gem
z.int().toUpperCase()
css(7)
void (<Picture name="no-such-picture" />)
void (<Button look="plaid" />)
void connect('http://localhost').then((me) => me.addPlayer({ name: 7 }))
void connect('http://localhost').then(async (me) => (await me.join('ABCD')).session.phase === 'over')`

/** The scaffold's files, with the endings on their imports that Node.js needs. */
const scaffold = () =>
  readdirSync(TEMPLATE, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .map((file) => [
      `game/${file}`,
      readFileSync(join(TEMPLATE, file), 'utf8').replace(/from '(\.[^']*)'/g, "from '$1.js'"),
    ])

/** Type-checks and simulates a game in a folder that has only the installed package and React's types. */
export function expectGameToStandAlone(folder: string) {
  const compilerOptions = { strict: true, target: 'es2022', jsx: 'react-jsx', types: [], outDir: 'built' }
  const files = {
    ...Object.fromEntries(scaffold()),
    'play.ts': PLAY,
    'misuse.tsx': MISUSE,
    'entries.ts': entries.map((entry, index) => `export * as entry${index} from '${entry}'`).join('\n'),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  }
  writeFiles(Object.entries(files), folder)
  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
  const wrongLines = MISUSE.split('\n').flatMap((line, index) =>
    line.startsWith('import') ? [] : `misuse.tsx(${index + 1}`,
  )
  for (const flags of [
    ['--module', 'preserve', '--moduleResolution', 'bundler', '--noEmit', '--skipLibCheck'],
    // This one checks the package's own declarations too.
    ['--module', 'nodenext'],
  ]) {
    const { stdout } = node(TSC, ...flags)
    expect(stdout.match(/^\S[^,\n]*/gm), stdout).toEqual(wrongLines)
  }
  expect(node('built/entries.js')).toMatchObject({ status: 0, stderr: '' })
  const { stdout, stderr } = node('built/play.js')
  expect(stdout, stderr).toBe('{"found":1,"winner":"Ana","isOneClass":true}\n')
}
