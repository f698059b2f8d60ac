import { expect } from 'vitest'
import { validators } from '@/arcade-games/validators'
import type { Player } from '@/lib/players/looks'
import { button, journey, sees } from './support/journey'
import { playToTheEnd } from './support/matching'
import { addPlayer } from './support/steps'

journey(
  'on localhost, a game that was opened once plays with the arcade off, and counts later, for a player who was added then too',
  async ({ device, server }) => {
    const page = await device('tablet', { baseURL: server.url })
    const open = () => page.getByRole('link', { name: /Matching Pairs/ }).click()
    await page.goto('/')
    await open()
    await addPlayer(page, 'Ana')
    await sees(page, 'This game now opens without a network')
    const manifest = await page.request.get(
      (await page.locator('link[rel=manifest]').first().getAttribute('href'))!,
    )
    expect(await manifest.json()).toMatchObject({ display: 'standalone', start_url: '/' })
    await expect
      .poll(() =>
        page.evaluate(async () => (await caches.match('/api/players', { ignoreVary: true }))?.text()),
      )
      .toContain('Ana')

    await server.kill()
    // Or the browser's own cache could stand in for what the worker has failed to keep.
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache')
    await page.goto('/')
    await open()
    await addPlayer(page, 'Ben')
    await page.reload()
    await page.getByLabel('Ben plays').waitFor()
    await button(page, 'Start').click()
    await playToTheEnd({ Ana: page, Ben: page })
    await button(page, 'Play again').waitFor()
    const broken = () =>
      page.evaluate(() => [...document.images].filter((image) => !image.naturalWidth).map(({ src }) => src))
    await expect.poll(broken).toEqual([])

    await server.start()
    await page.reload()
    const read = async (path: string) => (await page.request.get(`/api/players${path}`)).json()
    const recordOf = async ({ id, name }: Player) => `${name} ${(await read(`/${id}/records`)).played}`
    await expect
      .poll(async () => Promise.all((await read('')).players.map(recordOf)))
      .toEqual(['Ana 1', 'Ben 1'])
  },
)

journey(
  'every game that was opened once starts with the arcade off, for those who are ticked',
  async ({ device, server }) => {
    const page = await device('phone', { baseURL: server.url })
    const games = Object.keys(validators)
    for (const game of games) {
      await page.goto(`/arcade/${game}`)
      if (game === games[0]) for (const name of ['Ana', 'Ben', 'Cy']) await addPlayer(page, name)
      await sees(page, 'This game now opens without a network')
    }
    await server.kill()
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache')
    const missing: string[] = []
    page.on('requestfailed', (request) => {
      const isCutShort = request.failure()?.errorText.includes('ABORTED')
      if (!isCutShort && !request.url().includes('/api/')) missing.push(request.url())
    })
    for (const game of games) {
      await page.goto(`/arcade/${game}`)
      await page.locator('label', { has: page.getByLabel('Ana plays') }).click()
      await page.locator('li[data-faded]').waitFor()
      await button(page, 'Start').click()
      await page.locator('[data-stage]').waitFor()
      expect(await page.locator('[data-stage]').innerText()).not.toMatch(/\bAna\b/)
      if (game === 'know-your-world') await page.getByRole('application').waitFor()
    }
    expect(missing).toEqual([])
  },
)

journey('a bot that searches does so in a worker, with the arcade off too', async ({ device, server }) => {
  const page = await device('laptop', { baseURL: server.url })
  await page.goto('/arcade/rithmomachia')
  await sees(page, 'This game now opens without a network')
  await server.kill()
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache')
  // The page says so whenever it has to think for a worker that failed.
  const faults: string[] = []
  page.on('console', (message) => /worker|chunk/i.test(message.text()) && faults.push(message.text()))
  await page.reload()
  await addPlayer(page, 'Ana')
  await page.locator('label', { has: page.getByLabel('Ana plays') }).click()
  for (const name of ['Add a bot', 'Easy', 'Add a bot', 'Easy', 'Start']) await button(page, name).click()
  await page.waitForFunction(() => localStorage.getItem('abacade.hot-seat.rithmomachia')?.includes('byBot'))
  expect([faults, page.workers().length]).toEqual([[], 1])
})

journey('a page cannot ask another origin for anything', async ({ device, server, allowOtherOrigin }) => {
  const page = await device()
  await page.goto('/')
  allowOtherOrigin(server.url)
  // The same server under another name, so that only the policy can be what stops these.
  const blocked = await page.evaluate(async (other) => {
    const directives: string[] = []
    const all = new Promise((resolve) =>
      addEventListener(
        'securitypolicyviolation',
        (event) =>
          event.blockedURI.includes(new URL(other).host) &&
          directives.push(event.effectiveDirective) === 3 &&
          resolve(null),
      ),
    )
    void fetch(`${other}/api/health`).catch(() => {})
    new Image().src = `${other}/icon.svg`
    document.head.append(
      Object.assign(document.createElement('script'), { src: `${other}/service-worker.js` }),
    )
    await all
    return directives.sort()
  }, server.url)
  expect(blocked).toEqual(['connect-src', 'img-src', 'script-src-elem'])
})
