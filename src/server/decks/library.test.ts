import { expect, test } from 'vitest'
import type { Client } from '@/lib/arcade/client'
import { BLANK_ITEM } from '@/lib/decks/deck'
import { DeckApi } from '@/lib/decks/deck-api'
import { LibraryApi } from '@/lib/decks/library'
import { account, PASSWORD, signedUp } from '../accounts/testing/devices'
import { idOf, office, outcome } from '../owner/testing/office'
import { lowerLimit } from '../testing/lowered-limit'

const deckOf = (title: string, prompt: string) => ({
  title,
  items: [{ ...BLANK_ITEM, kind: 'typed' as const, prompt, answers: ['Lima'], wrong: [] }],
  pictures: {},
})
const library = (me: Client) => new LibraryApi(me)
const accessOf = async (me: Client) => (await library(me).view()).access

/** Reed, who is approved, has shared a deck. */
async function staffRoom() {
  const scene = await office()
  const reed = await signedUp(scene.arcade, 'reed')
  await scene.owner.actOn(await idOf(reed), 'approve')
  async function share(title: string, prompt: string, folder: string) {
    const { id } = await new DeckApi(reed).create(deckOf(title, prompt))
    await library(reed).file(id, folder)
    return id
  }
  return { ...scene, reed, share, deckId: await share('Capitals', 'Capital of Peru?', 'Geography') }
}

test('somebody who is alone in the arcade is shown no library, even as its owner', async () => {
  const { arcade, teacher } = await office()
  await (await arcade.guest()).addPlayer({ name: 'Red' })
  expect(await accessOf(teacher.me)).toBe('none')
  await arcade.services.owner.claim(await idOf(teacher.me), await arcade.services.owner.newLink())
  expect(await accessOf(teacher.me)).toBe('none')
})

test('only those whom the owner lets in read it: making a class is not enough, and a pupil never does', async () => {
  const { arcade, device, teacher, ana, me, owner, deckId } = await staffRoom()
  const [pupil, stranger] = [(await device(ana)).me, await arcade.guest()]
  const reads = async (reader: Client) => [
    await library(reader)
      .view({ search: 'lima' })
      .then(
        ({ decks }) => decks.length,
        () => 0,
      ),
    await outcome(library(reader).preview(deckId)),
    await outcome(library(reader).copy(deckId)),
  ]
  const [YES, NO] = [
    [1, 'ok', 'ok'],
    [0, 'not-allowed', 'not-allowed'],
  ]
  expect([await accessOf(teacher.me), await accessOf(stranger)]).toEqual(['may-ask', 'none'])
  expect(await outcome(library(stranger).askToJoin())).toBe('not-allowed')
  await library(teacher.me).askToJoin()
  expect((await owner.people()).people[0]).toMatchObject({ name: 'Teacher of 3B', approval: 'asked' })
  expect(await Promise.all([me, teacher.me, stranger, pupil].map(reads))).toEqual([YES, NO, NO, NO])

  await owner.actOn(await idOf(teacher.me), 'approve')
  await signedUp(arcade, 'oak')
  await account(teacher.me).signIn('oak', PASSWORD)
  expect(await reads(teacher.me)).toEqual(YES)
  await owner.actOn(await idOf(teacher.me), 'disapprove')
  expect(await reads(teacher.me)).toEqual(NO)
  await owner.setRules({ libraryFor: 'teachers' })
  expect(await Promise.all([teacher.me, stranger, pupil].map(reads))).toEqual([YES, NO, NO])
})

test('decks are in folders, and are found by their titles and questions as they now stand', async () => {
  const { me, reed, share, deckId } = await staffRoom()
  await share('Rivers', 'Longest river?', 'geography')
  await share('Équipe', '100% of what?', '')
  const found = async (wanted: object) =>
    (await library(me).view(wanted)).decks.map(({ title }) => title).sort()
  expect((await library(me).view()).folders).toEqual([
    { name: '', size: 1 },
    { name: 'Geography', size: 2 },
  ])
  for (const [wanted, titles] of [
    [{ folder: 'Geography' }, ['Capitals', 'Rivers']],
    [{ folder: '' }, ['Équipe']],
    [{ search: 'EQUIPE' }, ['Équipe']],
    [{ search: '%' }, ['Équipe']],
    [{ search: 'peru geog' }, ['Capitals']],
    [{ search: 'peru', folder: '' }, []],
  ] as const)
    expect(await found(wanted)).toEqual(titles)
  await new DeckApi(reed).save(deckId, deckOf('Capitals', 'City of kings?'), 0)
  expect([await found({ search: 'peru' }), await found({ search: 'kings' })]).toEqual([[], ['Capitals']])
  for (const folder of ['x'.repeat(41), 'a\0b'])
    expect(await outcome(library(reed).file(deckId, folder))).toBe('malformed')
  lowerLimit('libraryDecks', 3)
  expect([await outcome(share('More', '?', '')), await outcome(library(reed).file(deckId, 'Moved'))]).toEqual(
    ['limit-reached', 'ok'],
  )
})

test("a colleague cannot move or remove another's deck, the owner can remove it, and copies outlive it", async () => {
  const { teacher, me, owner, reed, share, deckId, log } = await staffRoom()
  await owner.actOn(await idOf(teacher.me), 'approve')
  const colleague = library(teacher.me)
  expect((await colleague.view()).decks).toMatchObject([{ by: 'reed', playable: 1, mayRemove: false }])
  expect([await outcome(colleague.file(deckId, 'Mine')), await outcome(colleague.remove(deckId))]).toEqual([
    'not-found',
    'not-found',
  ])
  const copy = await colleague.copy(deckId)
  await library(me).remove(deckId)
  expect((await log())[0]).toBe('Took a deck out of the library: reed')
  expect(await outcome(colleague.preview(deckId))).toBe('not-found')
  await new DeckApi(reed).remove(await share('Rivers', '?', 'Geography'))
  expect(await colleague.view()).toMatchObject({ decks: [], folders: [] })
  expect(await new DeckApi(teacher.me).open(copy.id)).toMatchObject({ title: 'Capitals' })
})
