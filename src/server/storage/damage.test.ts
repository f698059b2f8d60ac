import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { DeckApi } from '@/lib/decks/deck-api'
import { sqlitePath, withFile } from '../db/sqlite-file'
import { ON_SQLITE, testArcade } from '../testing/test-arcade'
import { backUp, restore } from './backup'

const PAGE_BYTES = 4096

function zeroPage(path: string, which: string) {
  const query = `SELECT max(pageno) FROM dbstat WHERE ${which}`
  const page = withFile(path, {}, (file) => Number(file.prepare(query).pluck().get()))
  writeFileSync(path, readFileSync(path).fill(0, (page - 1) * PAGE_BYTES, page * PAGE_BYTES))
}

test.each([
  ['a table', "name = 'players'"],
  ['the end of a long value', "name = 'decks' AND pagetype = 'overflow'"],
])('a zeroed page of %s is found unasked, spoils no backup, and is kept by a restore', async (_, which) => {
  const arcade = await testArcade({ env: ON_SQLITE })
  const { settings } = arcade.services
  const [path, backup] = [sqlitePath(arcade.folder), join(arcade.folder, 'good.db')]
  const health = async () => (await fetch(`${arcade.url}/api/health`)).status
  const told = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  onTestFinished(() => told.mockRestore())
  const me = await arcade.guest()
  await me.addPlayer({ name: 'Ana' })
  await new DeckApi(me).create({ title: 'Long', items: [], pictures: {} })
  const { query, tables } = arcade.services.database
  await query.update(tables.decks).set({ items: Array(3000).fill({}) })
  await backUp(settings, backup)
  const good = readFileSync(backup)

  await arcade.restart({}, async () => zeroPage(path, which))
  await expect.poll(health, { timeout: 20_000 }).toBe(503)
  expect(JSON.stringify([told.mock.calls, arcade.logged])).toMatch(/is damaged.*abacade restore/)
  await expect(backUp(settings, backup)).rejects.toThrow('No backup was made')
  expect(readFileSync(backup).equals(good)).toBe(true)

  await arcade.restart({}, async () => {
    const damaged = readFileSync(path)
    expect(readFileSync((await restore(settings, backup))!).equals(damaged)).toBe(true)
  })
  expect([await health(), await me.players()]).toMatchObject([200, [{ name: 'Ana' }]])
})

test('damage that is met while serving shows in health at once', async () => {
  const arcade = await testArcade({ env: { ...ON_SQLITE, LOG_LEVEL: 'silent' } })
  const me = await arcade.guest()
  const path = sqlitePath(arcade.folder)
  // A commit from elsewhere makes the server forget the pages that it has read.
  withFile(path, {}, (file) =>
    file.exec("INSERT INTO switches VALUES ('sign-ups', 1); PRAGMA wal_checkpoint(FULL)"),
  )
  zeroPage(path, "name = 'players_by_user'")
  await expect(me.players()).rejects.toMatchObject({ code: 'server-error' })
  expect((await fetch(`${arcade.url}/api/health`)).status).toBe(503)
})
