import { expect } from 'vitest'
import type { Client } from '@/lib/arcade/client'
import { AccountApi } from '@/lib/arcade/client/account-api'
import { PracticeApi } from '@/lib/practice/practice-api'
import { ClassApi } from '@/lib/classes/class-api'
import { DeckApi } from '@/lib/decks/deck-api'
import type { TournamentView } from '@/lib/clubs/views'
import { RewardApi } from '@/lib/rewards/reward-api'
import { WorkApi } from '@/lib/work/work-api'
import { cardOf } from '../../classes/testing/school'
import { get, post, ratingsOf, sitDown, type Child } from '../../clubs/testing/club-house'
import { vices } from '../../packages/testing/samples'
import { finish, install } from '../../packages/testing/shop'
import type { TestArcade } from '../../testing/test-arcade'
import { answerAll, inHours, viewIn } from '../../work/testing/week'

export const ACCOUNT = { username: 'parent', password: 'only in this fixture' }
const ONE_PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg=='

async function practise(pupil: Client, playerId: string) {
  const practice = new PracticeApi(pupil, playerId)
  await practice.move({ type: 'START' })
  await practice.move({ type: 'READY' })
  for (let count = 0; count < 3; count++) {
    const { id, terms } = (await practice.view()).session!.problem!
    await practice.move({ type: 'ANSWER', problemId: id, answer: terms.reduce((a, b) => a + b) })
  }
}

async function playRounds(me: Client, playerId: string, game: string, config: object) {
  const room = await me.join((await me.createRoom({ game })).code, { players: [playerId] })
  await room.send({ type: 'SET_CONFIG', data: config })
  await room.send({ type: 'START_GAME' })
  for (let at = 0; at < 10 && !room.session.result; at++) {
    await room.send({ type: 'ANSWER', data: { at, given: [0] } })
    await room.send({ type: 'GO_ON', data: { at } })
  }
  return room.session.result!.id
}

/** Enough right answers to pay for a hat. */
async function doSetWork(teacher: Client, classId: string, pupil: Child) {
  const numbers = Array.from({ length: 10 }, (_, at) => String(at))
  const items = numbers.map((number) => ({
    kind: 'typed' as const,
    prompt: `${number} + 0`,
    answers: [number],
    wrong: [],
    seconds: null,
    picture: null,
  }))
  const deck = await new DeckApi(teacher).create({ title: 'Adding nothing', items, pictures: {} })
  const terms = { title: 'Homework', game: 'quiz', config: { deck: deck.id }, dueAt: inHours(24) }
  const { id } = await new WorkApi(teacher).set(classId, terms)
  const room = await pupil.me.join((await new WorkApi(pupil.me).attempt(id)).room)
  while (!room.session.result) await answerAll(room, [viewIn(room).question.prompt.charAt(0)])
  const rewards = new RewardApi(pupil.me)
  await rewards.buy(pupil.id, 'party-hat')
  return id
}

/** A tournament of one rated game, in which both move and the first gives up. */
async function holdTournament(leader: Client, children: Child[]) {
  const club = await post<{ id: string; code: string }>(leader, 'clubs', {
    name: 'Friday',
    joinPolicy: 'open',
  })
  const plan = { name: 'Cup', game: 'number-guesser', format: 'round-robin' }
  const path = `tournaments/${(await post(leader, `clubs/${club.id}/tournaments`, plan)).id}`
  for (const { me, id: playerId } of children) {
    await post(me, 'clubs/join', { code: club.code, playerId })
    await post(me, `${path}/join`, { playerId })
  }
  await post(leader, `${path}/start`)
  const view = () => get<TournamentView>(leader, path)
  await expect.poll(async () => (await view()).pairings[0]?.room).toBeTruthy()
  const match = (await view()).pairings[0]!
  const [first, second] = (await sitDown(match.room!, children)).sides
  await first!.room.send({ type: 'CHOOSE', data: { number: 7 } })
  await second!.room.send({ type: 'GUESS', data: { number: 8 } })
  await first!.room.send({ type: 'RESIGN' })
  await expect.poll(async () => (await view()).status).toBe('finished')
  expect(await ratingsOf(second!)).toMatchObject([{ games: 1 }])
  return [path, `matches/${match.id}`, ...children.map(({ id }) => `players/${id}/ratings`)]
}

