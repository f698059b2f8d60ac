import { expect, test } from 'vitest'
import type { Client } from '@/lib/arcade/client'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { CODE_WORDS, normalizeCode } from '@/lib/arcade/room/code'
import { ClassApi } from '@/lib/classes/class-api'
import { normalizeClassCode } from '@/lib/classes/code'
import { DeckApi } from '@/lib/decks/deck-api'
import { account, namesOn, PASSWORD, signedUp } from '../accounts/testing/devices'
import { cardOf, school } from './testing/school'

const outcome = (call: Promise<unknown>) =>
  call.then(
    () => 'ok',
    ({ code }) => code as string,
  )

test("every class code reads back as itself, and none as a room's", () => {
  const codes = CODE_WORDS.flatMap((first) => CODE_WORDS.map((second) => `${first}-${second}-427`))
  expect(codes.map((code) => normalizeClassCode(code.toLowerCase().replaceAll('-', ' ')))).toEqual(codes)
  expect(codes.filter(normalizeCode)).toEqual([])
  expect(normalizeClassCode('WOLF-427')).toBeNull()
})

test('a card and a picture password lead to the same player on any device', async () => {
  const { arcade, device, code, ana, ben } = await school()
  const [byCard, byPictures] = [await device(ana), await device()]
  const door = await byPictures.classes.door(code.toLowerCase())
  expect(door.pupils.map(Object.keys)).toEqual(Array(2).fill(['id', 'name', 'avatar', 'color']))
  await byPictures.classes.enter({ code, playerId: ana.id, pictures: ana.pictures })
  for (const { me } of [byCard, byPictures])
    expect(await me.players()).toMatchObject([{ id: ana.id, name: 'Ana' }])
  expect(await arcade.services.classes.classmatesOf(ana.id)).toEqual([ben.id])
})

test("guessing stops the guesser, then that pupil's pictures, but never a card or a classmate", async () => {
  const { device, code, ana, ben } = await school()
  const right = { code, playerId: ana.id, pictures: ana.pictures }
  async function guess(times: number) {
    const { classes } = await device()
    for (let tried = 0; tried < times; tried++)
      expect(await outcome(classes.enter({ ...right, pictures: ana.pictures.toReversed() }))).toBe(
        'wrong-password',
      )
    return outcome(classes.enter(right))
  }
  expect([await guess(10), await guess(0), await guess(5)]).toEqual(['too-fast', 'ok', 'too-fast'])
  const { classes } = await device(ana)
  expect(await outcome(classes.enter({ code, playerId: ben.id, pictures: ben.pictures }))).toBe('ok')
})

test("a quick swap needs the teacher's switch and a device that a classmate is in on", async () => {
  const { device, teacher, id, code, ana, ben } = await school()
  const other = await teacher.classes.view((await teacher.classes.create('4A', ['Cy'])).id)
  const swap = async (on?: typeof ana) =>
    outcome((await device(on)).classes.enter({ code, playerId: ben.id, pictures: [] }))
  expect(await swap(ana)).toBe('wrong-password')
  await teacher.classes.update(id, { quickSwap: true })
  expect([await swap(ana), await swap(), await swap(other.pupils[0])]).toEqual([
    'ok',
    'wrong-password',
    'wrong-password',
  ])
})

test('a new card signs the pupil out and stops the old one', async () => {
  const { device, teacher, id, ana } = await school()
  const { me } = await device(ana)
  await teacher.classes.renewCard(id, ana.id)
  expect([await outcome(me.players()), await outcome(device(ana))]).toEqual(['no-identity', 'not-found'])
  const [renewed] = (await teacher.classes.view(id)).pupils
  expect(await (await device(renewed)).me.players()).toMatchObject([{ id: ana.id }])
})

test('a new class code stops the old one, and leaves pupils in', async () => {
  const { device, teacher, id, code, ana } = await school()
  const { classes } = await device(ana)
  await teacher.classes.renewCode(id)
  expect(await outcome(classes.door(code))).toBe('not-found')
  expect((await classes.deviceUser()).pupil?.classCode).toBe((await teacher.classes.view(id)).code)
})

test("a guest's device is handed to a pupil only behind a PIN, which alone gives it back", async () => {
  const { arcade, teacher, ana, ben } = await school()
  const { classes, me } = teacher
  expect(await outcome(classes.enter(cardOf(ana)))).toBe('password-needed')
  await classes.enter(cardOf(ana), '2468')
  await classes.enter(cardOf(ben))
  expect(await classes.deviceUser()).toMatchObject({ pupil: { name: 'Ben' }, keptGuests: ['locked'] })
  expect([await outcome(classes.list()), await outcome(classes.handBack('1111'))]).toEqual([
    'not-allowed',
    'wrong-password',
  ])
  expect(await outcome(classes.handBack())).toBe('wrong-password')
  const sealed = /abacade\.kept\.[^=]+=([^;]+)/.exec(me.cookie)![1]
  expect(await arcade.services.identity.userOf(`abacade.identity=${sealed}`)).toBeNull()
  await classes.handBack('2468')
  expect(await classes.list()).toMatchObject([{ name: '3B', size: 2 }])
  expect(await classes.deviceUser()).toEqual({ pupil: null, keptGuests: [] })
})

test("a tablet's own players are put away without a PIN, all together, but a room's host is not", async () => {
  const { arcade, device, ana } = await school()
  const { classes, me } = await device()
  for (const name of ['Red', 'Blue']) {
    const [, kept = ''] = /(; abacade\.kept\..*)/.exec(me.cookie) ?? []
    me.cookie = (await arcade.guest()).cookie + kept
    await me.addPlayer({ name })
    await classes.enter(cardOf(ana))
  }
  expect(await classes.deviceUser()).toMatchObject({ pupil: { name: 'Ana' }, keptGuests: ['open'] })
  await classes.handBack()
  expect(await namesOn(me)).toEqual(['Red', 'Blue'])
  await me.createRoom({ kind: 'class' })
  expect(await outcome(classes.enter(cardOf(ana)))).toBe('password-needed')
})

