import { expect, test, vi } from 'vitest'
import { ArcadeApi } from '@/lib/arcade/client/arcade-api'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { playInRoom, scriptedGames, soloWin } from '../stats/testing/scripted-game'
import { testArcade } from '../testing/test-arcade'
import { PasswordGuesses } from './password-guesses'
import { account, namesOn, PASSWORD, signedUp } from './testing/devices'

test("signing up keeps the guest's players, rooms and records, and another device can sign in to them", async () => {
  const arcade = await testArcade({ games: scriptedGames })
  const ana = await arcade.host(['Ana'], { game: 'scripted' })
  await playInRoom(ana, soloWin(ana.id))
  const asGuest = new ArcadeApi(arcade.url, ana.me.cookie)
  await account(ana.me).signUp('Okafor', PASSWORD)
  await arcade.restart()

  const laptop = await arcade.guest()
  expect(await account(laptop).signIn(' OKAFOR ', PASSWORD)).toMatchObject({
    account: { name: 'Okafor', provider: 'password' },
  })
  expect(await laptop.rooms()).toMatchObject([{ code: ana.code, isHost: true }])
  expect(await laptop.records(ana.id)).toMatchObject({ won: 1 })
  expect(await namesOn(ana.me)).toEqual(['Ana'])
  await expect(asGuest.players()).rejects.toMatchObject({ code: 'no-identity' })
})

test("signing in merges the guest into the account, seat and host's role included", async () => {
  const arcade = await testArcade({ games: scriptedGames })
  const home = await signedUp(arcade, 'okafor', 'Ana')
  const own = await home.createRoom()
  const ben = await arcade.host(['Ben'], { game: 'scripted', kind: 'class' })
  await playInRoom(ben, soloWin(ben.id))
  await ben.room.send({ type: 'REMATCH' })
  await account(ben.me).signIn('okafor', PASSWORD)

  expect(await namesOn(home)).toEqual(['Ana', 'Ben'])
  expect((await home.rooms()).map(({ code, isHost }) => [code, isHost]).sort()).toEqual(
    [
      [own.code, true],
      [ben.code, true],
    ].sort(),
  )
  const room = await home.join(ben.code)
  expect(await room.send({ type: 'END', playerId: ben.id, data: { result: soloWin(ben.id) } })).toMatchObject(
    { ok: true },
  )
  expect(await home.records(ben.id)).toMatchObject({ won: 2 })
  const { query, tables } = arcade.services.database
  expect(await query.select().from(tables.users)).toHaveLength(1)
})

test('a merge that is cut short is finished by the next start', async () => {
  const arcade = await testArcade()
  const home = await signedUp(arcade, 'okafor')
  const ben = await arcade.host(['Ben'])
  vi.spyOn(arcade.services.rooms, 'moveUser').mockRejectedValue(new Error('The power went.'))
  await account(ben.me).signIn('okafor', PASSWORD)
  expect([await namesOn(home), await home.rooms()]).toEqual([['Ben'], []])
  await arcade.restart()
  expect(await home.rooms()).toMatchObject([{ code: ben.code, isHost: true }])
})

test('a merge that would pass the limit on players is refused, and nothing moves', async () => {
  const arcade = await testArcade()
  const home = await signedUp(arcade, 'okafor', ...Array<string>(LIMITS.playersPerUser - 1).fill('Ana'))
  const tablet = await arcade.host(['Ben', 'Cy'])
  await expect(account(tablet.me).signIn('okafor', PASSWORD)).rejects.toMatchObject({
    code: 'limit-reached',
    message: expect.stringContaining('Remove 1 first'),
  })
  expect(await namesOn(tablet.me)).toEqual(['Ben', 'Cy'])
  await tablet.me.removePlayer(tablet.id)
  await account(tablet.me).signIn('okafor', PASSWORD)
  expect(await home.players()).toHaveLength(LIMITS.playersPerUser)
})

test('signing out gives a fresh guest, and one account is never merged into another', async () => {
  const arcade = await testArcade()
  const first = await signedUp(arcade, 'first', 'Ana')
  const second = await signedUp(arcade, 'second', 'Ben')
  await account(first).signIn('second', PASSWORD)
  expect(await namesOn(first)).toEqual(['Ben'])
  expect(await account(first).signOut()).toMatchObject({ account: null })
  expect([await namesOn(first), await namesOn(second)]).toEqual([[], ['Ben']])
  await account(first).signIn('first', PASSWORD)
  expect(await namesOn(first)).toEqual(['Ana'])
})

