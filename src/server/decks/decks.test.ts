import { expect, test, vi } from 'vitest'
import { OFFLINE } from '@/lib/arcade/client/request'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { Autosave } from '@/lib/decks/autosave'
import { BLANK_ITEM, pictureAddress, type DeckItem } from '@/lib/decks/deck'
import { DeckApi } from '@/lib/decks/deck-api'
import { deckToJson } from '@/lib/decks/export'
import { school } from '../classes/testing/school'
import { routeNames } from '../testing/route-pages'

const GIF = 'GIF89a and its dots'
const SUM: DeckItem = { ...BLANK_ITEM, prompt: '=1+1', answers: ['2'], wrong: ['11'], seconds: 45 }

async function teacherWithDeck() {
  const scene = await school()
  const decks = new DeckApi(scene.teacher.me)
  const items = [{ ...SUM, picture: 'dots' }, BLANK_ITEM]
  const { id } = await decks.create({ title: 'Sums', items, pictures: { dots: btoa(GIF) } })
  const deck = await decks.open(id)
  const fetchPicture = (picture = deck.items[0]!.picture!) =>
    fetch(scene.arcade.url + pictureAddress(picture))
  return { ...scene, decks, id, deck, fetchPicture }
}

test("a deck's id opens nothing for another teacher or a pupil, and its link nothing for a pupil", async () => {
  const { device, ana, decks, id, deck } = await teacherWithDeck()
  const token = (await decks.setShared(id, true))!.split('/').at(-1)!
  const [other, pupil] = [await device(), await device(ana)]
  const routes = (await routeNames()).filter((name) => /decks\/\[|POST \/api\/deck/.test(name))
  expect(routes).toHaveLength(13)
  for (const name of routes) {
    const [method, path] = name.split(' ') as ['GET', string]
    await expect(
      pupil.me.call(path.replace('[id]', id).replace('[token]', token), { method }),
    ).rejects.toMatchObject({ code: 'not-allowed' })
    if (path.includes('['))
      await expect(other.me.call(path.replace(/\[\w+\]/, id), { method })).rejects.toMatchObject({
        code: 'not-found',
      })
  }
  expect((await decks.open(id)).items).toEqual(deck.items)
})

test('a copy by link keeps its picture when the original goes, and a link that was turned off stays dead', async () => {
  const { device, decks, id, deck, fetchPicture } = await teacherWithDeck()
  const token = (await decks.setShared(id, true))!.split('/').at(-1)!
  const others = new DeckApi((await device()).me)
  expect(await others.preview(token)).toEqual({ title: 'Sums', items: deck.items })
  const copy = await others.copyShared(token)
  await decks.setShared(id, false)
  await decks.setShared(id, true)
  await expect(others.preview(token)).rejects.toMatchObject({ code: 'not-found' })

  await decks.remove(id)
  const picture = await fetchPicture()
  expect(Object.fromEntries(picture.headers)).toMatchObject({
    'content-type': 'image/gif',
    'x-content-type-options': 'nosniff',
  })
  expect(await picture.text()).toBe(GIF)
  await others.remove(copy.id)
  expect((await fetchPicture()).status).toBe(404)
})

test('an export imports to the same deck, and is part of the personal data', async () => {
  const { teacher, decks, id, fetchPicture } = await teacherWithDeck()
  const file = await decks.export(id)
  expect(await teacher.me.call('/api/account/data')).toMatchObject({ decks: [file] })
  const again = await decks.open((await decks.create(await decks.read(new Blob([deckToJson(file)])))).id)
  expect(again).toMatchObject({ title: 'Sums', items: [{ ...SUM, picture: expect.any(String) }, BLANK_ITEM] })
  expect(await (await fetchPicture(again.items[0]!.picture!)).text()).toBe(GIF)
  expect(await teacher.me.call('/api/decks')).toMatchObject({ decks: [{ playable: 1 }, { playable: 1 }] })
  await expect(decks.read(new Blob(['%PDF-1.7']))).rejects.toThrow(/is a PDF/)
})

test("a choice's picture outlasts the sweep, and goes with a copy, a share and a deck file", async () => {
  const { device, decks, id, deck, fetchPicture } = await teacherWithDeck()
  const picture = await decks.addPicture(id, new Blob([GIF]))
  const items = [{ ...SUM, choicePictures: [null, picture.id] }]
  const { revision } = await decks.save(id, { ...deck, items }, deck.revision)
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 2 * 24 * 60 * 60 * 1000)
  await decks.save(id, { title: 'Later', items }, revision).finally(() => clock.mockRestore())
  const others = new DeckApi((await device()).me)
  const token = (await decks.setShared(id, true))!.split('/').at(-1)!
  const file = await decks.read(new Blob([deckToJson(await decks.export(id))]))
  const copies = [
    [decks, await decks.copy(id)],
    [others, await others.copyShared(token)],
    [others, await others.create(file)],
  ] as const
  await decks.remove(id)
  expect((await fetchPicture()).status).toBe(404)
  for (const [owner, copy] of copies) {
    const kept = await owner.export(copy.id)
    expect(kept.pictures).toEqual({ [kept.items[0]!.choicePictures![1]!]: btoa(GIF) })
  }
})

