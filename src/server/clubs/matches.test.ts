import { expect, test } from 'vitest'
import { AccountApi } from '@/lib/arcade/client/account-api'
import { ReplayApi } from '@/lib/arcade/client/replay-api'
import type { Boards, Profile } from '@/lib/clubs/views'
import { timeMachine, wallClock } from '../testing/time-machine'
import {
  clubHouse,
  codeOf,
  get,
  noticesOf,
  pass,
  patch,
  playOut,
  post,
  ratingsOf,
  sitDown,
} from './testing/club-house'

const TIMED = { config: { turnClock: 'timed', clockSeconds: 10, clockIncrement: 0 } }
/** A first win, and a first loss, against another newcomer. */
const [WON, LOST] = [1662, 1338].map((rating) => [
  { game: 'duel', rating: expect.closeTo(rating, 0), deviation: expect.closeTo(290, 0), games: 1 },
])

test('a challenge waits for its member, starts when both are there, and is rated once', async () => {
  const { ana, ben, challenge, answer, match, keep, at } = await clubHouse()
  const { id } = await challenge(ana, { toId: ben.id })
  expect(await noticesOf(ben)).toMatchObject([{ kind: 'challenge', from: { name: 'Ana' } }])
  const made = await answer(id, ben)
  expect(await codeOf(answer(id, ben))).toBe('not-found')
  expect(await noticesOf(ana)).toMatchObject([{ kind: 'game', room: made.room, isWaiting: true }])
  const early = await ana.me.join(made.room)
  await keep()
  expect([early.session.phase, early.info.hostId]).toEqual(['setup', ''])

  await playOut(await sitDown(made.room, [ana, ben]), [ana.id])
  expect([await ratingsOf(ana), await ratingsOf(ben)]).toMatchObject([WON, LOST])
  expect(await match(made.id)).toMatchObject({
    ending: 'rules',
    ratingChanges: { [ana.id]: { rating: 1662, change: 162 } },
  })
  expect(await get<Profile>(ben.me, `${at}/members/${ana.id}`)).toMatchObject({
    ratings: [{ graph: [1500, 1662], isProvisional: true }],
    totals: { won: 1, drawn: 0, lost: 0 },
    headToHead: [{ opponent: { name: 'Ben' }, won: 1 }],
  })
})

test('resigning counts, and the result says against whom', async () => {
  const { ana, ben, game } = await clubHouse()
  const table = await game(ana, ben)
  await pass(table)
  await table.sides.find(({ id }) => id === ben.id)!.room.send({ type: 'RESIGN' })
  expect([await ratingsOf(ana), await ratingsOf(ben)]).toMatchObject([WON, LOST])
  expect(await ana.me.records(ana.id)).toMatchObject({
    games: [{ bestTime: null }],
    recent: [
      { outcome: 'won', ending: 'resignation', playedIn: 'match', opponentId: ben.id, unrated: false },
    ],
  })
})

test('the clock runs with nobody connected, but not while the server is down', async () => {
  const wait = timeMachine()
  const { arcade, ana, ben, game, match, keep } = await clubHouse()
  const table = await game(ana, ben, TIMED)
  await pass(table)
  for (const { room } of table.sides) room.close()
  await arcade.restart(undefined, async () => wait(60_000))
  await keep()
  const { runner } = arcade.services.rooms.open.peek(table.code)!.session
  expect(runner.msToTimer).toBeGreaterThan(1000)
  wait(runner.msToTimer - 1000)
  expect((await match(table.id)).status).toBe('playing')
  // An alarm is set in real time.
  runner.suspend()
  runner.resume()
  await expect.poll(() => match(table.id)).toMatchObject({ ending: 'time', score: 0 })
  expect(await ratingsOf(table.sides[1]!)).toMatchObject(WON)
})

test('without a chess clock no bot stands in, and whoever stays away loses', async () => {
  const wait = timeMachine()
  const { arcade, ana, ben, game, match, keep } = await clubHouse()
  const table = await game(ana, ben)
  await pass(table)
  const [gone, staying] = table.sides
  gone!.room.close()
  await expect.poll(() => arcade.services.rooms.open.peek(table.code)!.visitors.size).toBe(1)
  wait(100_000)
  await keep()
  expect(staying!.room.session).toMatchObject({ phase: 'playing', seats: [{ standIn: false }, {}] })
  wait(21_000)
  await keep()
  expect(await match(table.id)).toMatchObject({ ending: 'resignation', score: 0 })
})

test('a game in which one side never moved counts for nothing', async () => {
  const { ana, ben, game, match } = await clubHouse()
  const { id, sides } = await game(ana, ben)
  await sides[0]!.room.send({ type: 'PASS' })
  await sides[1]!.room.send({ type: 'RESIGN' })
  expect(await match(id)).toMatchObject({ status: 'over', isAborted: true, score: null })
  expect([await ratingsOf(ana), (await ana.me.records(ana.id)).played]).toEqual([[], 0])
})

