import { expect, test } from 'vitest'
import type { Client } from '@/lib/arcade/client'
import { ClassApi } from '@/lib/classes/class-api'
import { OwnerApi } from '@/lib/owner/owner-api'
import { account, PASSWORD, signedUp } from '../accounts/testing/devices'
import { cardOf, school } from '../classes/testing/school'
import { lowerLimit } from '../testing/lowered-limit'
import { routeNames } from '../testing/route-pages'
import { drawLink } from './owner'
import { idOf, office, outcome } from './testing/office'

test('a link makes one owner, once, and a later link makes another in their place', async () => {
  const { arcade, device, ana } = await school()
  const { owner } = arcade.services
  const [first, second] = [new OwnerApi(await arcade.guest()), new OwnerApi(await arcade.guest())]
  const [token, spare] = [await owner.newLink(), await owner.newLink()]
  const old = drawLink()
  await owner.newLink({ ...old, row: { ...old.row, expiresAt: Date.now() - 1 } })
  expect(await outcome(first.claim(old.token))).toBe('not-found')
  expect(await outcome(new OwnerApi((await device(ana)).me).claim(token))).toBe('not-allowed')
  const raced = await Promise.all([first, second].map((each) => outcome(each.claim(token))))
  expect(raced.toSorted()).toEqual(['not-found', 'ok'])
  const [winner, loser] = raced[0] === 'ok' ? [first, second] : [second, first]
  expect([await outcome(winner.claim(token)), await outcome(loser.claim(spare))]).toEqual(['ok', 'not-found'])
  await loser.claim(await owner.newLink())
  expect([await winner.isOwner(), await loser.isOwner()]).toEqual([false, true])
  expect((await loser.acts()).acts.map(({ by }) => by)).toEqual(['You', expect.stringMatching(/^Guest /)])
})

test('an owner who signs in stays the owner, and one who deletes their data leaves none', async () => {
  const { arcade, me, owner } = await office()
  const laptop = await signedUp(arcade, 'head')
  await account(me).signIn('head', PASSWORD)
  expect(await new OwnerApi(laptop).isOwner()).toBe(true)
  expect((await owner.acts()).acts).toMatchObject([{ by: 'You', what: 'Became the owner' }])
  expect(await me.call('/api/account/data')).toMatchObject({ isOwner: true })
  await account(me).erase(PASSWORD)
  expect(await arcade.services.owner.id()).toBeUndefined()
})

test("a pupil, and a teacher who is approved, are refused every route of the owner's", async () => {
  const { device, teacher, ana, owner } = await office()
  await owner.actOn(await idOf(teacher.me), 'approve')
  const names = (await routeNames()).filter((name) => / \/api\/owner(?!\/claim)/.test(name))
  for (const { me } of [teacher, await device(ana)]) {
    const answers = names.map((name) =>
      outcome(me.call(name.split(' ')[1]!, { method: name.split(' ')[0] as 'GET' })),
    )
    expect(new Set(await Promise.all(answers))).toEqual(new Set(['not-allowed']))
  }
})

test('the overview has the rooms in play, the disk and no troubles', async () => {
  const { arcade, owner } = await office()
  const { code } = await arcade.host(['Red'])
  await arcade.join(code, 'Blue')
  await expect
    .poll(() => owner.overview())
    .toMatchObject({
      troubles: [],
      servers: 1,
      roomCount: 1,
      deviceCount: 2,
      rooms: [{ code, game: 'Matching Pairs', devices: 2 }],
      canAnnounce: false,
      rules: { keptBackups: 7, gameDays: null, answerDays: null },
    })
  expect((await owner.overview()).disk.database).toBeGreaterThan(100_000)
})

test('each rule lets just its people make classes and rooms', async () => {
  const { arcade, device, teacher, id, ana, me, owner } = await office()
  const approved = await arcade.guest()
  await owner.actOn(await idOf(approved), 'approve')
  const people = {
    pupil: (await device(ana)).me,
    guest: teacher.me,
    account: await signedUp(arcade, 'reed'),
    approved,
    owner: me,
  }
  async function who(make: (person: Client) => Promise<unknown>) {
    const allowed = []
    for (const [name, person] of Object.entries(people))
      if ((await outcome(make(person))) === 'ok') allowed.push(name)
    return allowed.join(' ')
  }
  for (const [rule, allowed] of [
    ['anybody', 'pupil guest account approved owner'],
    ['grown-ups', 'guest account approved owner'],
    ['accounts', 'account approved owner'],
    ['approved', 'approved owner'],
  ] as const) {
    await owner.setRules({ roomsBy: rule, classesBy: rule === 'grown-ups' ? 'anybody' : rule })
    expect(await who((person) => person.createRoom())).toBe(allowed)
    expect(await who((person) => new ClassApi(person).create('5C', []))).toBe(allowed.replace('pupil ', ''))
  }
  expect(await outcome(teacher.classes.openRoom(id))).toBe('ok')
})

