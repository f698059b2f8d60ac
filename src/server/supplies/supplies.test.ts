import { expect, test } from 'vitest'
import * as quiz from '@/arcade-games/quiz/Supplier'
import type { Client } from '@/lib/arcade/client'
import type { Supplier } from '@/lib/arcade/game/supplier'
import type { RoundsView } from '@/lib/arcade/rounds/view'
import { rawSocket } from '../testing/raw-socket'
import { testArcade, type Seated, type TestArcade } from '../testing/test-arcade'

const SECRET = 'zugzwang'

async function storeDeck({ services }: TestArcade, owner: Client, prompt = 'Which word?') {
  const { query, tables } = services.database
  const items = [
    { kind: 'typed' as const, prompt, answers: [SECRET], wrong: [], seconds: null, picture: null },
  ]
  const deck = { id: 'deck', userId: (await owner.identify()).id, title: 'Words', items, updatedAt: 0 }
  await query
    .insert(tables.decks)
    .values(deck)
    .onConflictDoUpdate({ target: tables.decks.id, set: { items } })
}

const viewOf = ({ room }: Pick<Seated, 'room'>) => room.session.state as RoundsView
const answer = ({ room }: Seated, given: unknown, id?: string) =>
  room.send({ type: 'ANSWER', data: { at: 0, given }, id })

async function classWithDeck() {
  const arcade = await testArcade()
  const teacher = await arcade.host([], { game: 'quiz', kind: 'class' })
  await storeDeck(arcade, teacher.me)
  const [ana, ben] = [await arcade.join(teacher.code, 'Ana'), await arcade.join(teacher.code, 'Ben')]
  await teacher.room.send({ type: 'SET_CONFIG', data: { deck: 'deck' } })
  return { arcade, teacher, ana, ben }
}

test("a pupil who knows a deck's id gets no answer from it before the reveal", async () => {
  const { arcade, teacher, ana, ben } = await classWithDeck()
  const { socket } = await rawSocket(ana.me, { room: teacher.code })
  const heard: unknown[] = []
  socket.onAny((...event) => heard.push(event))
  await teacher.room.send({ type: 'START_GAME' })
  await answer(ben, SECRET)
  await expect.poll(() => viewOf(ana)?.answerCount).toBe(1)

  const { config } = ana.room.session
  await expect(ana.me.call('/api/games/quiz/material', { body: { config, playerIds: [] } })).rejects.toThrow(
    'not yours',
  )
  const own = await ana.me.join((await ana.me.createRoom({ game: 'quiz' })).code, { players: [ana.id] })
  await own.send({ type: 'SET_CONFIG', data: config })
  expect(await own.send({ type: 'START_GAME' })).toMatchObject({ ok: false, code: 'not-found' })
  expect(JSON.stringify([heard, (await arcade.join(teacher.code)).room.session])).not.toContain(SECRET)

  await answer(ana, 'no idea')
  await expect.poll(() => JSON.stringify(heard)).toContain(SECRET)
})

test('a game keeps the questions that it started with, through an edit and a restart', async () => {
  const { arcade, teacher, ana } = await classWithDeck()
  const starts = await Promise.all([1, 2].map(() => teacher.room.send({ type: 'START_GAME' })))
  expect(starts.filter(({ ok }) => ok)).toHaveLength(1)
  await storeDeck(arcade, teacher.me, 'Edited')
  await arcade.restart()
  expect((await answer(ana, SECRET)).ok).toBe(true)
  expect(viewOf(ana).question.prompt).toBe('Which word?')
})

test("a supplier's notes come back in the player's next game, and reach no other user", async () => {
  const supplier: Supplier<object, object, unknown, number> = {
    draw: ({ notes }) => ({
      title: JSON.stringify(notes),
      questions: [{ kind: 'typed', prompt: 'Q', accepted: ['a'] }],
    }),
    takeNotes: (games) => (games ?? 0) + 1,
  }
  const arcade = await testArcade({ games: { quiz: { ...quiz, supplier } } })
  const ana = await arcade.host(['Ana'], { game: 'quiz' })
  const titles = []
  for (let game = 0; game < 3; game++) {
    await ana.room.send({ type: 'START_GAME' })
    titles.push(viewOf(ana).title)
    await answer(ana, 'a')
    await ana.room.send({ type: 'GO_ON', data: { at: 0 } })
  }
  expect(titles).toEqual(['[null]', '[1]', '[2]'])
  const drawFor = (client: Client) =>
    client.call('/api/games/quiz/material', { body: { config: {}, playerIds: [ana.id] } })
  expect(await drawFor(ana.me)).toMatchObject({ material: { title: '[3]' } })
  expect(await drawFor(await arcade.guest())).toMatchObject({ material: { title: '[]' } })
})

test('a deck is dealt only when its owner picked it or starts the game', async () => {
  const arcade = await testArcade()
  const pupil = await arcade.host(['Ana'], { game: 'quiz' })
  const teacher = await arcade.join(pupil.code)
  await storeDeck(arcade, teacher.me)
  await pupil.room.send({ type: 'SET_CONFIG', data: { deck: 'deck' } })
  await pupil.room.command({ type: 'PASS_HOST', memberId: teacher.room.viewerId })
  await teacher.room.send({ type: 'SET_CONFIG', data: { timer: 60 } })
  expect(await pupil.room.send({ type: 'START_GAME' })).toMatchObject({ code: 'not-found' })

  for (const deck of ['', 'deck']) await teacher.room.send({ type: 'SET_CONFIG', data: { deck } })
  await arcade.restart()
  expect(await pupil.room.send({ type: 'START_GAME' })).toMatchObject({ ok: true })
})
