import { readdirSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import type { Client } from 'abacade/client'
import { validators } from '@/arcade-games/validators'
import { ClassApi } from '@/lib/classes/class-api'
import { DeckApi } from '@/lib/decks/deck-api'
import { languageCookie } from '@/lib/language/choice'
import { TOPICS } from '@/lib/questions/topics/registry'
import { fetchPdf } from '@/lib/print/fetch-pdf'
import { WorkApi } from '@/lib/work/work-api'
import { cardOf } from '@/server/classes/testing/school'
import { readPdf } from '@/server/print/testing/read-pdf'
import { viewIn } from '@/server/work/testing/week'
import { translationsOf } from '../scripts/lib/messages.mjs'
import { button, expectToFit, journey, sees, type Journey } from './support/journey'
import { faultsOn, hasEnglish } from './support/pseudo'

async function deviceOf({ device, server }: Journey, user: Client, locale: string) {
  const page = await device('phone', { locale })
  const [name, value] = user.cookie.split('=') as [string, string]
  await page.context().addCookies([{ name, value, url: server.origin }])
  return page
}

const languageOf = (page: Page) => page.evaluate(() => `${document.documentElement.lang} ${document.dir}`)
const say = (language: string, message: string) => translationsOf(language).get(message)!

journey('in the pseudo-language, no page has English left or text cut off on a phone', async (arcade) => {
  const me = await arcade.script()
  const { id } = await me.addPlayer({ name: 'Änä' })
  const { code } = await me.createRoom({ kind: 'class' })
  await me.join(code, { players: [id] })
  const [classes, decks] = [new ClassApi(me), new DeckApi(me)]
  const taught = await classes.view((await classes.create('3B', ['Bén', 'Çy'])).id)
  const item = {
    kind: 'choice' as const,
    prompt: '2 + 2',
    answers: ['4'],
    wrong: ['5'],
    seconds: null,
    picture: null,
  }
  const deck = await decks.create({ title: 'Süms', items: [item], pictures: {} })
  const dueAt = new Date(Date.now() + 86_400_000).toISOString()
  const config = { source: { kind: 'topic', topic: 'time', level: 2 } }
  await me.call(`/api/classes/${taught.id}/assignments`, {
    body: { title: 'Tïme', game: 'quiz', config, dueAt },
  })
  const club = await me.call<{ id: string; code: string }>('/api/clubs', {
    body: { name: 'Clüb', joinPolicy: 'open' },
  })
  await me.call('/api/clubs/join', { body: { code: club.code, playerId: id } })

  const page = await deviceOf(arcade, me, 'en-XA')
  const found = []
  for (const path of [
    ...[
      '/',
      '/arcade',
      '/games',
      '/account',
      '/practice',
      '/replay',
      '/replay/nosuch',
      '/decks/nosuch',
      '/nowhere',
      '/owner',
      '/join/NOSUCH',
    ],
    ...[
      `/room/${code}`,
      `/room/${code}/screen`,
      '/clubs',
      `/clubs/${club.id}`,
      `/clubs/${club.id}/members/${id}`,
    ],
    ...[
      '',
      '/new',
      '/children',
      ...['', '?show=work', '?show=markbook', '/cards'].map((rest) => `/${taught.id}${rest}`),
    ].map((rest) => `/classes${rest}`),
    ...['/create', '/create/worksheets', '/create/flashcards', '/create/question-sheets'],
    ...[`/class/${taught.code}`, '/decks', '/decks/import', `/decks/${deck.id}`],
    new URL(taught.pupils[0]!.cardUrl).pathname,
  ]) {
    await page.goto(path, { waitUntil: 'networkidle' })
    found.push(...(await faultsOn(page, path)))
  }
  expect(found).toEqual([])

  await page.evaluate(() =>
    document.body.insertAdjacentHTML(
      'beforeend',
      '<p>Planted</p><button style="width: 20px">Lóngööööö</button>',
    ),
  )
  expect(await faultsOn(page, 'planted')).toEqual([
    'planted · English: Planted',
    'planted · Cut off: Lóngööööö',
  ])
})

journey('in the pseudo-language, no game has English left or text cut off on a phone', async (arcade) => {
  const me = await arcade.script()
  for (const name of ['Änä', 'Bén']) await me.addPlayer({ name })
  const page = await deviceOf(arcade, me, 'en-XA')
  const found: string[] = []
  for (const name of Object.keys(validators).filter((game) =>
    readdirSync(`src/arcade-games/${game}`).includes('languages'),
  )) {
    await page.goto(`/arcade/${name}`)
    await page.locator('[data-phase]').waitFor()
    found.push(...(await faultsOn(page, `${name} setup`)))
    await button(page, /^Stártö+$/).click()
    await page.locator('[data-stage]').waitFor()
    found.push(...(await faultsOn(page, name)))
    await expectToFit(page).catch(() => found.push(`${name} does not fit`))
  }
  expect(found).toEqual([])
})

journey(
  'in the pseudo-language, marked work has no English left on a page, in a spreadsheet or on paper',
  async (arcade) => {
    const [me, pupil] = [await arcade.script(), await arcade.script()]
    const classes = new ClassApi(me)
    const { id, pupils } = await classes.view((await classes.create('3B', ['Bén'])).id)
    const config = { source: { kind: 'topic', topic: 'times-tables', level: 1 }, questions: 10 }
    const dueAt = new Date(Date.now() + 86_400_000).toISOString()
    const work = await new WorkApi(me).set(id, { title: 'Süms', game: 'quiz', config, dueAt })
    await new ClassApi(pupil).enter(cardOf(pupils[0]!))
    const room = await pupil.join((await new WorkApi(pupil).attempt(work.id)).room)
    while (!room.session.result) {
      const { at } = viewIn(room)
      await room.send({ type: 'ANSWER', data: { at, given: [0] } })
      await room.send({ type: 'GO_ON', data: { at } })
    }

    const page = await deviceOf(arcade, me, 'en-XA')
    const found = []
    for (const show of ['live', 'report', 'markbook']) {
      await page.goto(`/classes/${id}?show=${show}`, { waitUntil: 'networkidle' })
      found.push(...(await faultsOn(page, show)))
    }
    await page.getByRole('button', { name: /^Süms/ }).click()
    await page.getByRole('dialog').getByRole('listitem').first().waitFor()
    found.push(...(await faultsOn(page, 'column')))

    const cookie = `${me.cookie}; ${languageCookie()}=en-XA`
    const texts = []
    for (const file of ['markbook.csv', 'report.csv'])
      texts.push(await (await fetch(`${me.url}/api/groups/${id}/${file}`, { headers: { cookie } })).text())
    // Spelling's words are English.
    const draws = [...TOPICS.keys()]
      .filter((topic) => topic !== 'spelling')
      .map((topic) => ({ source: { kind: 'topic', topic, level: 2 }, seed: 1, count: 6 }))
    for (const [path, settings] of [
      ['print/worksheet', { seed: 1, includeAnswerKey: true }],
      [`groups/${id}/worksheets`, { seed: 1 }],
      ...draws.map(
        (draw) => ['print/question-sheet', { draw, hasKey: true, hasExplanations: true }] as const,
      ),
    ] as const)
      texts.push(readPdf((await fetchPdf(`${me.url}/api/${path}`, settings, { cookie })).bytes).text())
    expect(texts.filter((text) => !text.includes('öö'))).toEqual([])
    expect([...found, ...texts.flatMap((text) => text.split('\n')).filter(hasEnglish)]).toEqual([])
  },
)

journey(
  'a device with no Japanese font gets only the parts of the arcade’s that its page needs',
  async ({ device }) => {
    const page = await device('phone', { locale: 'ja' })
    await page.addInitScript(
      () => (CanvasRenderingContext2D.prototype.measureText = () => ({ width: 60 }) as TextMetrics),
    )
    await page.goto('/join/NOSUCH', { waitUntil: 'networkidle' })
    const share = () =>
      page.evaluate(() => {
        const slices = [...document.fonts].filter(({ family }) => family.includes('Spare'))
        return slices.filter(({ status }) => status === 'loaded').length / slices.length
      })
    await expect.poll(share).toBeGreaterThan(0)
    expect(await share()).toBeLessThan(0.2)
  },
)

journey('one room shows three languages, and the rules’ words come in each', async ({ device, script }) => {
  const host = await script()
  const { code } = await host.createRoom({ game: 'quiz' })
  const room = await host.join(code)
  await room.send({
    type: 'SET_CONFIG',
    data: { source: { kind: 'topic', topic: 'time', level: 1 }, timer: 'off' },
  })
  const pages = new Map<string, Page>()
  for (const [locale, shown] of [
    ['de-AT', 'de ltr'],
    ['ar-EG', 'ar rtl'],
    ['ja', 'ja ltr'],
  ] as const) {
    const [page, language] = [await device('phone', { locale }), locale.slice(0, 2)]
    const fetched: string[] = []
    page.on(
      'request',
      (request) => request.url().includes('/languages/') && fetched.push(request.url().split('/').at(-1)!),
    )
    await page.goto('/join/NOSUCH')
    await expect
      .poll(() => page.getByRole('main').getByRole('alert').innerText())
      .not.toMatch(/\b(room|code)\b/)
    await page.goto(`/join/${code}`)
    expect(await languageOf(page)).toBe(shown)
    await page.getByLabel(say(language, 'Name'), { exact: true }).fill(`Kid ${pages.size}`)
    await button(page, say(language, 'Join')).click()
    await sees(page, say(language, 'Quiz'))
    expect([...new Set(fetched)]).toEqual([`${language}.join.js`, `${language}.js`])
    pages.set(language, page)
  }

  expect(await room.send({ type: 'START_GAME' })).toMatchObject({ ok: true })
  const { prompt } = (room.session.state as { question: { prompt: string } }).question
  const message = prompt.startsWith('Which') ? 'Which clock shows {time}?' : prompt
  for (const [language, page] of pages)
    await sees(
      page,
      say(language, message)
        .split('{time}')
        .toSorted((a, b) => b.length - a.length)[0]!
        .trim(),
    )
  expect(await room.send({ type: 'NO_SUCH_MOVE' })).toMatchObject({
    message: expect.stringMatching(/^This game/),
  })
})

journey(
  'a language comes from the browser, the switch or the teacher, and a pupil’s leaves with them',
  async ({ device, script }) => {
    const classes = new ClassApi(await script())
    const taught = await classes.view((await classes.create('3B', ['Olha', 'Sam'])).id)
    const [olha, sam] = taught.pupils.map(({ id, cardUrl }) => ({ id, card: new URL(cardUrl).pathname }))
    await classes.changePupil(taught.id, olha!.id, { language: 'uk' })
    await expect(classes.changePupil(taught.id, sam!.id, { language: 'xx' })).rejects.toThrow(
      'The languages are en, ',
    )

    const page = await device('tablet', { locale: 'sw' })
    const shows = (language: string) => page.locator(`html[lang=${language}] h1`).waitFor()
    const pick = async (from: string, name: string) => {
      await page.waitForLoadState('networkidle')
      await button(page, from === 'en' ? 'Language' : say(from, 'Language')).click()
      await button(page, name).click()
    }
    await page.goto('/')
    await shows('en')
    await pick('en', 'Français')
    await shows('fr')

    await page.goto(olha!.card)
    await sees(page, say('uk', 'Practise'))
    await pick('uk', 'Español')
    await shows('es')
    await page.goto(sam!.card)
    await sees(page, say('fr', 'Practise'))
  },
)
