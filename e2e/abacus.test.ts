import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { button, journey } from './support/journey'

async function openPreview(page: Page) {
  // The page asks for its rooms once it is interactive.
  await Promise.all([page.waitForResponse('**/api/rooms'), page.goto('/')])
  await button(page, 'Look and sound').click()
  const abacus = page.getByRole('group', { name: 'Abacus to try' })
  await button(page, 'Clear').click()
  const ones = abacus.getByRole('spinbutton', { name: 'ones' })
  await ones.focus()
  const { x, y, width, height } = (await ones.boundingBox())!
  return {
    /** A point in the ones column, from 0 at its top to 1 at its bottom. */
    at: (depth: number) => ({ x: x + width / 2, y: y + height * depth }),
    shows: (digits: string) =>
      expect
        .poll(async () => (await abacus.locator('text').allTextContents()).reverse().join(''))
        .toBe(digits),
  }
}

journey('beads follow taps, drags, pinches and keys, and never carry', async ({ device }) => {
  const page = await device('tablet')
  const { at, shows } = await openPreview(page)
  const tap = (depth: number) => page.touchscreen.tap(at(depth).x, at(depth).y)
  async function drag(from: number, to: number) {
    await page.mouse.move(at(from).x, at(from).y)
    await page.mouse.down()
    await page.mouse.move(at(to).x, at(to).y, { steps: 5 })
    await page.mouse.up()
  }

  await tap(0.07)
  await shows('005')
  await tap(0.93)
  await shows('009')
  await drag(0.52, 0.7)
  await shows('006')
  await drag(0.78, 0.95)
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.press('9')
  await page.keyboard.press('ArrowUp')
  await shows('096')
  await page.keyboard.press('Delete')
  await shows('000')

  const screen = await page.context().newCDPSession(page)
  const fingers = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...depths: number[]) =>
    screen.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: depths.map((depth, id) => ({ ...at(depth), id })),
    })
  await fingers('touchStart', 0.07, 0.78)
  await fingers('touchMove', 0.2, 0.65)
  await fingers('touchEnd')
  await shows('008')
})

journey('hiding beads is remembered, and spares an abacus that can be touched', async ({ device }) => {
  const page = await device('tablet')
  await openPreview(page)
  await page.getByRole('switch', { name: 'Hide beads that do not count' }).check()
  await openPreview(page)
  expect(await page.getByRole('img', { name: 'The same abacus on a card' }).locator('path').count()).toBe(0)
  expect(await page.getByRole('group', { name: 'Abacus to try' }).locator('g:has(> path)').count()).toBe(15)
})