test('a change of password needs the old one, and signs other devices out of pages and rooms', async () => {
  const arcade = await testArcade()
  const home = await signedUp(arcade, 'okafor', 'Ana')
  const lost = await arcade.guest()
  await account(lost).signIn('okafor', PASSWORD)
  const room = await lost.join((await home.createRoom()).code)
  await expect(account(lost).changePassword('a guess', 'something new')).rejects.toMatchObject({
    code: 'wrong-password',
  })
  await account(home).changePassword(PASSWORD, 'something new')

  await expect(lost.players()).rejects.toMatchObject({ code: 'no-identity' })
  await expect.poll(() => room.ended?.code).toBe('no-identity')
  expect(await namesOn(home)).toEqual(['Ana'])
  await lost.identify()
  await expect(account(lost).signIn('okafor', PASSWORD)).rejects.toMatchObject({ code: 'wrong-password' })
  await account(lost).signIn('okafor', 'something new')
})

test('a sign-up that will not do says why, and leaves the guest as they were', async () => {
  const arcade = await testArcade()
  await signedUp(arcade, 'Émile')
  const me = await arcade.guest()
  for (const [username, password, reason] of [
    ['', PASSWORD, 'Type a username'],
    ['two words', PASSWORD, 'no spaces'],
    ['x'.repeat(65), PASSWORD, 'at most 64'],
    ['ana', 'short', 'at least 8'],
    ['ana', 'x'.repeat(129), 'at most 128'],
    ['E\u0301MILE', PASSWORD, 'has that username already'],
  ] as const) {
    await expect(account(me).signUp(username, password)).rejects.toThrow(reason)
  }
  expect(await account(me).signUp('さくら', PASSWORD)).toMatchObject({ account: { name: 'さくら' } })
  await expect(account(me).signUp('another', PASSWORD)).rejects.toThrow('signed in already')
})

test('of two guests who ask for one username at once, one gets it', async () => {
  const arcade = await testArcade()
  const tries = await Promise.allSettled([signedUp(arcade, 'ana'), signedUp(arcade, 'ana')])
  expect(tries.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
})

test('a guesser who keeps making new guests is stopped, while the class at that address signs in', async () => {
  const arcade = await testArcade()
  const [teacher] = [await signedUp(arcade, 'teacher', 'Ms Lee'), await signedUp(arcade, 'pupil')]
  const signIn = async (username: string, password: string) =>
    account(await arcade.guest())
      .signIn(username, password)
      .then(
        () => 'in',
        ({ code }) => code,
      )

  const answers = await Promise.all(
    Array.from({ length: 25 }, (_, guess) => signIn('teacher', `guess ${guess}`)),
  )
  expect(answers.filter((code) => code === 'wrong-password')).toHaveLength(20)
  expect(await signIn('teacher', PASSWORD)).toBe('too-fast')
  expect(await Promise.all(Array.from({ length: 30 }, () => signIn('pupil', PASSWORD)))).toEqual(
    Array(30).fill('in'),
  )
  expect(await namesOn(teacher)).toEqual(['Ms Lee'])
})

test.each([
  ['one guest at the same address', () => ({ userId: 'joker', address: 'school' }), 10, undefined],
  [
    'new guests at another address',
    (n: number) => ({ userId: `guest ${n}`, address: 'elsewhere' }),
    20,
    undefined,
  ],
  [
    'new guests at new addresses',
    (n: number) => ({ userId: `guest ${n}`, address: `place ${n}` }),
    60,
    'too-fast',
  ],
])('guesses by %s are limited', async (_, guesser, answered, ownerIsTold) => {
  const guesses = new PasswordGuesses()
  let checks = 0
  const verdicts = await Promise.all(
    Array.from({ length: 61 }, (_, n) =>
      guesses.attempt(guesser(n), 'teacher', async () => (checks++, false)),
    ),
  )
  expect(verdicts.filter((verdict) => !verdict)).toHaveLength(answered)
  // A check is a slow hash, so none is made for a guess that is over a limit.
  expect(checks).toBe(answered)
  const owner = await guesses.attempt({ userId: 'owner', address: 'school' }, 'teacher', async () => true)
  expect(owner).toEqual(ownerIsTold ? expect.objectContaining({ code: ownerIsTold }) : true)
})