test('a friendly is not rated, nor are two players of one user, and a variant has a rating of its own', async () => {
  const { ana, ben, member, game } = await clubHouse()
  await playOut(await game(ana, ben, { rated: false }), [ana.id])
  await playOut(await game(ana, await member('Sister', ana.me)), [ana.id])
  expect(await ratingsOf(ana)).toEqual([])
  await playOut(await game(ana, ben), [ana.id])
  await playOut(await game(ana, ben, { config: { big: true } }), [ana.id])
  expect((await ratingsOf(ana)).map(({ title, games }) => [title, games]).sort()).toEqual([
    ['Duel (Big)', 1],
    ['Duel', 1],
  ])
})

test('voiding a game reverses its ratings, once, and the log says why', async () => {
  const { ana, ben, game, act, leader, at } = await clubHouse()
  await playOut(await game(ana, ben), [ana.id])
  const before = [await ratingsOf(ana), await ratingsOf(ben)]
  const second = await game(ana, ben)
  await playOut(second, [ben.id])
  for (const _ of [1, 2]) await act('VOID_GAME', { matchId: second.id, reason: 'Helped' })
  expect([await ratingsOf(ana), await ratingsOf(ben)]).toMatchObject(
    before.map(([row]) => [{ ...row, rating: expect.closeTo(row!.rating) }]),
  )
  expect(await get(leader, `${at}/desk`)).toMatchObject({
    log: [{ by: 'You', act: 'Voided a game of', detail: 'Helped' }, {}],
  })
})

test('a leader ends a stuck game, and both are free to play again', async () => {
  const { ana, ben, game, act, match } = await clubHouse()
  const table = await game(ana, ben)
  await pass(table)
  await act('END_GAME', { matchId: table.id })
  expect(await table.sides[0]!.room.send({ type: 'PASS' })).toMatchObject({ code: 'wrong-phase' })
  expect(await match(table.id)).toMatchObject({ ending: 'stopped', score: null })
  await playOut(await game(ana, ben), [ana.id])
  expect(await ratingsOf(ana)).toMatchObject(WON)
})

test('a board shows the top and your own place, and a leader can hide the numbers', async () => {
  const { ana, ben, cy, game, leader, at, match } = await clubHouse()
  const { id, ...table } = await game(ana, ben)
  await playOut(table, [ana.id])
  const namesFor = async (me = leader) =>
    (await get<{ boards: Boards[] }>(me, `${at}/boards`)).boards.flatMap(({ rating, wins, improved }) =>
      [rating, wins, improved].map((rows) =>
        rows.map(({ player, value }) => `${player.name} ${value}`).join(),
      ),
    )
  expect(await namesFor(cy.me)).toEqual(['Ana 1662', 'Ana 1', 'Ana 162'])
  expect(await namesFor(ben.me)).toEqual(['Ana 1662,Ben 1338', 'Ana 1', 'Ana 162'])

  await patch(leader, at, { hidesRatings: true })
  expect([await namesFor(ana.me), await ratingsOf(ana)]).toEqual([['', 'Ana 1', ''], []])
  expect(
    JSON.stringify([await get(ana.me, `matches/${id}`), await get(ana.me, `${at}/members/${ana.id}`)]),
  ).not.toMatch(/\b1662\b/)
  expect(await ratingsOf({ me: leader, id: ana.id })).toMatchObject(WON)
  expect((await match(id)).ratingChanges).toHaveProperty([ana.id])
})

test('a challenge can be declined or cancelled, keeps to its range, and expires', async () => {
  const skip = wallClock()
  const { ana, ben, cy, challenge, answer, lobby } = await clubHouse()
  const direct = await challenge(ana, { toId: ben.id })
  expect([await codeOf(answer(direct.id, cy)), await codeOf(answer(direct.id, ben, 'cancel'))]).toEqual([
    'not-allowed',
    'not-allowed',
  ])
  await answer(direct.id, ben, 'decline')
  expect((await lobby(ana.me)).challenges).toMatchObject([{ isDeclined: true }])
  expect([await codeOf(answer(direct.id, ben)), await noticesOf(ben)]).toEqual(['stale', []])
  await answer(direct.id, ana, 'cancel')

  await expect(answer((await challenge(ana, { minRating: 1600 })).id, cy)).rejects.toThrow('another rating')
  const open = await challenge(ana)
  expect((await lobby(cy.me)).challenges).toMatchObject([{ id: open.id }])
  skip(16 * 60)
  expect([await codeOf(answer(open.id, cy)), (await lobby(cy.me)).challenges]).toEqual(['not-found', []])
})

test('of two who take one open challenge together, one gets the game', async () => {
  const { ana, ben, cy, challenge, answer } = await clubHouse()
  const { id } = await challenge(ana)
  const codes = await Promise.all([ben, cy].map((child) => codeOf(answer(id, child))))
  expect(codes.filter((code) => code === 'ok')).toHaveLength(1)
  expect(await noticesOf(ana)).toHaveLength(1)
})

