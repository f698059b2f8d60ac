import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { validators } from '@/arcade-games/validators'
import { button, journey } from './support/journey'
import { makeRoom } from './support/steps'

const manifests = Object.values(validators).map(({ manifest }) => manifest)

/** The longest stretch of a text that a minifier has no reason to escape. */
const plainPartOf = (text: string) => text.split(/[^\w ,.]/).toSorted((a, b) => b.length - a.length)[0]!

journey("a game's code is fetched only when that game is opened", async ({ device, server }) => {
  async function gamesFetchedBy(visit: (page: Page) => Promise<unknown>) {
    const page = await device('laptop')
    const paths = new Set<string>()
    page.on('request', (request) => paths.add(new URL(request.url()).pathname))
    await visit(page)
    await page.waitForLoadState('networkidle')
    await page.context().close()
    const scripts = [...paths].filter((path) => path.endsWith('.js'))
    expect(scripts).not.toEqual([])
    const code = await Promise.all(
      scripts.map(async (path) => (await fetch(new URL(path, server.url))).text()),
    )
    return manifests
      .filter(({ longDescription }) => code.some((script) => script.includes(plainPartOf(longDescription))))
      .map(({ name }) => name)
  }

  const roomCode = await makeRoom(await device('laptop'), 'family')
  expect(await gamesFetchedBy((page) => page.goto('/'))).toEqual([])
  expect(await gamesFetchedBy((page) => page.goto(`/join/${roomCode}`))).toEqual([])
  for (const { name } of manifests) {
    const open = (page: Page) => Promise.all([page.goto(`/arcade/${name}`), button(page, 'Start').waitFor()])
    expect(await gamesFetchedBy(open)).toEqual([name])
  }
})