const OWNED: [string, (me: Client) => Promise<unknown>][] = [
  ['a deck', (me) => new DeckApi(me).create({ title: 'Capitals', items: [], pictures: {} })],
  ['a worksheet link', (me) => me.call('/api/worksheet-links', { body: { settings: {} } })],
]

test.each(OWNED)('a guest with only %s is kept behind a PIN, with or without a player', async (_, make) => {
  const { device, ana } = await school()
  const { classes, me } = await device()
  await make(me)
  expect(await outcome(classes.enter(cardOf(ana)))).toBe('password-needed')
  await me.addPlayer({ name: 'Red' })
  expect(await outcome(classes.enter(cardOf(ana)))).toBe('password-needed')
  const { id } = await me.identify()
  await classes.enter(cardOf(ana), '2468')
  expect(await classes.handBack('2468')).toMatchObject({ id })
})

test('a deck that is made on a lent device comes along when it is taken back', async () => {
  const { arcade, teacher, ana } = await school()
  const { classes, me } = teacher
  await classes.enter(cardOf(ana), '2468')
  me.cookie = (await arcade.guest()).cookie + /; abacade\.kept\..*/.exec(me.cookie)![0]
  const { id } = await new DeckApi(me).create({ title: 'Capitals', items: [], pictures: {} })
  await classes.handBack('2468')
  expect(await new DeckApi(me).open(id)).toMatchObject({ title: 'Capitals' })
})

test('an updated list adds only the newcomers, however often it is sent, unless they are namesakes', async () => {
  const { teacher, id } = await school()
  const send = async (names: string[], namesakes?: boolean) =>
    (await teacher.classes.addPupils(id, names, namesakes)).added
  expect((await Promise.all([send(['ana', 'Ben', 'Cy']), send(['ana', 'Ben', 'Cy'])])).flat()).toEqual(['Cy'])
  expect([await send(['Ben', 'Ben']), await send(['Ana']), await send(['Ana'], true)]).toEqual([
    ['Ben'],
    [],
    ['Ana'],
  ])
  expect((await teacher.classes.view(id)).pupils.map(({ name }) => name)).toEqual([
    'Ana',
    'Ana',
    'Ben',
    'Ben',
    'Cy',
  ])
})

test('a class of 36 has no avatar twice', async () => {
  const { teacher, id } = await school()
  await teacher.classes.addPupils(id, Array(34).fill('Cy'))
  expect(new Set((await teacher.classes.view(id)).pupils.map(({ avatar }) => avatar)).size).toBe(36)
})

test('after five wrong PINs even the right one has to wait', async () => {
  const { teacher, ana } = await school()
  await teacher.classes.enter(cardOf(ana), '2468')
  for (const digit of '13579') await outcome(teacher.classes.handBack(digit.repeat(4)))
  expect(await outcome(teacher.classes.handBack('2468'))).toBe('too-fast')
})

test("signing in takes a guest's classes along, but never a pupil", async () => {
  const { arcade, device, teacher, id, ana } = await school()
  const home = await signedUp(arcade, 'reed')
  await account((await device(ana)).me).signIn('reed', PASSWORD)
  await account(teacher.me).signIn('reed', PASSWORD)
  expect(await namesOn(home)).toEqual([])
  expect((await new ClassApi(home).view(id)).pupils).toHaveLength(2)
})

test('pupils are told of the class room while it is open, and are in it as their own player', async () => {
  const { device, teacher, id, ana } = await school()
  const { classes, me } = await device(ana)
  const [{ code }, again] = await Promise.all([teacher.classes.openRoom(id), teacher.classes.openRoom(id)])
  expect([again.code, (await classes.deviceUser()).pupil?.roomCode]).toEqual([code, code])
  await me.enter(code, { players: [ana.id] })
  await teacher.classes.changePupil(id, ana.id, { name: 'Anna' })
  expect(await teacher.me.rooms()).toMatchObject([{ code, isHost: true, players: [{ name: 'Anna' }] }])
  await teacher.classes.closeRoom(id)
  expect((await classes.deviceUser()).pupil?.roomCode).toBeNull()
})

test('names that would overfill a class are all refused', async () => {
  const { teacher, id } = await school()
  expect(await outcome(teacher.classes.addPupils(id, Array(LIMITS.pupilsPerClass - 1).fill('Cy')))).toBe(
    'limit-reached',
  )
  expect(await teacher.classes.list()).toMatchObject([{ size: 2 }])
})

test("pupils are in their teacher's download, and go with the pupil, the class or the teacher", async () => {
  const { arcade, teacher, id, ana } = await school()
  const { query, tables } = arcade.services.database
  const stored = async () => (await query.select().from(tables.players)).map(({ name }) => name).sort()
  await teacher.classes.create('4A', ['Cy'])
  const download = JSON.stringify(await teacher.me.call('/api/account/data'))
  expect(['"Ana"', '"Cy"', cardOf(ana).card].map((text) => download.includes(text))).toEqual([
    true,
    true,
    false,
  ])
  await teacher.classes.removePupil(id, ana.id)
  expect(await stored()).toEqual(['Ben', 'Cy'])
  await teacher.classes.openRoom(id)
  await teacher.classes.remove(id)
  expect([await stored(), await teacher.me.rooms()]).toEqual([['Cy'], []])
  await account(teacher.me).erase()
  expect([await stored(), (await query.select().from(tables.users)).length]).toEqual([[], 1])
})
