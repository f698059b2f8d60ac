import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import type { Client } from '@/lib/arcade/client'
import { ClassApi } from '@/lib/classes/class-api'
import { backupPath, OwnerApi } from '@/lib/owner/owner-api'
import { namesOn } from '../accounts/testing/devices'
import { withFile } from '../db/sqlite-file'
import { lowerLimit } from '../testing/lowered-limit'
import { testArcade } from '../testing/test-arcade'
import { beginRestore } from './restoring'
import { idOf, office, outcome } from './testing/office'

const DAY_MS = 86_400_000
const inDays = (days: number) => new Date(Date.now() + days * DAY_MS)

async function download({ url, cookie }: Client, name: string) {
  return Buffer.from(await (await fetch(url + backupPath(name), { headers: { cookie } })).arrayBuffer())
}

/** As the page does it. Resolves with the log's line about it. */
async function restore(me: Client, name: string) {
  const owner = new OwnerApi(me)
  const { id, token } = await owner.restore(name)
  return vi.waitFor(
    async () => {
      await me.identify()
      await owner.claim(token)
      return (await owner.acts()).acts.find((act) => act.id === id)!.what
    },
    { timeout: 40_000 },
  )
}

test('a restore takes the arcade back while it serves, keeps the owner and the log, and can be undone', async () => {
  const { arcade, teacher, me, owner, log } = await office()
  const host = await arcade.host(['Red'])
  await host.room.send({ type: 'START_GAME' })
  const { name } = await owner.backUp()
  const { revision } = host.room.session
  await host.room.send({ type: 'FLIP_CARD', data: { index: 0 } })
  await teacher.me.addPlayer({ name: 'Later' })
  const successor = await arcade.guest(teacher.me.cookie)
  await new OwnerApi(successor).claim(await arcade.services.owner.newLink())

  expect(await restore(successor, name)).toBe(`Restored the backup ${name}`)
  expect([await namesOn(teacher.me), await owner.isOwner()]).toEqual([[], false])
  await expect.poll(() => host.room.session.state.cards[0].face).toBeNull()
  expect(await host.room.send({ type: 'FLIP_CARD', data: { index: 1 } })).toMatchObject({ ok: true })
  expect(host.room.session.revision).toBeGreaterThan(revision)

  await owner.claim(await arcade.services.owner.newLink())
  expect(await log()).toContain(`Made the backup ${name}`)
  await restore(me, (await owner.overview()).backups.find(({ kind }) => kind === 'before-restore')!.name)
  expect(await namesOn(teacher.me)).toEqual(['Later'])
})

test('a download restores a new arcade, whose owner is let back in', async () => {
  const old = await office()
  const file = await download(old.me, (await old.owner.backUp()).name)
  const arcade = await testArcade()
  const me = await arcade.owner()
  const { name, kind } = await new OwnerApi(me).upload(new Blob([file]))
  await restore(me, name)
  expect([kind, await new OwnerApi(me).isOwner()]).toEqual(['uploaded', true])
  expect(await new ClassApi(await arcade.guest(old.teacher.me.cookie)).list()).toMatchObject([
    { name: '3B', size: 2 },
  ])
})

test('a damaged, foreign or newer backup is refused in plain words, and a failed restore loses nothing', async () => {
  const { arcade, teacher, me, owner } = await office()
  const { name } = await owner.backUp()
  const path = join(arcade.folder, 'backups', name)
  const whole = await download(me, name)
  const edited = (sql: string) => {
    const copy = join(arcade.folder, 'edited')
    writeFileSync(copy, whole)
    withFile(copy, {}, (file) => file.exec(sql))
    return readFileSync(copy)
  }
  const notWhole = 'That file is not a whole Abacade backup. Nothing was changed.'
  for (const [bytes, message] of [
    [Buffer.alloc(0), notWhole],
    [Buffer.from('name,class\n'), notWhole],
    [whole.subarray(0, whole.length / 2), notWhole],
    [Buffer.from(whole).fill(255, 8192, 40_000), notWhole],
    [edited('DROP TABLE entries'), notWhole],
    [edited('PRAGMA user_version = 99'), 'That file is from a newer version'],
  ] as const) {
    await expect(owner.upload(new Blob([bytes]))).rejects.toThrow(message)
    writeFileSync(path, bytes)
    await expect(owner.restore(name)).rejects.toThrow(message)
  }
  expect(readdirSync(join(arcade.folder, 'backups'))).toEqual([name])
  expect(await outcome(owner.removeBackup('../abacade.db'))).toBe('not-found')

  // It goes bad between its check and its use.
  vi.spyOn(arcade.services.backups, 'checkRestorable').mockResolvedValue()
  expect(await restore(me, name)).toMatch(/^Could not restore .* the arcade is as it was/)
  expect((await owner.overview()).restoreId).toBeNull()
  expect(await teacher.classes.list()).toMatchObject([{ name: '3B' }])
})

