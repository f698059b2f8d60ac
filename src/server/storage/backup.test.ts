import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import type { Database } from '../db/database'
import { readMigrations } from '../db/migrations'
import { openDatabase } from '../db/open'
import { schemaVersionOf, sqlitePath, withFile } from '../db/sqlite-file'
import { lacksPostgres, runSql, scratchPostgres } from '../testing/postgres'
import { ON_SQLITE, testArcade, type TestArcade } from '../testing/test-arcade'
import { backUp, moveToPostgres, restore } from './backup'

function scratchFile(name = 'backup.db') {
  const folder = mkdtempSync(join(tmpdir(), 'abacade-backup-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, name)
}

/** A finished game, which is in the records, and a second one under way. */
async function playSome(arcade: TestArcade) {
  const ana = await arcade.host(['Ana', 'Zoë 李'])
  await ana.me.updatePlayer(ana.id, { active: false })
  await ana.room.send({ type: 'START_GAME' })
  await ana.room.send({ type: 'RESIGN', playerId: ana.ids[1] })
  await ana.room.send({ type: 'REMATCH' })
  await ana.room.send({ type: 'FLIP_CARD', data: { index: 4 } })
  await expect.poll(() => ana.room.info.players[0]?.wins).toBe(1)
  ana.room.close()
  return ana
}

async function expectToCarryOn(arcade: TestArcade, ana: Awaited<ReturnType<typeof playSome>>) {
  const me = await arcade.guest(ana.me.cookie)
  expect(await me.players()).toMatchObject([
    { name: 'Ana', active: false },
    { name: 'Zoë 李', active: true },
  ])
  expect(await me.records(ana.id)).toMatchObject({ won: 1 })
  const room = await me.join(ana.code)
  expect(room.session.state).toEqual(ana.room.session.state)
  expect(await room.send({ type: 'FLIP_CARD', data: { index: 5 } })).toMatchObject({ ok: true })
}

test('a backup taken while serving restores on another computer, with the same users in the same game', async () => {
  const [original, other, file] = [await testArcade(), await testArcade(), scratchFile()]
  await original.restart()
  const ana = await playSome(original)
  await backUp(original.services.settings, file)

  await other.restart()
  await other.host(['Replaced'])
  const { settings } = other.services
  await expect(restore(settings, file)).rejects.toThrow(/Stop (it|every server) first/)
  let kept: string | null = null
  await other.restart({}, async () => (kept = await restore(settings, file)))
  await expectToCarryOn(other, ana)
  expect(playersIn(kept!)).toEqual(['Replaced'])
})

test('a file that is missing, foreign, cut short or newer is not restored, and a backup replaces no other file', async () => {
  const arcade = await testArcade()
  const ana = await playSome(arcade)
  const { settings } = arcade.services
  const [good, essay, cut, newer] = [scratchFile(), scratchFile('essay.txt'), scratchFile(), scratchFile()]
  for (const file of [good, good, newer]) await backUp(settings, file)
  writeFileSync(essay, 'My essay')
  writeFileSync(cut, readFileSync(good).subarray(0, 20_000))
  withFile(newer, {}, (file) => file.pragma('user_version = 999'))

  await expect(backUp(settings, essay)).rejects.toThrow('is not an Abacade backup')
  expect(readFileSync(essay, 'utf8')).toBe('My essay')
  await arcade.restart({}, async () => {
    await expect(restore(settings, `${good}.missing`)).rejects.toThrow('There is no file')
    for (const file of [essay, cut])
      await expect(restore(settings, file)).rejects.toThrow('is not a whole Abacade backup')
    await expect(restore(settings, newer)).rejects.toThrow('from a newer version')
  })
  await expectToCarryOn(arcade, ana)
})

const playersIn = (path: string) =>
  withFile(path, {}, (file) => file.prepare('SELECT name FROM players ORDER BY name').pluck().all())

test('an earlier backup is set aside if it holds more or another arcade, and is otherwise replaced', async () => {
  const [arcade, file] = [await testArcade(), scratchFile()]
  const me = await arcade.guest()
  const backUpNow = () => backUp(arcade.services.settings, file)
  const ana = await me.addPlayer({ name: 'Ana' })
  await backUpNow()
  await me.addPlayer({ name: 'Ben' })
  expect(await backUpNow()).toBeNull()
  await me.removePlayer(ana.id)
  expect(playersIn((await backUpNow())!)).toEqual(['Ana', 'Ben'])
  const other = await testArcade()
  await other.host(['Cy', 'Di'])
  expect(playersIn((await backUp(other.services.settings, file))!)).toEqual(['Ben'])
  expect([playersIn(file), readdirSync(dirname(file)).length]).toEqual([['Cy', 'Di'], 3])
})

test.each([
  ['empty', (path: string) => writeFileSync(path, '')],
  ['missing', (path: string) => rmSync(path)],
])('a database that is %s stops a start and a backup, until it is restored', async (state, lose) => {
  const [arcade, file] = [await testArcade({ env: ON_SQLITE }), scratchFile()]
  const ana = await playSome(arcade)
  const { settings } = arcade.services
  await backUp(settings, file)
  await arcade.restart({}, async () => {
    lose(sqlitePath(arcade.folder))
    const advice = new RegExp(`is ${state}, .*abacade restore.*start afresh`)
    await expect(openDatabase(settings)).rejects.toThrow(advice)
    await expect(backUp(settings, file)).rejects.toThrow(advice)
    await restore(settings, file)
  })
  await expectToCarryOn(arcade, ana)
})

test('a start and a backup clear away the copies that killed commands left, but not those in use', async () => {
  const [arcade, file] = [await testArcade(), scratchFile()]
  const dead = spawnSync(process.execPath, ['-e', '']).pid
  const inUse = `abacade.db.${process.ppid}.partial`
  const left = ['restoring-a1B2c3/copy.db', `restoring.db.${dead}.partial`, `backups/a.db.${dead}.partial`]
  await arcade.restart({}, async () => {
    for (const name of [...left, inUse]) {
      mkdirSync(dirname(join(arcade.folder, name)), { recursive: true })
      writeFileSync(join(arcade.folder, name), 'Ana')
    }
  })
  expect([...left, inUse].filter((name) => existsSync(join(arcade.folder, name)))).toEqual([inUse])
  writeFileSync(`${file}.${dead}.partial.${dead}.partial`, 'Ana')
  await backUp(arcade.services.settings, file)
  expect(readdirSync(dirname(file))).toEqual(['backup.db'])
})

test('a backup is taken before a migration, and the older version then refuses the database and leaves it alone', async () => {
  const arcade = await testArcade()
  await playSome(arcade)
  const { settings } = arcade.services
  const today = readMigrations()
  const later = { sql: ['ALTER TABLE players ADD COLUMN hat text'], bps: true, folderMillis: 0, hash: '' }
  const backups = join(arcade.folder, 'backups')
  await arcade.restart({}, async () => {
    expect(existsSync(backups)).toBe(false)
    await (
      await openDatabase(settings, {
        sqlite: [...today.sqlite, later],
        postgresql: [...today.postgresql, later],
      })
    ).close()
    const backup = join(backups, readdirSync(backups)[0]!)
    expect(withFile(backup, {}, schemaVersionOf)).toBe(today.sqlite.length)

    const bytes = () =>
      settings.DATABASE_URL ? null : readFileSync(sqlitePath(arcade.folder)).toString('base64')
    const before = bytes()
    await expect(openDatabase(settings)).rejects.toThrow('from a newer version of Abacade')
    expect(bytes()).toBe(before)
    // Going back to the older version starts from an empty database.
    if (settings.DATABASE_URL) await emptyPostgres(settings.DATABASE_URL)
    await restore(settings, backup)
  })
  expect(
    await arcade.services.database.query.select().from(arcade.services.database.tables.players),
  ).toHaveLength(2)
})

async function emptyPostgres(url: string) {
  const [{ schema }] = await runSql(url, 'SELECT current_schema() AS schema')
  await runSql(url, `DROP SCHEMA ${schema} CASCADE; CREATE SCHEMA ${schema}`)
}

async function everyRow({ query, tables }: Database) {
  const kept = Object.entries(tables).filter(([name]) => !['servers', 'attendance'].includes(name))
  const rows = kept.map(async ([name, table]) => [
    name,
    (await query.select().from(table)).map((row) => JSON.stringify(row)).sort(),
  ])
  return Object.fromEntries(await Promise.all(rows))
}

test.skipIf(lacksPostgres)('a SQLite arcade moves to PostgreSQL whole, and never over another', async () => {
  const DATABASE_URL = await scratchPostgres()
  const arcade = await testArcade({ env: ON_SQLITE })
  const ana = await playSome(arcade)
  const settings = arcade.services.settings
  await expect(moveToPostgres({ ...settings, DATABASE_URL })).rejects.toThrow('Stop it first')
  await arcade.restart({}, async () => {
    await moveToPostgres({ ...settings, DATABASE_URL })
    await expect(moveToPostgres({ ...settings, DATABASE_URL })).rejects.toThrow('holds an arcade already')
    const [from, to] = [await openDatabase(settings), await openDatabase({ ...settings, DATABASE_URL })]
    expect(await everyRow(to)).toEqual(await everyRow(from))
    await Promise.all([from.close(), to.close()])
  })
  await expectToCarryOn(await testArcade({ env: { DATABASE_URL } }), ana)
})

test('both dialects have the same number of migrations', () => {
  const { sqlite, postgresql } = readMigrations()
  expect(postgresql).toHaveLength(sqlite.length)
})
