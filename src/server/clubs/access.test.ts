import { expect, test } from 'vitest'
import type { Client } from '@/lib/arcade/client'
import { STANDARD_MOVES } from '@/lib/arcade/engine/moves'
import { ClassApi } from '@/lib/classes/class-api'
import { leaderActSchema } from '@/lib/clubs/requests'
import type { StudyView } from '@/lib/clubs/views'
import { rawSocket } from '../testing/raw-socket'
import { clubHouse, clubRoutes, get, playOut, post } from './testing/club-house'

/** `rival` leads another club, `waiting` has asked to join, and `removed` was a member. */
const OUTSIDERS = ['stranger', 'rival', 'waiting', 'removed'] as const
const INSIDERS = ['member', 'ana', 'leader', 'owner'] as const
const [OK, NO] = ['ok', 'not-allowed']
const MEMBERS = [OK, OK, OK, OK]
const LEADERS = [NO, NO, OK, OK]
const ANA = [NO, OK, NO, NO]

async function setScene() {
  const house = await clubHouse(['Ana', 'Ben', 'Cy', 'Dee', 'Eli'])
  const { arcade, leader, at, ana, ben, cy, children, club, act } = house
  const [stranger, rival, owner] = [await arcade.guest(), await arcade.guest(), await arcade.guest()]
  await post(rival, 'clubs', { name: 'Other' })
  await arcade.services.owner.claim((await owner.identify()).id, await arcade.services.owner.newLink())
  const [removed, waiting] = children.slice(3)
  for (const child of [removed, waiting]) await act('REMOVE', { playerId: child!.id })
  await post(waiting!.me, 'clubs/join', { code: club.code, playerId: waiting!.id })
  const roles: Record<string, Client> = {
    stranger,
    rival,
    owner,
    leader,
    waiting: waiting!.me,
    removed: removed!.me,
    member: cy.me,
    ana: ana.me,
  }

  const table = await house.game(ana, ben)
  await playOut(table, [ana.id])
  const study = await post(ana.me, `${at}/studies`, { playerId: ana.id, chapter: { game: 'duel' } })
  await post(ana.me, `studies/${study.id}`, { type: 'SHARE', isOpen: true, contributors: [] })
  const ids: Record<string, string> = {
    clubs: club.id,
    tournaments: (await house.tournament({ format: 'round-robin' }, [ana, ben])).id,
    challenges: (await house.challenge(ana)).id,
    matches: table.id,
    replays: (await house.match(table.id)).replayId!,
    studies: study.id,
    chapters: (await get<StudyView>(ana.me, `studies/${study.id}`)).chapters[0]!.id,
    members: ana.id,
    players: ana.id,
    'class-clubs': (await new ClassApi(leader).create('3B', [])).id,
  }
  /** Has something for every route's schema, and is in Ana's name. */
  const body = {
    playerId: ana.id,
    name: 'Cup',
    game: 'duel',
    format: 'knockout',
    answer: 'cancel',
    place: `match:${table.id}`,
    phrase: 'hello',
  }
  async function ask(me: Client, route: string, more: object = {}, idOf = (kind: string) => ids[kind]) {
    const [method, pattern] = route.split(' ') as [string, string]
    const path = pattern.replace(/([\w-]+)\/\[\w+\]/g, (_, kind) => `${kind}/${idOf(kind)}`)
    const response = await fetch(`${arcade.url}${path}?place=${body.place}`, {
      method,
      headers: { cookie: me.cookie },
      body:
        method === 'GET'
          ? undefined
          : JSON.stringify(
              method === 'PATCH' && path.includes('clubs') ? { name: 'New' } : { ...body, ...more },
            ),
    })
    return response.ok ? { code: OK } : response.json()
  }
  return { ...house, roles, ask }
}

/** What each of `INSIDERS` gets, in this order of routes. What only one can do leaves the next with nothing to find. */
const TABLE: [route: string, verdicts: string[], body?: object][] = [
  ['GET /api/clubs/[id]', MEMBERS],
  ['PATCH /api/clubs/[id]', LEADERS],
  ['GET /api/clubs/[id]/boards', MEMBERS],
  ['GET /api/clubs/[id]/desk', LEADERS],
  ['POST /api/clubs/[id]/desk', LEADERS, { type: 'UNMUTE' }],
  ['GET /api/clubs/[id]/members/[playerId]', MEMBERS],
  ['POST /api/clubs/[id]/members', ANA, { type: 'SET_BIO', bio: 'Hi' }],
  ['GET /api/players/[id]/ratings', MEMBERS],
  ['GET /api/replays/[id]', MEMBERS],
  ['GET /api/clubs/[id]/talk', MEMBERS],
  ['POST /api/clubs/[id]/talk', ANA],
  ['POST /api/challenges/[id]', [NO, OK, 'not-found', 'not-found']],
  ['POST /api/clubs/[id]/challenges', ANA],
  ['GET /api/matches/[id]', MEMBERS],
  ['POST /api/matches/[id]/analysis', [NO, NO, NO, NO]],
  ['POST /api/clubs/[id]/studies', ANA, { name: undefined, chapter: { game: 'duel' } }],
  ['GET /api/studies/[id]', MEMBERS],
  ['GET /api/studies/[id]/chapters/[chapterId]', MEMBERS],
  ['POST /api/studies/[id]', [NO, OK, OK, OK], { type: 'PRESENT', at: null }],
  ['DELETE /api/studies/[id]', [NO, OK, 'not-found', 'not-found']],
  ['POST /api/clubs/[id]/tournaments', LEADERS],
  ['GET /api/tournaments/[id]', MEMBERS],
  ['POST /api/tournaments/[id]/join', [NO, OK, OK, OK]],
  ['PATCH /api/tournaments/[id]/join', [NO, OK, OK, OK], { status: 'active' }],
  ['POST /api/tournaments/[id]/start', LEADERS],
  ['GET /api/tournaments/[id]/results.csv', LEADERS],
  ['POST /api/tournaments/[id]/finish', [NO, NO, OK, 'wrong-phase']],
  ['DELETE /api/tournaments/[id]', [NO, NO, OK, 'not-found']],
  ['GET /api/class-clubs/[id]', ['not-found', 'not-found', OK, 'not-found']],
  ['POST /api/class-clubs/[id]', ['not-found', 'not-found', OK, 'not-found'], { type: 'MAKE' }],
  ['DELETE /api/clubs/[id]', [NO, NO, OK, 'not-found']],
]

