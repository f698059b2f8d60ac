import { createHash } from 'node:crypto'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, expect, test } from 'vitest'
import type { Client } from '@/lib/arcade/client'
import { replayToEnd, type SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { OwnerApi } from '@/lib/owner/owner-api'
import type { About, Desk } from '@/lib/packages/desk'
import { playground } from '../breaks/testing/playground'
import { clubHouse, codeOf, get, post, ratingsOf, sitDown } from '../clubs/testing/club-house'
import { testArcade } from '../testing/test-arcade'
import { inHours, week } from '../work/testing/week'
import { changeLimits, takeTime, vices } from './testing/samples'
import { act, doing, finish, install, table, upload } from './testing/shop'
import { tinyModule } from './testing/tiny-module'

beforeEach(takeTime)

const listing = async (me: Client) => (await me.games()).find(({ name }) => name === 'vices')
const versionsOf = async (me: Client) => (await get<Desk>(me, 'packages')).packages[0]!.versions
const fetchFile = ({ url, cookie }: Pick<Client, 'url' | 'cookie'>, path: string) =>
  fetch(`${url}/api/package-files/${path}`, { headers: { cookie } })
const version = '1.0.0'

test('a game goes from an allowed uploader’s draft, through the gates and review, to everybody', async () => {
  const arcade = await testArcade()
  const [owner, author, other] = [await arcade.owner(), await arcade.guest(), await arcade.guest()]
  expect(await codeOf(upload(author, await vices()))).toBe('not-allowed')
  await new OwnerApi(owner).setRules({ gamesBy: 'approved' })
  for (const me of [author, other]) {
    await me.addPlayer({ name: 'Ana' })
    await arcade.services.rules.setApproved((await me.identify()).id, true)
  }

  await expect(upload(author, Buffer.from('hello'))).rejects.toThrow('That is not a game.')
  expect(await codeOf(upload(author, await vices('none', { name: 'matching' })))).toBe('taken')
  await upload(author, await vices('loops'))
  const [{ contentHash }] = await versionsOf(author)
  const mayRead = (path: string) =>
    Promise.all([author, owner, other].map(async (me) => (await fetchFile(me, `${contentHash}/${path}`)).ok))
  expect([await mayRead('rules.js'), await mayRead('~release')]).toEqual(Array(2).fill([true, true, false]))
  expect(await codeOf(author.createRoom({ game: 'vices' }))).toBe('unknown-game')
  expect(await codeOf(act(owner, { act: 'list', version }))).toBe('stale')
  expect(await codeOf(upload(author, await vices()))).toBe('taken')
  expect(await codeOf(upload(other, await vices('none', { version: '2.0.0' })))).toBe('taken')
  expect(await codeOf(act(other, { act: 'delete', version }))).toBe('not-found')
  expect((await get<Desk>(other, 'packages')).packages).toEqual([])

  await act(author, { act: 'check', version })
  expect(await versionsOf(author)).toMatchObject([{ status: 'rejected', report: { ok: false } }])
  await upload(author, await vices())
  await act(author, { act: 'check', version })
  expect((await new OwnerApi(owner).overview()).troubles).toContain(
    'The game vices is waiting for your review, under Games.',
  )
  await act(owner, { act: 'reject', version, reason: 'Too dull.' })
  expect(await versionsOf(author)).toMatchObject([{ status: 'rejected', reason: 'Too dull.' }])

  await upload(author, await vices())
  await act(author, { act: 'check', version })
  expect(await codeOf(act(author, { act: 'list', version }))).toBe('not-allowed')
  expect(await listing(other)).toBeUndefined()
  await act(owner, { act: 'list', version })
  expect(await listing(other)).toMatchObject({ available: true, installed: { version, author: 'A tester' } })
  expect(await codeOf(act(owner, { act: 'delete', version }))).toBe('stale')
  expect((await new OwnerApi(owner).acts()).acts[0]?.what).toBe('Listed version 1.0.0 of the game vices')

  await upload(owner, tinyModule({ hasBot: false }), '?name=tiny&displayName=Tiny+Game')
  expect((await act(owner, { act: 'delete', version }, 'tiny')).packages.map(({ name }) => name)).toEqual([
    'vices',
  ])

  // Replays need it, so it outlasts whoever sent it.
  await author.call('/api/account/data', { method: 'DELETE', body: {} })
  await finish((await table(arcade)).room)
})

test('a game keeps the version that it began with, through an upgrade, a rollback and a restart', async () => {
  const arcade = await testArcade()
  const owner = await arcade.owner()
  const first = await install(arcade, await vices('one'))
  const { room, me } = await table(arcade)
  await doing(room)
  const second = await install(arcade, await vices('two', { version: '2.0.0' }))
  expect((await table(arcade)).room.session).toMatchObject({ contentHash: second, state: { edition: 'two' } })

  await arcade.restart(undefined, async () => rmSync(join(arcade.folder, 'game-cache'), { recursive: true }))
  const { id } = await finish(room)
  expect(room.session).toMatchObject({ contentHash: first, state: { edition: 'one', moves: 6 } })
  const { seedHash } = room.session
  await room.send({ type: 'REMATCH' })
  expect(room.session.state).toMatchObject({ edition: 'two' })

  await act(owner, { act: 'roll-back', version, from: inHours(1) })
  expect((await listing(me))?.installed?.version).toBe('2.0.0')
  await act(owner, { act: 'roll-back', version })
  expect((await table(arcade)).room.session.state).toMatchObject({ edition: 'one' })
  await act(owner, { act: 'deprecate', version })
  expect((await listing(me))?.installed?.endsAt).toBeGreaterThan(Date.now() + 29 * 24 * 3600_000)

  await act(owner, { act: 'switch-off' })
  expect((await listing(me))?.available).toBe(false)
  expect(await doing(room)).toMatchObject({ message: 'This game has been switched off. Pick another.' })
  const saved = await get<SavedGame>(me, `replays/${id}`)
  const replayed = replayToEnd(arcade.services.catalog.find('vices')!, saved)
  expect(replayed).toMatchObject({ ok: true, contentHash: first, result: { id } })
  expect(createHash('sha256').update(Object(replayed).seed).digest('hex')).toBe(seedHash)
  await act(owner, { act: 'switch-on' })
  expect(await doing(room)).toMatchObject({ ok: true })
})

test('past a limit one move is refused and other rooms go on, until the package is switched off', async () => {
  const arcade = await testArcade()
  changeLimits({ callMs: 800 })
  const owner = new OwnerApi(await arcade.owner())
  await install(arcade, await vices())
  const [{ room }, { room: other }, builtIn] = [
    await table(arcade),
    await table(arcade),
    await arcade.host(['Cy']),
  ]
  await builtIn.room.send({ type: 'START_GAME' })

  await doing(room, 'loops in a timer')
  await expect.poll(() => arcade.logged.length).toBe(1)
  await expect.poll(() => room.session.revision).toBe(3)
  for (const [vice, told] of [
    ['loops', 'took too long'],
    ['allocates', 'too much memory'],
    ['has a huge view', 'too big'],
    ['throws', 'tripped'],
  ]) {
    expect(await doing(room, vice)).toMatchObject({
      code: 'game-error',
      message: expect.stringContaining(told!),
    })
    expect(await doing(other)).toMatchObject({ ok: true })
  }
  expect(await doing(room)).toEqual({ ok: true, revision: 4 })
  expect(await doing(room, 'recurses')).toMatchObject({ ok: false })
  expect(await doing(other)).toMatchObject({ code: 'not-allowed' })
  expect(await builtIn.room.send({ type: 'FLIP_CARD', data: { index: 0 } })).toMatchObject({ ok: true })
  await expect
    .poll(async () => (await owner.overview()).troubles)
    .toContain(
      'The game vices is switched off. It passed its limits 5 times in 10 minutes. It recursed too deeply.',
    )

  // The timer that was dropped is not tried again.
  await arcade.restart()
  expect((await arcade.services.rooms.open.open(room.code))?.session.runner.session.play?.timers).toEqual([])
  expect((await listing(builtIn.me))?.available).toBe(false)
})

test('results count in records and the catalogue, and those who have finished give stars', async () => {
  const arcade = await testArcade()
  await install(arcade, await vices('none', {}, { 'languages/es.po': 'msgid "Vices"\nmsgstr "Vicios"' }))
  const [{ room, me, id, code }, unfinished] = [await table(arcade), await table(arcade)]
  const watcher = await arcade.join(code)
  const rate = (who: Client, stars: number) =>
    who.call<About>('/api/catalogue/vices', { method: 'PUT', body: { stars } })
  await finish(room)
  await expect.poll(() => watcher.room.session.phase).toBe('results')
  expect(await get(me, `players/${id}/records`)).toMatchObject({
    games: [{ game: 'vices', played: 1, won: 1 }],
  })
  expect([await codeOf(rate(unfinished.me, 5)), await codeOf(rate(me, 6))]).toEqual([
    'not-allowed',
    'malformed',
  ])
  await rate(me, 2)
  // 40 × ln 3 / ln 1001 + 30 × 4 / 5 + 20 + 10 × ln 2 / ln 501
  expect(await rate(me, 4)).toMatchObject({
    starts: 2,
    finishes: 1,
    ratings: 1,
    stars: 4,
    myStars: 4,
    popularity: 51,
  })
  expect(await versionsOf(await arcade.owner())).toMatchObject([{ starts: 2, finishes: 1, stars: 4 }])
  expect(await get(me, 'account/data')).toMatchObject({ gameStars: [{ game: 'vices', stars: 4 }] })
  await me.call('/api/account/data', { method: 'DELETE', body: {} })
  expect(await get(watcher.me, 'catalogue/vices')).toMatchObject({ ratings: 0, stars: null, mayRate: false })
})

test('a package’s files have no origin however they are opened, and pages can frame nothing else', async () => {
  const arcade = await testArcade()
  const hash = await install(
    arcade,
    await vices('none', {}, { 'page.html': '<script></script>', 'a.svg': '<svg/>' }),
  )
  const nobody = { url: arcade.url, cookie: '' }
  expect((await fetchFile(nobody, `${hash}/page.html`)).headers.get('content-type')).toBe(
    'application/octet-stream',
  )
  expect((await fetchFile(nobody, `${hash}/a.svg`)).headers.get('content-security-policy')).toMatch(
    /^sandbox allow-scripts; default-src 'none'/,
  )
  const disguised = `%${hash.charCodeAt(0).toString(16)}${hash.slice(1)}`
  const sent = await fetch(`${arcade.url}/api/package-files/${disguised}/a.svg`, {
    headers: { 'x-abacade-sandboxed': hash },
  })
  expect(sent.status).toBe(404)
  expect(sent.headers.get('content-security-policy')).toContain(
    `frame-src ${arcade.url}/api/package-files/ https:`,
  )
})

test('it can be a practice break against its bot', async () => {
  const { arcade, onBreak } = await playground()
  await install(arcade, await vices())
  await arcade.services.catalog.catchUp()
  const { play, id } = await onBreak('Ana')
  const room = await play('vices')
  for (let move = 0; move < 3; move++) {
    await expect.poll(() => room.session.turn).toEqual([id])
    await doing(room)
  }
  await expect.poll(() => room.session.phase).toBe('results')
})

test('it can be set as work', async () => {
  const { arcade, set, pupil } = await week()
  await install(arcade, await vices())
  const id = await set({ game: 'vices', config: { length: 2 } })
  const { me } = await pupil()
  const room = await me.join((await post<{ room: string }>(me, `assignments/${id}/attempt`)).room)
  const [{ id: playerId }] = await me.players()
  await expect.poll(() => room.session.turn).toEqual([playerId])
  await doing(room)
  await expect.poll(() => get(me, 'assignments')).toMatchObject({ assignments: [{ id, status: 'done' }] })
})

test('it can be a rated tournament', async () => {
  const { arcade, leader, at, children: members } = await clubHouse(['Ana', 'Ben'])
  await install(arcade, await vices())
  const { id } = await post(leader, `${at}/tournaments`, {
    name: 'Cup',
    game: 'vices',
    config: {},
    format: 'swiss',
    rounds: 1,
    rated: true,
  })
  for (const { me, id: playerId } of members) await post(me, `tournaments/${id}/join`, { playerId })
  await post(leader, `tournaments/${id}/start`)
  const pairings = async () =>
    (await get<{ pairings: { room: string }[] }>(leader, `tournaments/${id}`)).pairings
  await expect.poll(async () => (await pairings())[0]?.room).toBeTruthy()
  const { sides } = await sitDown((await pairings())[0]!.room, members)
  for (const { room, id: playerId } of [...sides, ...sides, ...sides]) {
    await expect.poll(() => room.session.turn).toEqual([playerId])
    await doing(room)
  }
  await expect.poll(() => ratingsOf(sides[0]!)).toMatchObject([{ game: 'vices', games: 1 }])
})

test('timers that each keep the limit cannot fill the server between them', async () => {
  const arcade = await testArcade()
  await install(arcade, await vices())
  const { room, me } = await table(arcade)
  await doing(room, 'keeps busy')
  await expect
    .poll(async () => (await listing(me))?.available, { timeout: 50_000, interval: 500 })
    .toBe(false)
  expect((await get<Desk>(await arcade.owner(), 'packages')).packages[0]?.offReason).toContain(
    'half of the server’s time',
  )
})