test('there is one backup a day, the stated number is kept, and a day that fails costs none', async () => {
  const { arcade, owner } = await office()
  const { upkeep, backups } = arcade.services
  await owner.setRules({ keptBackups: 2 })
  await owner.backUp()
  for (const day of [0, 0, 1, 2]) await upkeep.round(inDays(day))
  const kept = async () =>
    (await owner.overview()).backups.map(({ name }) => name.replace(/^by-hand.*/, 'by-hand'))
  const expected = [...[2, 1].map((day) => `daily-${inDays(day).toLocaleDateString('sv')}.db`), 'by-hand']
  expect(await kept()).toEqual(expected)

  lowerLimit('otherBackups', 1)
  expect(await outcome(owner.backUp())).toBe('limit-reached')
  vi.spyOn(backups, 'freeBytes').mockResolvedValue(5_000_000)
  await upkeep.round(inDays(3))
  expect(await kept()).toEqual(expected)
  expect((await owner.overview()).troubles).toEqual([
    expect.stringContaining('Only 5 MB'),
    expect.stringContaining('backup could not be made'),
  ])
})

test('games and answers are kept for good, until the owner says how long', async () => {
  const { arcade, ana, owner } = await office()
  const { database, upkeep, backups } = arcade.services
  const { answerSheets, results, replays, knowledge } = database.tables
  vi.spyOn(backups, 'keepDaily').mockResolvedValue()
  const playerId = ana.id
  for (const [index, age] of [...Array(45).fill(400), 100, 10].entries()) {
    const [id, at] = [`row${index}`, inDays(-age).getTime()]
    await database.query
      .insert(answerSheets)
      .values({ playerId, id, at, playedIn: 'class', title: '', asked: 0, right: 0, answers: [] })
    await database.query
      .insert(replays)
      .values({ id, game: 'matching', version: 1, finishedAt: at, playerIds: '', entries: [] })
    await database.query.insert(results).values({
      playerId,
      seed: id,
      game: 'matching',
      finishedAt: at,
      outcome: 'won',
      duration: 1,
      playerCount: 1,
      unrated: false,
    })
  }
  await database.query.insert(knowledge).values({ playerId, subject: 'time', known: {} as never })
  const left = async (day: number) => {
    await upkeep.round(inDays(day))
    return Promise.all(
      [answerSheets, results, replays, knowledge].map(
        async (table) => (await database.query.select().from(table)).length,
      ),
    )
  }
  expect(await left(0)).toEqual([47, 47, 47, 1])
  await owner.setRules({ answerDays: 365 })
  expect(await left(1)).toEqual([2, 47, 47, 1])
  await owner.setRules({ gameDays: 90 })
  expect(await left(2)).toEqual([2, 1, 1, 1])
})

test.runIf(process.env.TESTS_RUN_ON === 'postgres')(
  'other servers stand aside for a restore, and go on from it',
  async () => {
    const one = await testArcade()
    const two = await testArcade({ env: { DATABASE_URL: one.services.settings.DATABASE_URL } })
    const me = await two.owner()
    const host = await two.host(['Red'])
    await host.room.send({ type: 'START_GAME' })
    expect((await new OwnerApi(me).overview()).servers).toBe(2)
    const backup = await one.services.backups.makeNow()
    await host.room.send({ type: 'FLIP_CARD', data: { index: 0 } })
    const [before, ownerId] = [[one.services, two.services], await idOf(me)]
    const { id } = await beginRestore(one.services, ownerId, backup)
    await vi.waitUntil(() => !before.includes(one.services) && !before.includes(two.services), {
      timeout: 40_000,
    })
    await expect.poll(() => new OwnerApi(me).overview()).toMatchObject({ restoreId: id, servers: 2 })
    await expect.poll(() => host.room.session.state.cards[0].face).toBeNull()
  },
)
