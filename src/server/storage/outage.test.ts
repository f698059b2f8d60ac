import { expect, test, vi } from 'vitest'
import { sqlitePath } from '../db/sqlite-file'
import { scratchPostgres } from '../testing/postgres'
import { tallyGame } from '../testing/tally-game'
import { tcpRelay } from '../testing/tcp-relay'
import { testArcade, type TestArcade } from '../testing/test-arcade'
import { openSqliteFile, sqliteDriver } from '../db/driver'

const onPostgres = process.env.TESTS_RUN_ON === 'postgres'
const games = { tally: tallyGame() }

async function expectToRefuseAndHeal(arcade: TestArcade, breakIt: () => () => void) {
  const { me, room, id } = await arcade.host(['Ana'], { game: 'tally' })
  const health = async () => (await fetch(`${arcade.url}/api/health`)).status
  await room.send({ type: 'START_GAME' })
  expect(await health()).toBe(200)

  const mend = breakIt()
  const [moved, commanded, added, status] = await Promise.all([
    room.send({ type: 'ADD', data: { amount: 9 } }),
    room.command({ type: 'ADD_BOT', level: 'easy' }),
    me.addPlayer({ name: 'Ben' }).catch((error) => error),
    health(),
  ])
  for (const answer of [moved, commanded, added])
    expect(answer).toMatchObject({ code: 'not-stored', message: expect.stringContaining('cannot save') })
  expect([status, room.session.revision]).toEqual([503, 1])

  mend()
  await expect.poll(health).toBe(200)
  expect(await room.send({ type: 'ADD' })).toEqual({ ok: true, revision: 2 })
  expect(room.session.state).toMatchObject({ totals: { [id]: 1 } })
}

test.skipIf(onPostgres)(
  'while another program holds the file, changes are refused, health says so, and it heals',
  async () => {
    const arcade = await testArcade({ games })
    await expectToRefuseAndHeal(arcade, () => {
      const other = openSqliteFile(sqlitePath(arcade.folder)).exec('BEGIN IMMEDIATE')
      return () => void other.close()
    })
  },
)

test.skipIf(onPostgres)('a full disk does the same', async () => {
  const arcade = await testArcade({ games })
  await expectToRefuseAndHeal(arcade, () => {
    const probe = openSqliteFile(':memory:')
    const run = vi.spyOn(Object.getPrototypeOf(probe.prepare('SELECT 1')), 'run').mockImplementation(() => {
      throw new (sqliteDriver().Sqlite.SqliteError)('database or disk is full', 'SQLITE_FULL')
    })
    return () => run.mockRestore()
  })
})

test.runIf(onPostgres)('so does a PostgreSQL that stops answering', async () => {
  const relay = await tcpRelay(await scratchPostgres())
  await expectToRefuseAndHeal(await testArcade({ games, env: { DATABASE_URL: relay.url } }), () => {
    relay.silence()
    return relay.mend
  })
})

test('metrics need the token, and count what happened', async () => {
  const METRICS_TOKEN = 'a token that is long enough'
  const arcade = await testArcade({ env: { METRICS_TOKEN } })
  const { me, room } = await arcade.host(['Ana'])
  await room.send({ type: 'START_GAME' })
  await room.send({ type: 'NONSENSE' })
  const scrape = (headers: Record<string, string>) => fetch(`${arcade.url}/api/metrics`, { headers })
  expect((await scrape({ cookie: me.cookie, authorization: 'Bearer a guess' })).status).toBe(403)
  const lines = (await (await scrape({ authorization: `Bearer ${METRICS_TOKEN}` })).text()).split('\n')
  expect(lines).toEqual(
    expect.arrayContaining([
      'abacade_entries_total 1',
      'abacade_refusals_total 1',
      'abacade_rooms 1',
      'abacade_sockets 1',
    ]),
  )
})
