import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import Sqlite from 'better-sqlite3'
import { measure, WORKLOADS } from './measure.mjs'
import { ask, withLoad, withServer } from './processes.mjs'

const PACKED = 'packed-matching'
const INSTALLED = 50
const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** The built-in game's own source, as a project. */
function installMatching(folder) {
  const project = join(folder, 'project')
  const source = (file) => relative(project, inRepository(`src/arcade-games/matching/${file}`))
  const about = {
    displayName: 'Packed',
    description: 'Matching.',
    author: { name: 'Abacade' },
    license: 'MIT',
    category: 'card',
  }
  const files = { rules: source('Validator.ts'), screen: source('index.ts') }
  mkdirSync(project)
  writeFileSync(
    join(project, 'abacade.json'),
    JSON.stringify({
      name: PACKED,
      version: '1.0.0',
      ...about,
      minPlayers: 1,
      maxPlayers: 4,
      sdk: '*',
      files,
    }),
  )
  execFileSync(process.execPath, [inRepository('bin/abacade.mjs'), 'game', 'install', project], {
    env: { ...process.env, DATA_DIR: folder, DATABASE_URL: '' },
  })
}

/** Passing the gates fifty times would take minutes, and store the same rows. */
function copyPackage(folder, count) {
  const database = new Sqlite(join(folder, 'abacade.db'))
  const hash = database.prepare('SELECT content_hash FROM releases').pluck().get()
  for (const table of ['packages', 'releases', 'release_files'])
    for (const row of database.prepare(`SELECT * FROM ${table}`).all())
      for (let copy = 0; copy < count; copy++) {
        const renamed = (value) =>
          value?.replaceAll?.(PACKED, `copy-${copy}`).replaceAll(hash, String(copy).padStart(64, '0')) ??
          value
        const values = Object.values(row).map(renamed)
        database.prepare(`INSERT INTO ${table} VALUES (${values.map(() => '?')})`).run(values)
      }
  database.close()
}

async function atRest(running) {
  await running.restart()
  const joinPage = await (await fetch(`${running.url}/join/ABCD`)).text()
  return {
    heapMb: (await ask(running.server, 'memory')).heap / 1e6,
    joinPageBytes: Buffer.byteLength(joinPage),
  }
}

export function packages({ quick }) {
  return withServer('abacade', async (running) => {
    const none = await atRest(running)
    installMatching(running.folder)
    copyPackage(running.folder, INSTALLED - 1)
    const fifty = await atRest(running)
    const costOf = async (game) =>
      withLoad(
        'abacade',
        { ...running, settings: { BENCH_GAME: game } },
        async (load) =>
          (await measure(running.server, load, WORKLOADS.family, { warmUp: 8, settle: 3, window: 5.4 }))
            .cpuPerMove,
      )
    const rounds = []
    while (rounds.length < (quick ? 1 : 3))
      rounds.push({ builtIn: await costOf('matching'), packed: await costOf(PACKED) })
    return { rounds, ratio: median(rounds.map(({ builtIn, packed }) => packed / builtIn)), none, fifty }
  })
}

export function printPackages({ rounds, ratio, none, fifty }) {
  for (const { builtIn, packed } of rounds)
    console.log(`A move of Matching: ${builtIn.toFixed(0)} µs built in, ${packed.toFixed(0)} µs packed.`)
  console.log(`Median ratio ${ratio.toFixed(2)}. The target is at most 2.`)
  console.log(
    `Heap with no package, then with ${INSTALLED} that nobody plays: ${none.heapMb.toFixed(1)} MB, then ${fifty.heapMb.toFixed(1)} MB.`,
  )
  console.log(`The join page: ${none.joinPageBytes} bytes, then ${fifty.joinPageBytes}.`)
}
