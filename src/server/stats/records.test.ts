import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Autoplay } from '@/lib/arcade/simulation/autoplay'
import { OUTCOMES, rankPlayers, shareOutcome } from '@/lib/arcade/game/result'
import type { SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { Simulation } from '@/lib/arcade/simulation/simulation'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { validators } from '@/arcade-games/validators'
import { sqlitePath } from '../db/sqlite-file'
import { ON_SQLITE, testArcade } from '../testing/test-arcade'
import { readRecords } from './records'
import { playInRoom, savedGame, scriptedGames, soloWin } from './testing/scripted-game'
import { openSqliteFile, sqliteDriver } from '../db/driver'

async function deviceWithAna(env = {}) {
  const arcade = await testArcade({ games: scriptedGames, env })
  const me = await arcade.guest()
  return { arcade, me, ana: (await me.addPlayer({ name: 'Ana' })).id }
}

function matchingAlone(playerId: string) {
  const rules = validators.matching
  const game = new Simulation(rules, { players: [playerId] })
  new Autoplay(rules, game).play()
  const saved: SavedGame = { game: 'matching', version: rules.validator.version, entries: game.log }
  return { saved, result: game.result! }
}

test('a room game counts once for each player, through a repeated move, a restart and the end of the room', async () => {
  const arcade = await testArcade({ games: scriptedGames })
  const ana = await arcade.host(['Ana'], { game: 'scripted' })
  const ben = await arcade.join(ana.code, 'Ben')
  const result = {
    players: rankPlayers([
      { playerId: ana.id, score: 4, accuracy: 80 },
      { playerId: ben.id, score: 2 },
    ]),
  }
  await playInRoom(ana, result)
  await arcade.restart()
  const again = await ana.me.join(ana.code)
  expect(await again.send({ type: 'END', id: 'the-end', playerId: ana.id, data: { result } })).toMatchObject({
    ok: true,
  })
  await again.send({ type: 'GO_TO_SETUP' })
  await again.command({ type: 'CLOSE' })

  expect(await ana.me.rooms()).toEqual([])
  expect(await ana.me.records(ana.id)).toMatchObject({ played: 1, won: 1, lost: 0, accuracy: 80 })
  expect(await ben.me.records(ben.id)).toMatchObject({ played: 1, won: 0, lost: 1, accuracy: null })
})

test("a room's game does not count again when its log is uploaded", async () => {
  const arcade = await testArcade({ games: scriptedGames })
  const ana = await arcade.host(['Ana'], { game: 'scripted' })
  await playInRoom(ana, soloWin(ana.id))
  const log = await arcade.services.sessions.readLog(ana.room.session.id, 0)
  const entries = log.slice(log.findIndex(({ kind }) => kind === 'start'))
  expect(await ana.me.uploadGame({ game: 'scripted', version: 1, entries })).toEqual({ credited: [] })
  expect(await ana.me.records(ana.id)).toMatchObject({ played: 1 })
})

test('a room game ends well with a bot in it and a player who was deleted meanwhile', async () => {
  const arcade = await testArcade({ games: scriptedGames })
  const ana = await arcade.host(['Ana', 'Ben', 'Cy'], { game: 'scripted' })
  await ana.room.command({ type: 'ADD_BOT', level: 'easy' })
  await ana.room.send({ type: 'START_GAME' })
  await ana.me.removePlayer(ana.ids[1]!)
  const rows = ana.room.session.seats.map(({ playerId }) => ({ playerId, score: null }))
  await ana.room.send({
    type: 'END',
    playerId: ana.id,
    data: { result: { players: shareOutcome(rows, 'won') } },
  })

  const { query, tables } = arcade.services.database
  const credited = (await query.select().from(tables.results)).map(({ playerId }) => playerId)
  expect(credited.sort()).toEqual([ana.id, ana.ids[2]].sort())
})

test('a hot-seat game is replayed by the server, and counts once however often it is sent', async () => {
  const { arcade, me, ana } = await deviceWithAna()
  const { saved, result } = matchingAlone(ana)
  const answers = await Promise.all([1, 2, 3].map(() => me.uploadGame(saved)))
  await arcade.restart()
  answers.push(await me.uploadGame(saved))

  expect(answers.flatMap(({ credited }) => credited)).toEqual([ana])
  expect((await me.records(ana)).games).toMatchObject([
    { game: 'matching', played: 1, won: 1, bestScore: 6, scoreLabel: 'pairs', bestTime: result.duration },
  ])
})

test.each<[string, (saved: SavedGame) => object, string]>([
  ['is unfinished', (saved) => ({ ...saved, entries: saved.entries.slice(0, -1) }), 'malformed'],
  [
    'breaks the rules',
    (saved) => ({ ...saved, entries: [saved.entries[0], saved.entries[1], ...saved.entries.slice(1)] }),
    'malformed',
  ],
  ['is a bare result', () => ({ game: 'matching', result: { won: true } }), 'malformed'],
  ['is of other rules', (saved) => ({ ...saved, version: 999 }), 'stale'],
  ['is of no known game', (saved) => ({ ...saved, game: 'chess' }), 'unknown-game'],
])('an upload that %s is refused and counts for nothing', async (_, spoil, code) => {
  const { me, ana } = await deviceWithAna()
  await expect(me.uploadGame(spoil(matchingAlone(ana).saved) as SavedGame)).rejects.toMatchObject({ code })
  expect(await me.records(ana)).toMatchObject({ played: 0, favourite: null, games: [], recent: [] })
})

test("nobody can add to or read the records of another device's player", async () => {
  const { arcade, me, ana } = await deviceWithAna()
  const stranger = await arcade.guest()
  expect(await stranger.uploadGame(savedGame(soloWin(ana)))).toEqual({ credited: [] })
  await expect(stranger.records(ana)).rejects.toMatchObject({ code: 'not-found' })
  expect(await me.records(ana)).toMatchObject({ played: 0 })
})

test('a device that sends games too fast is asked to wait', async () => {
  const { me, ana } = await deviceWithAna()
  const saved = savedGame(soloWin(ana))
  for (let sent = 0; sent < LIMITS.uploadsPerMinute; sent++) await me.uploadGame(saved)
  await expect(me.uploadGame(saved)).rejects.toMatchObject({ code: 'too-fast' })
})

test('a tie is a draw for both, a team shares its result, and a lone player has only played', async () => {
  const { me, ana } = await deviceWithAna()
  const ben = (await me.addPlayer({ name: 'Ben' })).id
  const level = [ana, ben].map((playerId) => ({ playerId, score: 3 }))
  await me.uploadGame(savedGame({ players: rankPlayers(level) }))
  await me.uploadGame(savedGame({ players: shareOutcome(level, 'lost'), cooperative: true }))
  await me.uploadGame(savedGame({ players: rankPlayers(level.slice(0, 1)) }))
  expect(await me.records(ana)).toMatchObject({ played: 3, won: 0, lost: 1, drawn: 1 })
  expect(await me.records(ben)).toMatchObject({ played: 2, won: 0, lost: 1, drawn: 1 })
})

test('the favourite is the most played game, and recent games come newest first', async () => {
  const { me, ana } = await deviceWithAna()
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const favourites = []
  for (const game of ['scripted', 'scripted', 'other', 'other']) {
    vi.advanceTimersByTime(1000)
    await me.uploadGame(savedGame(soloWin(ana), { game }))
    favourites.push((await me.records(ana)).favourite)
  }
  expect(favourites).toEqual(['scripted', 'scripted', 'scripted', 'other'])
  expect((await me.records(ana)).recent.map(({ game }) => game)).toEqual([
    'other',
    'other',
    'scripted',
    'scripted',
  ])
})

test('running totals equal a count from scratch: best time is for wins, and unrated games set no best', async () => {
  const { arcade } = await deviceWithAna()
  const game = fc.record({
    outcome: fc.constantFrom(...OUTCOMES),
    score: fc.option(fc.integer({ min: -5, max: 20 })),
    accuracy: fc.option(fc.integer({ min: 0, max: 100 })),
    duration: fc.integer({ min: 1, max: 9000 }),
    unrated: fc.boolean(),
  })
  const property = fc.asyncProperty(fc.array(game, { minLength: 1, maxLength: 8 }), async (games) => {
    const me = await arcade.guest()
    const playerId = (await me.addPlayer({ name: 'Ana' })).id
    await Promise.all(
      games.map(({ unrated, duration, ...row }) =>
        me.uploadGame(savedGame({ players: [{ playerId, rank: 1, ...row }], unrated }, { duration })),
      ),
    )
    const count = (outcome: string) => games.filter((played) => played.outcome === outcome).length
    const rated = games.filter(({ unrated }) => !unrated)
    const times = rated.filter(({ outcome }) => outcome === 'won').map(({ duration }) => duration)
    const scores = rated.flatMap(({ score }) => score ?? [])
    const accuracies = games.flatMap(({ accuracy }) => accuracy ?? [])
    expect((await me.records(playerId)).games[0]).toMatchObject({
      played: games.length,
      won: count('won'),
      lost: count('lost'),
      drawn: count('drawn'),
      bestTime: times.length > 0 ? Math.min(...times) : null,
      bestScore: scores.length > 0 ? Math.max(...scores) : null,
      accuracy:
        accuracies.length > 0 ? Math.round(accuracies.reduce((a, b) => a + b) / accuracies.length) : null,
    })
  })
  await fc.assert(property, { seed: 7, numRuns: 25 })
})

test('after 10,000 games, reading records takes the same statements, each a bounded walk along an index', async () => {
  const { arcade, me, ana } = await deviceWithAna(ON_SQLITE)
  async function read() {
    // A new connection has no statement prepared yet.
    await arcade.restart()
    const { database } = arcade.services
    const prepare = vi.spyOn(sqliteDriver().Sqlite.prototype, 'prepare')
    const records = await readRecords(database, ana)
    const statements = prepare.mock.calls.map(([sql]) => sql).filter((sql) => /"results"|"totals"/.test(sql))
    prepare.mockRestore()
    return { records, statements }
  }
  for (let game = 0; game < 10; game++) await me.uploadGame(savedGame(soloWin(ana)))
  const few = await read()
  // Copied in bulk: playing so many would be slow, and what is tested here is the reading.
  const file = openSqliteFile(sqlitePath(arcade.folder))
  onTestFinished(() => void file.close())
  file.exec(`
    WITH RECURSIVE copies(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < 999)
    INSERT INTO results (player_id, seed, game, finished_at, outcome, duration, player_count, unrated)
    SELECT player_id, seed || n, game, finished_at - n, outcome, duration, player_count, unrated FROM results, copies;
    UPDATE totals SET played = (SELECT count(*) FROM results)`)
  const many = await read()

  expect([few.records.played, many.records.played]).toEqual([10, 10_000])
  expect(many.records.games[0]?.recent).toHaveLength(LIMITS.shownResults)
  expect(many.statements).toEqual(few.statements)
  const plans = many.statements.map((sql) =>
    file.prepare(`EXPLAIN QUERY PLAN ${sql.replaceAll('?', "'1'")}`).all(),
  )
  // A sort or a scan would be a further line, and without either the limit ends the walk.
  expect(plans).toMatchObject([
    [{ detail: expect.stringMatching(/^SEARCH totals USING INDEX \S+ \(player_id=\?\)$/) }],
    [{ detail: 'SEARCH results USING INDEX results_by_time (player_id=? AND game=?)' }],
  ])
  expect(many.statements[1]).toMatch(/limit \?$/)
})