test('with sign-ups closed the owner still makes accounts, and only real changes are logged', async () => {
  const { arcade, owner, log } = await office()
  await owner.setRules({ signUpsOpen: false, keptBackups: 7 })
  await owner.setRules({ signUpsOpen: false })
  const newcomer = account(await arcade.guest())
  expect(await outcome(newcomer.signUp('reed', PASSWORD))).toBe('not-allowed')
  const { secret } = await owner.addAccount('Reed')
  expect([await outcome(owner.addAccount('reed')), await outcome(owner.addAccount('a b'))]).toEqual([
    'taken',
    'malformed',
  ])
  expect(await newcomer.signIn('reed', secret)).toMatchObject({ account: { name: 'Reed' } })
  for (const wrong of [{ keptBackups: 0 }, { gameDays: 1 }, { answerDays: 40.5 }, { games: 30 }])
    expect(await outcome(owner.setRules(wrong))).toBe('malformed')
  expect(await log()).toEqual(['Made an account for a teacher: Reed', 'Closed sign-ups', 'Became the owner'])
})

test('a reset password signs the teacher out, and the log forgets her name when she goes', async () => {
  const { arcade, teacher, device, ana, owner, log } = await office()
  const reed = await signedUp(arcade, 'reed')
  const { secret } = await owner.actOn(await idOf(reed), 'password')
  expect(await outcome(reed.players())).toBe('no-identity')
  await reed.identify()
  expect(await outcome(account(reed).signIn('reed', PASSWORD))).toBe('wrong-password')
  await account(reed).signIn('reed', secret!)
  expect(await outcome(owner.actOn(await idOf(teacher.me), 'password'))).toBe('not-allowed')
  expect(await outcome(owner.actOn(await idOf(reed), 'recovery-code'))).toBe('not-allowed')
  expect(await outcome(owner.actOn(await idOf((await device(ana)).me), 'recovery-code'))).toBe('not-found')
  expect((await log())[0]).toBe('Reset a password: reed')
  await account(reed).erase(secret)
  expect((await log())[0]).toBe('Reset a password: Somebody who is no longer here')
})

test("a reset PIN takes the old one's place until the teacher chooses another", async () => {
  const { teacher, ana, owner } = await office()
  const id = await idOf(teacher.me)
  await teacher.classes.enter(cardOf(ana), '2468')
  expect((await owner.people()).people[0]).toMatchObject({
    id,
    name: 'Teacher of 3B',
    lockedAt: expect.any(Number),
  })
  const { secret } = await owner.actOn(id, 'pin')
  expect(await outcome(teacher.classes.handBack('2468'))).toBe('wrong-password')
  expect(await teacher.classes.handBack(secret)).toMatchObject({ id })
  expect((await owner.people()).people[0]!.lockedAt).toBeNull()
  const unused = await owner.actOn(id, 'pin')
  await teacher.classes.enter(cardOf(ana), '1357')
  expect(await outcome(teacher.classes.handBack(unused.secret))).toBe('wrong-password')
  expect(await teacher.classes.handBack('1357')).toMatchObject({ id })
})

test('a class goes to another teacher with its pupils, and never to a pupil', async () => {
  const { arcade, device, teacher, id, ana, owner, log } = await office()
  const reed = await signedUp(arcade, 'reed')
  expect(await outcome(owner.giveClass(id, await idOf((await device(ana)).me)))).toBe('not-found')
  for (let times = 0; times < 2; times++) await owner.giveClass(id, await idOf(reed))
  expect((await new ClassApi(reed).view(id)).pupils).toHaveLength(2)
  expect(await outcome(teacher.classes.view(id))).toBe('not-found')
  expect(await log()).toEqual(['Gave the class 3B to another teacher: reed', 'Became the owner'])
})

test('people are found by what they have, pupils never are, and long lists come in parts', async () => {
  const { arcade, owner } = await office()
  await (await arcade.guest()).addPlayer({ name: 'Zed' })
  await signedUp(arcade, 'Reed')
  const found = async (search: string) =>
    (await owner.people(search)).people.map(({ name }) => name.replace(/^Guest .*/, 'Guest'))
  expect(await Promise.all(['', 'zed', '3b', 'REE', 'Ana', '%'].map(found))).toEqual([
    ['Teacher of 3B', 'Guest', 'Reed'],
    ['Guest'],
    ['Teacher of 3B'],
    ['Reed'],
    [],
    [],
  ])
  expect(await outcome(owner.people('x'.repeat(101)))).toBe('too-large')
  lowerLimit('shownActs', 2)
  await owner.setRules({ signUpsOpen: false, roomsBy: 'accounts' })
  const { acts, hasMore } = await owner.acts()
  expect([acts.length, hasMore]).toEqual([2, true])
  expect(await owner.acts(acts[1]!.at)).toMatchObject({
    acts: [{ what: 'Became the owner' }],
    hasMore: false,
  })
})