test('every route of a club answers each role rightly, and an outsider just as for what does not exist', async () => {
  const { roles, ask } = await setScene()
  expect(TABLE.map(([route]) => route)).toEqual(expect.arrayContaining(await clubRoutes()))
  for (const [route, verdicts, body] of TABLE) {
    for (const role of OUTSIDERS) {
      const answer = await ask(roles[role]!, route, body)
      expect([route, role, answer]).toEqual([
        route,
        role,
        { ...(await ask(roles[role]!, route, body, () => 'unknown')), code: 'not-found' },
      ])
    }
    const answers = []
    for (const role of INSIDERS) answers.push((await ask(roles[role]!, route, body)).code)
    expect([route, answers]).toEqual([route, verdicts])
  }
})

test('the leader of one club reaches nothing of another through their own', async () => {
  const { roles, ana, lobby } = await setScene()
  const rival = roles.rival!
  const { id } = await post(rival, 'clubs', { name: 'Third' })
  const { recent } = await lobby()
  const theirs = {
    playerId: ana.id,
    matchId: recent[0]!.id,
    messageId: 'any',
    reportId: 'any',
    reason: 'None',
    title: 'A',
    score: 0.5,
  }
  const types = leaderActSchema.options
    .map(({ shape }) => shape.type.value)
    .filter((type) => !['STEP_DOWN', 'NEW_CODE'].includes(type))
  for (const type of types)
    await expect(post(rival, `clubs/${id}/desk`, { type, ...theirs }), type).rejects.toMatchObject({
      code: 'not-found',
    })
  for (const path of [`members/${ana.id}`, `talk?place=match:${theirs.matchId}`])
    await expect(get(rival, `clubs/${id}/${path}`)).rejects.toMatchObject({ code: 'not-found' })
  await expect(
    post(rival, `clubs/${id}/studies`, { chapter: { replayId: recent[0]!.replayId, entries: 1 } }),
  ).rejects.toMatchObject({ code: 'not-found' })
})

test('what the arcade’s owner does in a club is in both logs', async () => {
  const { roles, ana, at, leader, arcade } = await setScene()
  await post(roles.owner!, `${at}/desk`, { type: 'MUTE', playerId: ana.id, reason: 'Shouting' })
  expect((await get<{ log: object[] }>(leader, `${at}/desk`)).log[0]).toMatchObject({
    by: 'The arcade’s owner',
    act: 'Muted',
  })
  const { query, tables } = arcade.services.database
  expect(await query.select().from(tables.ownerActs)).toContainEqual(
    expect.objectContaining({ what: 'In the club Friday: Muted' }),
  )
})

test('in a match’s room outsiders find nothing, the club only watches, and players cannot steer', async () => {
  const { roles, game, ana, ben } = await setScene()
  const { code, sides } = await game(ana, ben)
  for (const role of OUTSIDERS) {
    await expect(roles[role]!.join(code)).rejects.toMatchObject({ code: 'unknown-room' })
    expect((await rawSocket(roles[role]!, { room: code })).refused).toMatchObject({ code: 'unknown-room' })
  }
  const ownMoves = ['RESIGN', 'OFFER_DRAW', 'ACCEPT_OFFER', 'DECLINE_OFFER']
  const steering = Object.keys(STANDARD_MOVES).filter((type) => !ownMoves.includes(type))
  for (const role of INSIDERS) {
    const room = await roles[role]!.join(code)
    for (const type of steering)
      expect([role, type, await room.send({ type })]).toMatchObject([role, type, { code: NO }])
    // Every command is refused by one rule.
    for (const type of ['LEAVE', 'CLOSE'] as const)
      expect(await room.command({ type })).toMatchObject({ code: NO })
    const { socket } = await rawSocket(roles[role]!, { room: code })
    for (const signal of [
      { kind: 'reaction', reaction: 'clap' },
      { kind: 'point', at: null },
    ])
      expect(await socket.emitWithAck('signal', signal)).toMatchObject({ code: NO })
    for (const type of role === 'ana' ? [] : ['PASS', ...ownMoves])
      expect(await room.send({ type, playerId: sides[0]!.id })).toMatchObject({ code: 'not-your-seat' })
  }
})
