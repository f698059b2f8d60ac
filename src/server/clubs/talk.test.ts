import { expect, test } from 'vitest'
import { ClassApi } from '@/lib/classes/class-api'

import type { ClubSummary, DeskView, TalkView } from '@/lib/clubs/views'
import { cardOf } from '../classes/testing/school'
import {
  clubHouse,
  lowerClubLimit,
  codeOf,
  get,
  noticesOf,
  patch,
  playOut,
  post,
  type Child,
} from './testing/club-house'
import { checkText } from './typed-text'

async function talkative(typedIn = ['match', 'member']) {
  const house = await clubHouse()
  const { at, leader } = house
  await patch(leader, at, { typedIn })
  return {
    ...house,
    say: ({ me, id }: Child, place: string, said: object) =>
      post(me, `${at}/talk`, { place, playerId: id, ...said }),
    hear: async ({ me, id }: Child, place: string) =>
      (await get<TalkView>(me, `${at}/talk?place=${place}&playerId=${id}`)).messages.map(
        ({ text, phrase }) => text ?? phrase,
      ),
    desk: () => get<DeskView>(leader, `${at}/desk`),
  }
}

test('phrases always go, typed text only where a leader allows it, and then leaders can read it', async () => {
  const { ana, ben, cy, say, hear, desk, leader, at } = await talkative([])
  const text = '<b>1 < 2</b> & "so on"'
  await say(ana, `member:${ben.id}`, { phrase: 'hello' })
  await expect(say(ana, `member:${ben.id}`, { text })).rejects.toThrow('Typing is off')
  await patch(leader, at, { typedIn: ['member'] })
  await say(ana, `member:${ben.id}`, { text })
  await expect(say(ana, `member:${ben.id}`, { text: 'a'.repeat(501) })).rejects.toThrow('at most 500')

  expect(await noticesOf(ben)).toMatchObject([{ kind: 'message', from: { name: 'Ana' } }])
  expect([await hear(ben, `member:${ana.id}`), await hear(cy, `member:${ana.id}`)]).toEqual([
    ['hello', text],
    [],
  ])
  expect(await noticesOf(ben)).toEqual([])
  expect((await desk()).talk).toMatchObject([{ text, from: { name: 'Ana' }, to: { name: 'Ben' } }])
})

test.each([
  ['see https://a.b', false],
  ['www.place', false],
  ['go to site.com now', false],
  ['site dot com', false],
  ['ｓｉｔｅ．ｃｏｍ', false],
  ['me@mail.school', false],
  ['10.0.0.1', false],
  ['you f u c k', false],
  ['Good game.Thanks! 3.5 is half of 7.', true],
  ['I moved e2 to e4. It was fun', true],
])('"%s" may be sent: %s', (text, isFit) => {
  expect(checkText(text) === undefined).toBe(isFit)
})

test('talk is limited for each user', async () => {
  lowerClubLimit('talkPerMinute', 1)
  const { ana, ben, cy, say } = await talkative()
  const codes = []
  for (const from of [ana, ana, ben])
    codes.push(await codeOf(say(from, `member:${cy.id}`, { phrase: 'hello' })))
  expect(codes).toEqual(['ok', 'too-fast', 'ok'])
})

test('nothing that a spectator says, anywhere, reaches a player until the game is over', async () => {
  const { ana, ben, cy, game, say, hear } = await talkative()
  const table = await game(ana, ben)
  const place = `match:${table.id}`
  await say(ben, place, { phrase: 'luck' })
  await say(cy, place, { text: 'Pass now' })
  await say(cy, `member:${ana.id}`, { text: 'Pass now' })
  const heard = async () => [await hear(ana, place), await hear(ana, `member:${cy.id}`)]
  expect([await noticesOf(ana), await heard()]).toMatchObject([[{ kind: 'game' }], [['luck'], []]])
  expect(await hear(cy, place)).toEqual(['luck', 'Pass now'])
  await playOut(table, [ana.id])
  expect(await heard()).toEqual([['luck', 'Pass now'], ['Pass now']])
})

