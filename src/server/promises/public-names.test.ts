import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import type { Command } from 'commander'
import { expect, test } from 'vitest'
import { program } from '@/cli/program'
import { Client } from '@/lib/arcade/client'
import { RoomConnection } from '@/lib/arcade/client/room-connection'
import { STANDARD_MOVES } from '@/lib/arcade/engine/moves'
import { REFUSAL_STATUS } from '@/lib/arcade/protocol/refusal'
import { roomCommandSchema } from '@/lib/arcade/room/commands'
import { validators } from '@/arcade-games/validators'
import { SETTING_NAMES } from '../settings'
import { signalSchema } from '../sockets/signals'
import { routeNames } from '../testing/route-pages'

const RECORD = 'fixtures/public-names.txt'
const SDK = 'src/sdk'
const ENTRY_POINTS = [
  'index',
  'rules',
  'testing',
  'zod',
  'rounds',
  'round-screens',
  'search',
  'grid',
  'board',
]

const read = (path: string) => readFileSync(path, 'utf8')
const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, name]) => name!)

/** From the text, since types are gone at run time. */
const exportsOf = (path: string) => [
  ...found(read(path), /^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => found(list, /(\w+)\s*(?:,|$)/g)),
  ...found(read(path), /^export (?:const|function|class|interface|type|\* as) (\w+)/gm),
]

const eventsOf = (side: string) =>
  found(
    found(
      read('src/lib/arcade/protocol/messages.ts'),
      new RegExp(`interface ${side}Events \\{(.*?)\\n\\}`, 'gs'),
    )[0]!,
    /^ {2}(\w+)\(/gm,
  )

const membersOf = (prototype: object): string[] =>
  prototype === Object.prototype
    ? []
    : [
        ...Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor'),
        ...membersOf(Object.getPrototypeOf(prototype)),
      ]

const commandsOf = (command: Command): string[] =>
  [
    ...command.options.flatMap(({ short, long }) => [short, long].flatMap((flag) => flag ?? [])),
    ...command.commands.flatMap(commandsOf),
  ]
    .map((rest) => `${command.name()} ${rest}`)
    .concat(command.name())

const pages = () =>
  readdirSync('src/app', { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('page.tsx'))
    .map((path) => `/${path.replaceAll('\\', '/').replace(/\/?page\.tsx$/, '')}`)

async function publicNames() {
  const kinds: Record<string, string[]> = {
    script: Object.keys(JSON.parse(read('package.json')).scripts),
    command: commandsOf(program),
    setting: SETTING_NAMES,
    page: pages(),
    route: await routeNames(),
    'client-event': eventsOf('Client'),
    'server-event': eventsOf('Server'),
    move: Object.keys(STANDARD_MOVES),
    'room-command': roomCommandSchema.options.map(({ shape }) => shape.type.value),
    signal: signalSchema.options.map(({ shape }) => shape.kind.value),
    refusal: Object.keys(REFUSAL_STATUS),
    client: exportsOf('src/lib/arcade/client/index.ts'),
    'client-user': membersOf(Client.prototype),
    'client-room': membersOf(RoomConnection.prototype),
    sdk: ENTRY_POINTS.flatMap((entry) => exportsOf(`${SDK}/${entry}.ts`).map((name) => `${entry} ${name}`)),
    game: Object.entries(validators).flatMap(([game, { validator }]) =>
      [...Object.keys(validator.defaultConfig), ...Object.keys(validator.moves)].map(
        (name) => `${game} ${name}`,
      ),
    ),
  }
  return Object.entries(kinds).flatMap(([kind, names]) => names.map((name) => `${kind} ${name}`))
}

const names = await publicNames()
const recordedNames = () => read(RECORD).split(/\r?\n/).filter(Boolean)
if (process.env.RECORD_NAMES)
  writeFileSync(RECORD, `${[...new Set([...recordedNames(), ...names])].sort().join('\n')}\n`)

test('no name that was ever public has gone', () => {
  expect(recordedNames().filter((name) => !names.includes(name))).toEqual([])
})

test('every public name is recorded: RECORD_NAMES=1 npm test -- public-names adds the new ones', () => {
  const recorded = recordedNames()
  // A game that is still being written promises nothing yet.
  expect(names.filter((name) => !recorded.includes(name) && !name.startsWith('game '))).toEqual([])
})