test('the queue pairs those who want the same, and never two of whom one has blocked the other', async () => {
  const { ana, ben, cy, member, challenge, at } = await clubHouse()
  const dee = await member('Dee')
  await post(ben.me, `${at}/members`, { type: 'SET_TIE', playerId: ben.id, otherId: ana.id, tie: 'blocks' })
  await challenge(ana, { queue: true })
  await challenge(ben, { queue: true })
  await challenge(cy, { queue: true, ...TIMED })
  expect(await noticesOf(ana)).toEqual([])
  await challenge(dee, { queue: true })
  expect(await noticesOf(dee)).toMatchObject([{ kind: 'game', from: { name: 'Ana' } }])
  expect(await codeOf(challenge(ana, { toId: ben.id }))).toBe('not-allowed')
})

test('a game over days starts at once and says whose turn it is, and a follower hears of a live one', async () => {
  const { ana, ben, cy, arrange, game, at } = await clubHouse()
  await arrange(ana, ben, { config: { turnClock: 'days' } })
  await expect
    .poll(async () => [...(await noticesOf(ana)), ...(await noticesOf(ben))])
    .toMatchObject([{ kind: 'turn' }])
  await post(cy.me, `${at}/members`, { type: 'SET_TIE', playerId: cy.id, otherId: ana.id, tie: 'follows' })
  const { code } = await game(ana, ben)
  expect(await noticesOf(cy)).toMatchObject([{ kind: 'watch', room: code, from: { name: 'Ana' } }])
})

test('a spectator sees no secrets, and is shown out on leaving the club', async () => {
  const { ana, ben, cy, game, act } = await clubHouse()
  const { code, sides } = await game(ana, ben, { game: 'automatafl' })
  const watching = await cy.me.join(code)
  await sides[0]!.room.send({ type: 'ENTER', data: { round: 1, entry: 1, from: 'a1', to: 'a3' } })
  await expect.poll(() => watching.session.state).toMatchObject({ entered: [], ready: [sides[0]!.id] })
  await act('REMOVE', { playerId: cy.id })
  await expect.poll(() => watching.ended?.code).toBe('unknown-room')
  expect(await codeOf(new ReplayApi(cy.me).saveRoom(code))).toBe('unknown-room')
})

test('a game that waits for a host is moved on by the arcade', async () => {
  const wait = timeMachine()
  const { ana, ben, game, match, keep } = await clubHouse()
  const { id } = await game(ana, ben, { game: 'quiz', config: { questions: 1, timer: 10, pace: 'host' } })
  await expect
    .poll(async () => (wait(3000), await keep(), (await match(id)).status), { timeout: 30_000 })
    .toBe('over')
})

test('every game that is on offer is dealt, and giving up loses it', async () => {
  const { ana, ben, game } = await clubHouse(['Ana', 'Ben'])
  const { games } = await get<{ games: { name: string }[] }>(ana.me, 'club-games')
  expect(games.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['memory-quiz', 'quiz', 'rithmomachia']),
  )
  for (const [at, { name }] of games.entries()) {
    const { sides } = await game(at % 2 ? ana : ben, at % 2 ? ben : ana, { game: name })
    const { room, id } = sides[0]!
    await room.send({ type: 'RESIGN' })
    expect([name, room.session.result?.players.find(({ playerId }) => playerId === id)?.outcome]).toEqual([
      name,
      'lost',
    ])
  }
})

test('what two cannot play is refused, saying why', async () => {
  const { ana, challenge, tournament } = await clubHouse(['Ana'])
  for (const [game, config, why] of [
    ['abacus-lesson', {}, 'not a game that two play against each other'],
    ['huddle', {}, 'not a game that two play against each other'],
    ['card-sorting', {}, 'not a game that two play against each other'],
    ['memory-quiz', { playMode: 'cooperative' }, 'on one team'],
    ['matching', { pairs: 7 }, 'Choose 6, 8, 12 or 15 pairs'],
    ['matching', { colour: 'red' }, 'no setting called "colour"'],
    ['quiz', { deck: 'another' }, 'deck'],
    ['chess', {}, 'no game called "chess"'],
  ] as const) {
    await expect(challenge(ana, { game, config })).rejects.toThrow(why)
    await expect(tournament({ game, config, format: 'knockout' })).rejects.toThrow(why)
  }
})

test('a guest who signs in goes on leading, and a club goes with its last leader', async () => {
  const { arcade, leader, ana, lobby } = await clubHouse(['Ana'])
  await new AccountApi(await arcade.guest()).signUp('okafor', 'a long password')
  await new AccountApi(leader).signIn('okafor', 'a long password')
  expect((await lobby()).isLeader).toBe(true)
  await new AccountApi(leader).erase('a long password')
  expect(await get(ana.me, 'clubs')).toEqual({ clubs: [] })
})
