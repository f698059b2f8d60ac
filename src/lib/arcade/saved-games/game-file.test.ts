import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { Catalog } from '../game/catalog'
import { hurried } from '../simulation/conformance/trials'
import { validators } from '@/arcade-games/validators'
import { Autoplay } from '../simulation/autoplay'
import type { Entry } from '../engine/entry'
import { openGameFile, readGameFile, writeGameFile } from './game-file'
import type { GameRules } from '../game/manifest'
import { Simulation } from '../simulation/simulation'
import { countUp } from '../engine/testing/count-up'

const fileOf = ({ manifest, validator }: GameRules, entries: Entry[]) =>
  writeGameFile({ game: manifest.name, version: validator.version, entries })

function open(text: string, rules: GameRules = countUp) {
  const file = readGameFile(text)
  return file.ok ? openGameFile(rules, file) : file
}

const game = new Simulation(countUp, { players: ['Ann', 'Ben'] })
for (const playerId of ['Ann', 'Ben', 'Ann', 'Ben']) game.send({ type: 'ADD', playerId, data: { count: 1 } })
const FILE = fileOf(countUp, game.log)

type Json = { entries: Record<string, unknown>[] } & Record<string, unknown>
const edited = (edit: (file: Json) => unknown) => {
  const file = JSON.parse(FILE)
  edit(file)
  return JSON.stringify(file)
}

test.each([
  ['as written', FILE],
  ['with a byte-order mark and CRLF', `\ufeff${FILE.replaceAll('\n', '\r\n')}`],
  [
    'indented, with its keys in another order',
    JSON.stringify(
      JSON.parse(FILE),
      (_, value) => (value?.kind ? Object.fromEntries(Object.entries(value).reverse()) : value),
      2,
    ),
  ],
])('a file opens %s', (_, text) => {
  expect(open(text)).toMatchObject({ ok: true, session: game.session })
})

test.each<[string, string, string | RegExp]>([
  ['empty', '', 'not a saved game'],
  ['other JSON', '[1]', 'not a saved game'],
  ['null', 'null', 'not a saved game'],
  ['cut off', FILE.slice(0, FILE.lastIndexOf('"Ann"')), 'cut off or damaged at entry 4.'],
  ['oversized', FILE + ' '.repeat(4_000_000), 'at most 4 MB'],
  ['of a newer format', edited((file) => (file.formatVersion = 2)), 'newer version of Abacade'],
  ['of newer rules', edited((file) => (file.version = 4)), 'newer rules of Count Up'],
  ['of older rules', edited((file) => (file.version = 2)), 'older rules of Count Up'],
  ['short of its last entry', edited(({ entries }) => entries.pop()), 'Entry 5 is missing'],
  ['without entries', edited((file) => (file.entries = [])), 'Entry 1 is missing'],
  [
    'without its start',
    edited(({ entries }) => entries.shift()),
    /^Entry 1 cannot be played.*begins with its start/,
  ],
  [
    'moved out of turn',
    edited(({ entries }) => (entries[2]!.playerId = 'Ann')),
    'Entry 3 cannot be played. It is not your turn yet.',
  ],
  [
    'changed within the rules',
    edited(({ entries }) => (entries[3]!.data = { count: 2 })),
    'Entry 4 was changed',
  ],
  ['given another seed', edited(({ entries }) => (entries[0]!.seed = 'other')), 'Entry 1 was changed'],
  ['misshapen', edited(({ entries }) => (entries[1]!.at = 'noon')), /^Entry 2 cannot be read.*at:/],
  [
    'wrong in two places',
    edited(({ entries }) => ((entries[1]!.data = { count: 2 }), (entries[3]!.kind = 'x'))),
    'Entry 2 was changed',
  ],
])('a file that is %s is refused with the reason', (_, text, reason) => {
  const opened = open(text)
  expect(opened.ok ? 'opened' : opened.message).toMatch(reason)
})

describe.each(Object.entries(validators))('%s', (_, listed: GameRules) => {
  const rules = hurried(listed)
  test('is saved midway, carried on by other people to its end, and saved again', () => {
    const names = (prefix: string) =>
      Array.from({ length: Math.max(2, rules.manifest.minPlayers) }, (_, seat) => `${prefix}-${seat}`)
    const whole = new Simulation(rules, { players: names('old') })
    new Autoplay(rules, whole).play()
    const half = Math.ceil(whole.log.length / 2)
    const opened = open(fileOf(rules, whole.log.slice(0, half)), rules)
    if (!opened.ok) return expect.fail(opened.message)

    const next = new Simulation(rules, { players: names('new') })
    next.send({ type: 'GO_TO_SETUP' })
    expect(next.send({ type: 'LOAD_GAME', data: fileOf(rules, opened.entries) })).toMatchObject({ ok: true })
    expect(JSON.stringify(next.state)).toBe(
      JSON.stringify(whole.history[half]!.play!.state).replaceAll('"old-', '"new-'),
    )

    new Autoplay(rules, next).play()
    expect(next.result).not.toBeNull()
    expect(open(fileOf(rules, next.log.slice(2)), rules)).toMatchObject({
      session: { play: { state: next.state, result: next.result, isLoaded: true } },
    })
  })
})

describe('the games that earlier versions saved', () => {
  const folder = new URL('../../../../fixtures/saved-games/', import.meta.url)
  const results = JSON.parse(readFileSync(new URL('results.json', folder), 'utf8'))

  test.each(readdirSync(folder).filter((name) => name.endsWith('.abacade.json')))(
    '%s opens to the same result',
    (name) => {
      const text = readFileSync(new URL(name, folder), 'utf8')
      const opened = open(text, new Catalog(validators).find(JSON.parse(text).game))
      expect(opened.ok ? opened.session.play?.result : opened.message).toMatchObject(results[name])
    },
  )
})
