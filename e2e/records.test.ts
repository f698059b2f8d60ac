import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import type { State } from '@/arcade-games/matching/types'
import { replay } from '@/lib/arcade/saved-games/replay'
import { validators } from '@/arcade-games/validators'
import { button, journey, sees } from './support/journey'
import { addPlayer } from './support/steps'

const card = (page: Page, index: number, saying = '') =>
  button(page, new RegExp(`^Card ${index + 1}, ${saying}`))

/** The deal is in the browser's own log, so the test need not hunt for pairs. */
async function findEveryPair(page: Page) {
  const { entries, base } = await page.evaluate(() => JSON.parse(localStorage['abacade.hot-seat.matching']))
  const replayed = replay(validators.matching, entries, base)
  if (!replayed.ok) throw new Error(replayed.message)
  const { deck } = replayed.session.play!.state as State
  for (const index of [...deck.keys()].sort((a, b) => deck[a]!.value - deck[b]!.value)) {
    await card(page, index).click()
  }
  await page.locator('[data-phase=results]').waitFor()
}

journey(
  'a hot-seat game that ends while the server is down is in the records once it is back',
  async ({ server, device }) => {
    const page = await device('phone')
    await page.goto('/games')
    await sees(page, 'No records yet')
    await page.goto('/arcade/matching')
    await addPlayer(page, 'Ana')
    await button(page, /^Start/).click()
    await card(page, 0, 'face down').waitFor()
    await server.kill()
    await findEveryPair(page)
    await server.start()
    await page.reload()
    await page.locator('[data-phase=results]').waitFor()

    await page.goto('/games')
    const matching = page.getByRole('region', { name: /Matching/ })
    await sees(matching, 'Best time')
    expect(await matching.getByRole('definition').allTextContents()).toEqual([
      '1',
      '1',
      '0',
      expect.stringMatching(/^\d+:\d\d$/),
      '6 pairs',
      '100%',
    ])
    expect(
      await matching
        .getByRole('list', { name: /^Accuracy/ })
        .getByRole('listitem')
        .allTextContents(),
    ).toEqual(['100%'])
    expect(await page.getByRole('list', { name: 'Recent games' }).getByRole('listitem').count()).toBe(1)
    await sees(page, /Favourite: .*Matching/)
  },
)