async function playInstalledGame(arcade: TestArcade, me: Client, playerId: string) {
  await install(arcade, await vices())
  const players = [playerId, (await me.addPlayer({ name: 'Max' })).id]
  const room = await me.join((await me.createRoom({ game: 'vices' })).code, { players })
  await room.send({ type: 'START_GAME' })
  const { id } = await finish(room)
  await me.call('/api/catalogue/vices', { method: 'PUT', body: { stars: 4 } })
  return id
}

/** Stores one of everything, as users would. Returns the requests that read it all back, and a game left unfinished. */
export async function useEverything(arcade: TestArcade) {
  const parent = await arcade.guest()
  await new AccountApi(parent).signUp(ACCOUNT.username, ACCOUNT.password)
  const { id } = await parent.addPlayer({ name: 'Zoë', needs: ['larger-text'] })

  const decks = new DeckApi(parent)
  const deck = await decks.create({ title: 'Sums', items: [], pictures: {} })
  const picture = (await decks.addPicture(deck.id, new Blob([Buffer.from(ONE_PIXEL, 'base64')]))).id
  const items = [
    { kind: 'choice' as const, prompt: '=1+1', answers: ['2'], wrong: ['3'], seconds: 20, picture },
  ]
  await decks.save(deck.id, { title: 'Sums', items }, (await decks.open(deck.id)).revision)
  const token = (await decks.setShared(deck.id, true))!.split('/').at(-1)
  const replays = [
    await playRounds(parent, id, 'quiz', { deck: deck.id }),
    await playRounds(parent, id, 'vocabulary', { rounds: 3 }),
    await playInstalledGame(arcade, parent, id),
  ]

  const classes = new ClassApi(parent)
  const taught = await classes.view((await classes.create('3B', ['Ben'])).id)
  const [ben, pupil] = [taught.pupils[0]!, await arcade.guest()]
  await new ClassApi(pupil).enter(cardOf(ben))
  await practise(pupil, ben.id)
  await classes.update(taught.id, { age: 7 })
  await classes.changePupil(taught.id, ben.id, { language: 'uk' })
  const own = new PracticeApi(parent, id)
  await own.changeSettings({ source: { kind: 'topic', topic: 'times-tables', level: 1 } })
  await own.move({ type: 'START' })
  await own.move({
    type: 'GIVE',
    problemId: (await own.move({ type: 'READY' })).session!.problem!.id,
    given: '1',
  })

  const work = await doSetWork(parent, taught.id, { me: pupil, id: ben.id })
  const clubReads = await holdTournament(parent, [
    { me: parent, id },
    { me: pupil, id: ben.id },
  ])

  const room = await parent.join((await parent.createRoom({ game: 'matching' })).code, { players: [id] })
  await room.send({ type: 'SET_CONFIG', data: { turnClock: 'days' } })
  await room.send({ type: 'START_GAME' })
  await room.send({ type: 'FLIP_CARD', data: { index: 0 } })

  const worksheet = await parent.call<{ id: string }>('/api/worksheet-links', {
    body: { settings: { seed: 7 } },
  })

  const of = ({ cookie }: Client, ...paths: string[]) =>
    paths.map((path) => ({ cookie, path: `/api/${path}` }))
  return {
    game: { code: room.code, state: room.session.state },
    reads: [
      ...of(
        parent,
        'account/data',
        `players/${id}/records`,
        `classes/${taught.id}`,
        `practice/${id}`,
        'groups/children/record?subject=times-tables',
        `decks/${deck.id}`,
        `deck-pictures/${picture}`,
        `assignments/${work}/report`,
        `groups/${taught.id}/markbook`,
        'clubs',
        ...clubReads,
      ),
      ...of(parent, 'replays', ...replays.map((replay) => `replays/${replay}`)),
      ...of(await arcade.guest(), `shared-decks/${token}`, `worksheet-links/${worksheet.id}`),
      ...of(pupil, 'pupil', `practice/${ben.id}`, 'assignments', `players/${ben.id}/wardrobe`),
    ],
  }
}
