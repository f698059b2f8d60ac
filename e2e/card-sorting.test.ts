import type { Locator, Page } from 'playwright-core'
import { expect } from 'vitest'
import { readBeads } from './support/beads'
import { button, expectToFit, journey, sees } from './support/journey'
import { choose, chooseGame, fromMenu, joinRoom, makeRoom } from './support/steps'

const spot = (page: Page, name: string) => page.getByRole('button', { name: new RegExp(`^${name},`) })

async function pointIn(target: Locator, across = 0.5) {
  const { x, y, width, height } = (await target.boundingBox())!
  return { x: x + across * width, y: y + height / 2 }
}

async function dragByMouse(page: Page, from: string, to: string, across?: number) {
  await spot(page, from).hover()
  await page.mouse.down()
  const { x, y } = await pointIn(spot(page, to), across)
  await page.mouse.move(x, y, { steps: 3 })
}

async function dragByFinger(page: Page, from: string, to: string) {
  const screen = await page.context().newCDPSession(page)
  const [start, end] = [await pointIn(spot(page, from)), await pointIn(spot(page, to))]
  await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [start] })
  await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [end] })
  await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
}

journey(
  'two children sort one row by drag, tap and keyboard while a third device watches',
  async ({ device }) => {
    const pages = [await device('laptop'), await device('phone'), await device('tablet')] as const
    const [ana, ben, watcher] = pages
    const code = await makeRoom(ana, 'family', ['Ana'])
    await chooseGame(ana, 'Card Sorting')
    await Promise.all([joinRoom(ben, code, 'Ben'), joinRoom(watcher, code)])
    await choose(ana, 'Cards', '5')
    await choose(ana, 'Who sorts', 'All together')
    await ben.getByRole('radio', { name: 'All together', checked: true }).waitFor()
    await button(ana, 'Start').click()
    await sees(watcher, 'Watching Ana and Ben')
    expect(await spot(watcher, 'Tray 1').isDisabled()).toBe(true)

    const dealt = await Promise.all(
      [1, 2, 3, 4, 5].map(async (place) => {
        const beads = (await spot(ben, `Tray ${place}`).getAttribute('aria-label'))!.split(', ')[1]!
        return { home: `Tray ${place}`, beads, value: readBeads(beads) }
      }),
    )
    const sorted = dealt.toSorted((a, b) => a.value - b.value)
    const home = (rank: number) => sorted[rank - 1]!.home
    /** Every device comes to show these cards, by rank, with 0 for a gap. */
    const rowIs = (...ranks: number[]) =>
      Promise.all(
        pages.flatMap((page) =>
          ranks.map((rank, index) =>
            page.locator(`[aria-label="Slot ${index + 1}, ${sorted[rank - 1]?.beads ?? 'empty'}"]`).waitFor(),
          ),
        ),
      )

    await dragByMouse(ana, home(3), 'Slot 2')
    await watcher.locator('[data-held=Ana]').waitFor()
    await ana.mouse.up()
    await watcher.locator('[data-held]').waitFor({ state: 'detached' })
    await spot(ben, home(1)).tap()
    await spot(ben, 'Slot 1').tap()
    await rowIs(1, 3, 0, 0, 0)

    await dragByMouse(ana, home(2), 'Slot 2', 0.08)
    await ana.mouse.up()
    await dragByFinger(ben, home(5), 'Slot 4')
    await rowIs(1, 2, 3, 5, 0)

    await spot(ana, 'Slot 1').press('Delete')
    await rowIs(0, 2, 3, 5, 0)
    await spot(ana, home(1)).press('Enter')
    await ana.keyboard.press('Space')
    await rowIs(1, 2, 3, 5, 0)
    for (const key of ['Enter', 'ArrowLeft', 'Shift+Enter']) await ana.keyboard.press(key)
    await rowIs(1, 2, 3, 4, 5)
    for (const page of pages) await expectToFit(page)

    await fromMenu(ana, 'Pause')
    await button(watcher, 'Slot 1, face down').waitFor()
    expect(await watcher.locator('[data-stage] svg[aria-label^=Abacus]').count()).toBe(0)
    await button(ben, 'Resume').click()

    await button(ben, 'Check').click()
    await sees(ben, 'Waiting for Ana')
    await button(ana, 'Check').click()
    for (const page of pages) await page.getByRole('heading', { name: 'Perfect order!' }).waitFor()
    await sees(watcher, '5 of 5 in order')
    await watcher.getByRole('img', { name: `Slot 5: ${sorted[4]!.value}, right` }).waitFor()
  },
)
