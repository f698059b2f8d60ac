import { expect } from 'vitest'
import type { Client, RoomConnection } from '@/lib/arcade/client'
import type { RoundsView } from '@/lib/arcade/rounds/view'
import { StaffApi } from '@/lib/classes/staff-api'
import { DeckApi } from '@/lib/decks/deck-api'
import type { SentTerms } from '@/lib/work/requests'
import { WorkApi } from '@/lib/work/work-api'
import { school } from '../../classes/testing/school'

export const HOUR = 3600
export const inHours = (hours: number) => new Date(Date.now() + hours * HOUR * 1000).toISOString()
export const viewIn = (room: RoomConnection) => room.session.state as RoundsView

export const ANIMALS = { dog: 'perro', cat: 'gato', cow: 'vaca' }
export const ALL_RIGHT = Object.values(ANIMALS)

/** Types each answer in turn, and goes on after it. */
export async function answerAll(room: RoomConnection, answers: string[]) {
  for (const given of answers) {
    const { at } = viewIn(room)
    expect(await room.send({ type: 'ANSWER', data: { at, given } })).toMatchObject({ ok: true })
    expect(await room.send({ type: 'GO_ON', data: { at } })).toMatchObject({ ok: true })
  }
}

export function animalDeck(me: Client) {
  const items = Object.entries(ANIMALS).map(([prompt, answer]) => ({
    kind: 'typed' as const,
    prompt,
    answers: [answer],
    wrong: [],
    seconds: null,
    picture: null,
  }))
  return new DeckApi(me).create({ title: 'Animals', items, pictures: {} })
}

/** Ana and Ben's class, with a deck of three typed questions that can be set. */
export async function week() {
  const scene = await school()
  const { teacher, device, id } = scene
  const deck = await animalDeck(teacher.me)
  const work = new WorkApi(teacher.me)
  const config = { source: { kind: 'deck', id: deck.id }, timer: 'off' }
  const set = async (terms: Partial<SentTerms> = {}, groupId = id) =>
    (await work.set(groupId, { title: 'Animals', game: 'quiz', config, dueAt: inHours(24), ...terms })).id

  async function pupil(who = scene.ana) {
    const { me } = await device(who)
    const own = new WorkApi(me)
    const open = async (workId: string) => me.join((await own.attempt(workId)).room)
    return {
      me,
      work: own,
      open,
      play: async (workId: string, answers: string[]) => answerAll(await open(workId), answers),
    }
  }

  async function colleague(role: 'teacher' | 'helper', expiresAt?: string) {
    const place = await new StaffApi(teacher.me).invite(id, 'Mr Reed', role, expiresAt)
    const invited = await device()
    const token = place.link!.split('/').at(-1)!
    await new StaffApi(invited.me).accept(token)
    return { ...invited, token, staffId: place.id }
  }

  return { ...scene, deck, config, work, set, pupil, colleague }
}