test('questions are printed from a deck only by its owner, and a seed gives the same ones again', async () => {
  const { device, teacher, decks, id } = await teacherWithDeck()
  const draw = (source: object, seed = 1, { me } = teacher as Pick<typeof teacher, 'me'>) =>
    me.call('/api/print/questions', { body: { source, seed } })
  const [deck, topic] = [
    { kind: 'deck', id },
    { kind: 'topic', topic: 'add-subtract', level: 3 },
  ]
  expect(await draw(deck)).toMatchObject({ title: 'Sums', questions: [{ prompt: '=1+1' }] })
  await expect(draw({ kind: 'mix', sources: [topic, deck] }, 1, await device())).rejects.toMatchObject({
    code: 'not-found',
  })
  const items = Array.from({ length: 600 }, (_, at) => ({ ...SUM, prompt: String(at) }))
  const long = await decks.create({ title: 'Long', items, pictures: {} })
  const mix = { kind: 'mix', sources: [topic, { kind: 'deck', id: long.id }] }
  expect(await draw(mix)).toEqual(await draw(mix))
  expect(await draw(topic)).not.toEqual(await draw(topic, 2))
  await expect(draw({ kind: 'topic', topic: 'magic' })).rejects.toThrow(/The topics are/)
  await expect(draw({ kind: 'review' })).rejects.toThrow(/cannot be printed/)
})

test('of two tabs, the one that saves second is told, and overwrites nothing', async () => {
  const { decks, id, deck } = await teacherWithDeck()
  const tabs = ['One', 'Two'].map((title) => {
    const tab = new Autosave(deck, (...save) => decks.save(id, ...save))
    tab.edit(() => ({ title }))
    return tab
  })
  const saved = await Promise.all(tabs.map((tab) => tab.flush()))
  expect(tabs[saved.indexOf(false)]!.draft.trouble).toMatchObject({ code: 'stale' })
  expect((await decks.open(id)).title).toBe(tabs[saved.indexOf(true)]!.draft.deck.title)
})

test('a save whose answer was lost is no conflict with the next', async () => {
  const { decks, id, deck } = await teacherWithDeck()
  let answers = 0
  const tab = new Autosave(deck, async (...save) => {
    const answer = await decks.save(id, ...save)
    return answers++ === 0 ? Promise.reject(OFFLINE) : answer
  })
  tab.edit(() => ({ title: 'One' }))
  expect(await tab.flush()).toBe(false)
  tab.edit(() => ({ title: 'Two' }))
  expect(await tab.flush()).toBe(true)
  expect((await decks.open(id)).title).toBe('Two')
})

test('a picture is judged by its content and size, and a deck stays small enough to import', async () => {
  const { decks, id, deck } = await teacherWithDeck()
  await expect(decks.addPicture(id, new Blob(['<svg/>'], { type: 'image/png' }))).rejects.toThrow(/PNG, JPEG/)
  const largest = GIF.padEnd(LIMITS.deckPictureBytes)
  await expect(decks.addPicture(id, new Blob([largest, '!']))).rejects.toThrow(/500 kB/)
  const items = []
  while (items.length < 15)
    items.push({ ...SUM, picture: (await decks.addPicture(id, new Blob([largest]))).id })
  await expect(decks.save(id, { title: 'Big', items }, 0)).rejects.toThrow(/10 MB with its pictures/)
  expect(await decks.open(id)).toEqual(deck)
})

test('a picture that was taken off its question is cleared out a day later', async () => {
  const { decks, id, fetchPicture } = await teacherWithDeck()
  await decks.save(id, { title: 'Sums', items: [SUM] }, 0)
  await decks.save(id, { title: 'Sums', items: [] }, 1)
  expect((await fetchPicture()).status).toBe(200)
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 25 * 3600_000)
  await decks.save(id, { title: 'Sums', items: [SUM] }, 2).finally(() => clock.mockRestore())
  expect((await fetchPicture()).status).toBe(404)
})

test('a large deck with many pictures is saved, shared, copied, exported and dealt from whole', async () => {
  const { device, teacher, decks, fetchPicture } = await teacherWithDeck()
  const items = Array.from({ length: 3000 }, (_, at) => ({
    ...SUM,
    prompt: `"${at}" \\ für 🦊`,
    picture: at < 120 ? `p${at}` : null,
  }))
  const pictures = Object.fromEntries(
    items.slice(0, 120).map(({ picture }) => [picture, btoa(GIF + picture)]),
  )
  const { id } = await decks.create({ title: 'Long', items, pictures })
  const saved = { title: 'Longer', items: [...(await decks.open(id)).items, SUM] }
  await decks.save(id, saved, 0)
  const others = new DeckApi((await device()).me)
  const copy = await others.copyShared((await decks.setShared(id, true))!.split('/').at(-1)!)
  const order = { config: { deck: id }, playerIds: [] }
  expect(JSON.stringify(await teacher.me.call('/api/games/quiz/material', { body: order }))).toContain('🦊')
  await decks.remove(id)

  const file = await others.export(copy.id)
  expect(file).toMatchObject(saved)
  expect(file.items.slice(0, -1).map(({ prompt }) => prompt)).toEqual(items.map(({ prompt }) => prompt))
  expect(file.items.slice(0, 120).map(({ picture }) => file.pictures[picture!])).toEqual(
    Object.values(pictures),
  )
  expect(await (await fetchPicture(file.items[119]!.picture!)).text()).toBe(`${GIF}p119`)
})

test('a deck with a bad question or picture is refused whole, and leaves nothing behind', async () => {
  const { teacher, decks } = await teacherWithDeck()
  const create = (item: object) =>
    decks.create({ title: '', items: [SUM, { ...SUM, ...item }], pictures: { svg: btoa('<svg/>') } })
  await expect(create({ wrong: Array(2000).fill(0) })).rejects.toThrow(/^Question 2 .* at most 12/)
  await expect(create({ picture: 'svg' })).rejects.toThrow(/PNG, JPEG/)
  expect(await teacher.me.call('/api/decks')).toMatchObject({ decks: [{ title: 'Sums' }] })
})
