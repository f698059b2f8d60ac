import { readdirSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import type { Client } from 'abacade/client'
import { ClassApi } from '@/lib/classes/class-api'
import { DeckApi } from '@/lib/decks/deck-api'
import { validators } from '@/arcade-games/validators'
import { barriersOn } from './support/axe'
import { button, expectToFit, journey, sees, type Journey } from './support/journey'
import { FAKE_VOICE } from './support/voice'

const SAVED = 'fixtures/saved-games'

async function deviceOf(
  { device, server }: Journey,
  user: Client,
  ...options: Parameters<Journey['device']>
) {
  const page = await device(...options)
  const [name, value] = user.cookie.split('=') as [string, string]
  await page.context().addCookies([{ name, value, url: server.origin }])
  return page
}

const loaded = async (page: Page) => {
  await page.locator('h1, h2').first().waitFor({ state: 'attached' })
  await page.getByText(/^(Loading|Getting|Finding).*…$/).waitFor({ state: 'detached' })
}

journey(
  'axe finds a fault that is planted, and nothing serious on any page, in either theme',
  async (arcade) => {
    const me = await arcade.script()
    const { id } = await me.addPlayer({ name: 'Ana' })
    const { code } = await me.createRoom({ kind: 'class' })
    await me.join(code, { players: [id] })
    const [classes, decks] = [new ClassApi(me), new DeckApi(me)]
    const taught = await classes.view((await classes.create('3B', ['Ben', 'Cy'])).id)
    const items = [
      {
        kind: 'choice' as const,
        prompt: '2 + 2',
        answers: ['4'],
        wrong: ['5'],
        seconds: null,
        picture: null,
      },
    ]
    const deck = await decks.create({ title: 'Sums', items, pictures: {} })
    const shared = new URL((await decks.setShared(deck.id, true))!).pathname
    const page = await deviceOf(arcade, me, 'tablet')

    const found = []
    for (const path of [
      ...['/', '/arcade', '/games', '/account', '/practice', '/replay', '/nowhere', '/pupil'],
      ...[`/join/${code}`, `/room/${code}`, `/room/${code}/screen`],
      ...[
        '/classes',
        '/classes/new',
        '/classes/children',
        `/classes/${taught.id}`,
        `/classes/${taught.id}/cards`,
        `/classes/${taught.id}/worksheets`,
        '/create/worksheets',
      ],
      ...[`/class/${taught.code}`, '/decks', '/decks/import', `/decks/${deck.id}`, shared],
    ]) {
      await page.goto(path)
      await loaded(page)
      found.push(...(await barriersOn(page, path)))
    }
    expect(found).toEqual([])
    await page.evaluate(() => document.body.append(document.createElement('button')))
    expect(await barriersOn(page, 'planted')).toEqual([expect.stringContaining('button-name')])
  },
)

journey('axe finds nothing serious in any game, which also fits a phone with larger text', async (arcade) => {
  const me = await arcade.script()
  for (const name of ['Ana', 'Ben']) await me.addPlayer({ name, needs: ['larger-text'] })
  const page = await deviceOf(arcade, me, 'phone')
  const found: string[] = []
  const check = async (label: string) => found.push(...(await barriersOn(page, label)))

  for (const name of Object.keys(validators)) {
    await page.goto(`/arcade/${name}`)
    await page.locator('[data-text=larger] [data-phase]').waitFor()
    await check(`${name} setup`)
    await button(page, 'Start').click()
    await page.locator('[data-stage]').waitFor()
    await check(`${name} start`)
    await expectToFit(page).catch((error) =>
      found.push(`${name} does not fit: ${JSON.stringify(error.actual)}`),
    )
  }
  // A saved game reaches the later phases without being played.
  for (const file of readdirSync(SAVED).filter((name) => name.endsWith('.abacade.json'))) {
    await page.goto('/replay', { waitUntil: 'networkidle' })
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(page, 'Choose a file').click(),
    ])
    await chooser.setFiles(`${SAVED}/${file}`)
    await page.getByLabel('Seen by').selectOption({ index: 2 })
    const slider = page.getByRole('slider', { name: 'Step', exact: true })
    const last = Number(await slider.getAttribute('max'))
    for (const step of [last >> 1, last - 1, last]) {
      await slider.fill(String(step))
      if (step === last) await page.getByRole('region', { name: 'Results' }).waitFor()
      await check(`${file} step ${step}`)
    }
  }
  expect(found).toEqual([])
})

journey("a child's settings follow them into a game, and leave with them", async (arcade) => {
  const me = await arcade.script()
  for (const name of ['Ana', 'Ben']) await me.addPlayer({ name })
  const page = await deviceOf(arcade, me, 'tablet', { reducedMotion: 'no-preference' })
  await page.addInitScript(FAKE_VOICE)
  await page.goto('/arcade/matching')
  const textSize = () =>
    button(page, 'Start').evaluate((start) => parseFloat(getComputedStyle(start).fontSize))
  const usual = await textSize()
  await button(page, 'Change Ana').click()
  for (const need of ['Read aloud', 'Larger text', 'Less motion', 'No sounds', 'Extra time'])
    await page.getByLabel(need).check()
  await button(page, 'Save').click()
  await expect.poll(textSize).toBe(usual * 1.2)
  expect(await button(page, 'Start').evaluate((start) => getComputedStyle(start).transitionDuration)).toBe(
    '0s',
  )
  await button(page, 'Turn sounds on').waitFor()

  await button(page, 'Start').click()
  await expect.poll(() => page.evaluate('window.spoken')).toContain('Ana')
  expect(await page.evaluate(() => localStorage.getItem('abacade.hot-seat.matching'))).toContain(
    '"isSlow":true',
  )
  await button(page, 'Home').click()
  await sees(page, 'Learning games')
  await page.locator('html[data-text=usual][data-motion=full]').waitFor()
})
