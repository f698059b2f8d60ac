import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { version } from '../../../package.json'
import { PUBLIC_ENTRIES } from '../../../scripts/lib/entries.mjs'
import { breaksBetween } from './testing/api-breaks'
import { compile, readRecord, writeRecord } from './testing/api-record'

const FOLDER = 'fixtures/api'
const today: Record<string, string> = PUBLIC_ENTRIES

if (process.env.RECORD_API)
  writeFileSync(`${FOLDER}/${version}.txt`, writeRecord(process.cwd(), today), { flag: 'wx' })

const releases = readdirSync(FOLDER).map((name) => ({
  name,
  ...readRecord(readFileSync(`${FOLDER}/${name}`, 'utf8')),
}))

const RELEASED_IMPORTS = `
import { defineGame, useArcadeSession } from '@/lib/arcade/game-sdk'
import { GridBoard } from '@/lib/arcade/game-sdk/board'
import { defineGame as alone } from '@/lib/arcade/game-sdk/define-game'
import { defineGrid } from '@/lib/arcade/game-sdk/grid'
import { RoundScreen } from '@/lib/arcade/game-sdk/round-screens'
import { defineRounds } from '@/lib/arcade/game-sdk/rounds'
import { defineValidator } from '@/lib/arcade/game-sdk/rules'
import { botMove } from '@/lib/arcade/game-sdk/search'
import { perPlayer } from '@/lib/arcade/game-sdk/settings'
import { Simulation } from '@/lib/arcade/game-sdk/testing'
import { object } from '@/lib/arcade/game-sdk/zod'
import { games } from '@/lib/arcade/game-registry'
import { validators, type GameName } from '@/lib/arcade/validators'
import { css } from '@styled/css'`

const { program, file, errorsIn } = compile(Object.values(today), {
  ...Object.fromEntries(releases.map(({ name, files }) => [name, files])),
  'src/arcade-games/dropped-in': new Map([['index.ts', RELEASED_IMPORTS]]),
})

describe.each(releases)('the release in $name', ({ name, entries, files }) => {
  // A type that could not be found would be `any`, and anything would pass for it.
  test('still compiles', () => {
    expect([...files.keys()].flatMap((path) => errorsIn(`${name}/${path}`))).toEqual([])
  })

  test('has lost nothing, takes all that it took, and gives all that it gave', () => {
    expect(Object.keys(today)).toEqual(expect.arrayContaining(entries.map((entry) => entry.name)))
    const modules = entries.map((entry) => [
      entry.name,
      [file(`${name}/${entry.path}`), file(today[entry.name]!)],
    ])
    expect(breaksBetween(program, Object.fromEntries(modules))).toEqual([])
  })
})

test('a game may still use the import paths of 0.1.0', () => {
  expect(errorsIn('src/arcade-games/dropped-in/index.ts')).toEqual([])
})
