import { gzipSync } from 'node:zlib'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { button, journey, sees } from './support/journey'
import { joinRoom, makeRoom } from './support/steps'

journey(
  'the join page loads under 200 kB of gzipped JavaScript, and a room with Matching under 230',
  async ({ device, script }) => {
    async function kilobytesOf(page: Page, path: string, ready: string) {
      const scripts: Promise<Buffer>[] = []
      page.on(
        'response',
        (response) => new URL(response.url()).pathname.endsWith('.js') && scripts.push(response.body()),
      )
      await page.goto(path)
      await page.locator(ready).waitFor()
      await page.waitForLoadState('networkidle')
      return (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000
    }
    const { code } = await (await script()).createRoom({ game: 'matching' })
    const first = await device('phone')
    const join = await kilobytesOf(first, `/join/${code}`, 'form')
    const translated = await kilobytesOf(await device('phone', { locale: 'uk' }), `/join/${code}`, 'form')
    await joinRoom(first, code, 'Ana')
    const again = await device('phone', { storageState: await first.context().storageState() })
    const room = await kilobytesOf(again, `/room/${code}`, '[data-phase]')

    console.info(
      `Gzipped JavaScript: join ${join.toFixed(1)} kB, in Ukrainian ${translated.toFixed(1)} kB, room ${room.toFixed(1)} kB`,
    )
    expect(join).toBeGreaterThan(100)
    expect(translated).toBeGreaterThan(join)
    expect(translated).toBeLessThan(200)
    expect(room).toBeLessThan(230)
  },
)

journey('a dialog whose code cannot be fetched says so, and opens when it can', async ({ device }) => {
  const page = await device('phone')
  await makeRoom(page, 'family')
  await page.getByRole('region', { name: 'Invite' }).waitFor()
  await page.route('**/*.js', (route) => route.abort())
  await button(page, 'Change game').tap()
  await sees(page, 'That has not arrived yet')
  await page.unroute('**/*.js')
  await button(page.getByRole('dialog', { name: 'Pick a game' }), /^Card Sorting/).waitFor()
  expect(await page.getByText('That has not arrived yet').count()).toBe(0)
})