test('a member blocks and reports, and a leader hides, mutes and bans, all in the log', async () => {
  const { ana, ben, say, hear, desk, act, at, club, lobby } = await talkative()
  const { id: messageId } = await say(ben, `member:${ana.id}`, { text: 'You are slow' })
  const about = { playerId: ana.id, otherId: ben.id }
  for (const _ of [1, 2])
    await post(ana.me, `${at}/members`, { type: 'REPORT', ...about, reason: 'unkind', messageId })
  await post(ana.me, `${at}/members`, { type: 'SET_TIE', ...about, tie: 'blocks' })
  expect([
    await hear(ana, `member:${ben.id}`),
    await codeOf(say(ben, `member:${ana.id}`, { phrase: 'hello' })),
  ]).toEqual([[], 'not-allowed'])
  const { reports } = await desk()
  expect(reports).toMatchObject([
    { by: { name: 'Ana' }, about: { name: 'Ben' }, message: { text: 'You are slow' } },
  ])

  await act('HIDE_MESSAGE', { messageId })
  await expect(act('MUTE', { playerId: ben.id })).rejects.toThrow('Type a reason')
  await act('MUTE', { playerId: ben.id, reason: 'Unkind words' })
  await expect(
    post(ben.me, `${at}/members`, { type: 'SET_BIO', playerId: ben.id, bio: 'Hi' }),
  ).rejects.toThrow('Unkind words')
  await act('BAN', { playerId: ben.id, reason: 'Again' })
  await act('CLOSE_REPORT', { reportId: reports[0]!.id })
  expect((await desk()).log.map((entry) => entry.act).sort()).toEqual([
    'Banned',
    'Changed the settings',
    'Closed a report about',
    'Hid a message of',
    'Muted',
  ])

  expect([
    await codeOf(lobby(ben.me)),
    await codeOf(post(ben.me, 'clubs/join', { code: club.code, playerId: ben.id })),
  ]).toEqual(['not-found', 'banned'])
  const { id: playerId } = await ben.me.addPlayer({ name: 'Not Ben' })
  expect(await post(ben.me, 'clubs/join', { code: club.code, playerId })).toMatchObject({ status: 'waiting' })
})

test('a club by approval lets in whom a leader admits, and is passed on', async () => {
  const { leader, at, member, act, lobby, ana } = await clubHouse(['Ana'])
  await patch(leader, at, { joinPolicy: 'approval' })
  const dee = await member('Dee')
  expect([await codeOf(lobby(dee.me)), (await lobby()).desk?.toDo]).toEqual(['not-found', 1])
  await act('ADMIT', { playerId: dee.id })
  expect(await lobby(dee.me)).toMatchObject({
    desk: null,
    members: [{ name: 'Ana' }, { name: 'Dee', isHere: true }],
  })
  expect([(await dee.me.identify()).isInClub, (await leader.identify()).isInClub]).toEqual([true, undefined])

  await expect(act('STEP_DOWN')).rejects.toThrow('A club needs a leader')
  await act('MAKE_LEADER', { playerId: ana.id })
  await act('STEP_DOWN')
  expect([await codeOf(lobby()), (await lobby(ana.me)).isLeader]).toEqual(['not-found', true])
})

test('a class is made a club in one press, takes in new pupils, and its teacher decides which other clubs they join', async () => {
  const { arcade, club, lobby } = await clubHouse([])
  const teacher = await arcade.guest()
  const classes = new ClassApi(teacher)
  const { id } = await classes.create('3B', ['Ana'])
  for (const _ of [1, 2]) await post(teacher, `class-clubs/${id}`, { type: 'MAKE' })
  await post(teacher, `classes/${id}/pupils`, { pupils: ['Ben'] })
  const ben = (await classes.view(id)).pupils[1]!
  const device = await arcade.guest()
  await new ClassApi(device).enter(cardOf(ben))
  const clubsOf = async (me = device) => (await get<{ clubs: ClubSummary[] }>(me, 'clubs')).clubs
  expect([await clubsOf(), await clubsOf(teacher)]).toMatchObject([
    [{ name: '3B', players: [{ name: 'Ben' }] }],
    [{ isLeader: true }],
  ])

  const join = () =>
    post(device, 'clubs/join', { code: club.code.toLowerCase().replaceAll('-', ' '), playerId: ben.id })
  await expect(join()).rejects.toThrow('Your teacher decides')
  await post(teacher, `class-clubs/${id}`, { type: 'ALLOW', code: club.code })
  await join()
  expect((await lobby()).members).toHaveLength(1)
  await post(teacher, `class-clubs/${id}`, { type: 'DISALLOW', clubId: club.id })
  expect((await lobby()).members).toEqual([])
})
