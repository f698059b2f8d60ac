import type { Locator, Page } from 'playwright-core'
import { button, withArcade } from '../e2e/support/journey'
import { startPractice } from '../e2e/support/practice'
import { addPlayer, choose, makeRoom } from '../e2e/support/steps'

const SLOWDOWN = 4
const TAPS = 12

/** From the finger's lifting to the frame after the one in which the page has answered. */
async function timeTap(page: Page, target: Locator, position?: { x: number; y: number }): Promise<number> {
  await page.evaluate(`void (window.timed = new Promise((resolve) => addEventListener('pointerup', ({ timeStamp }) =>
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp))), { once: true, capture: true })))`)
  await target.tap({ position })
  return page.evaluate<number>('window.timed')
}

const onStage = (page: Page, selector: string): Locator => page.locator(`[data-stage] ${selector}`)

async function hotSeat(page: Page, game: string, names = ['Ana']): Promise<void> {
  await page.goto(`/arcade/${game}`)
  for (const name of names) await addPlayer(page, name)
  await button(page, 'Start').click()
  await page.locator('[data-stage]').waitFor()
}

const SCENES: Record<
  string,
  { open(page: Page): Promise<unknown>; tap(page: Page, count: number): Promise<number> }
> = {
  'A bare page': {
    open: (page) => page.setContent('<button style="font-size: 20vw" onclick="this.innerText++">0</button>'),
    tap: (page) => timeTap(page, page.getByRole('button')),
  },
  'Matching in a room': {
    async open(page) {
      await makeRoom(page, 'family', ['Ana'])
      await button(page, 'Start').click()
    },
    async tap(page, count) {
      await page.waitForTimeout(count % 2 ? 300 : 2000)
      return timeTap(page, onStage(page, 'button[aria-label*="face down"]').nth(count % 2))
    },
  },
  Vocabulary: {
    open: (page) => hotSeat(page, 'vocabulary'),
    tap: (page, count) =>
      timeTap(page, count % 2 ? button(page, 'Next') : onStage(page, '[aria-disabled=false]').first()),
  },
  'Know Your World': {
    open: (page) => hotSeat(page, 'know-your-world'),
    tap: (page, count) => timeTap(page, page.locator('[data-stage]'), { x: 300 + 20 * count, y: 560 }),
  },
  Rithmomachia: {
    open: (page) => hotSeat(page, 'rithmomachia', ['Ana', 'Ben']),
    tap: (page, count) => timeTap(page, onStage(page, '[aria-label*="hite circle" i]').nth(count % 4)),
  },
  'Complement Race': {
    async open(page) {
      await page.goto('/arcade/complement-race')
      await addPlayer(page, 'Ana')
      await choose(page, 'Show', 'Numbers')
      await button(page, 'Start').click()
      await onStage(page, '[data-question]').waitFor()
    },
    async tap(page) {
      const question = onStage(page, '[data-question]').filter({ hasText: '?' })
      const [given = 0, target = 1] = (await question.textContent())?.match(/\d+/g)?.map(Number) ?? []
      return timeTap(page, button(page, String(target - given)))
    },
  },
  Practice: {
    open: (page) => startPractice(page, 'Ana'),
    tap: (page, count) => timeTap(page, count % 2 ? button(page, 'Backspace') : button(page, '7')),
  },
}

/** Milliseconds from a tap to its response on a tablet-sized screen, with the CPU slowed as a school Chromebook's is. */
export async function taps(): Promise<object> {
  const figures: Record<string, object> = {}
  await withArcade(async ({ device }) => {
    for (const [name, { open, tap }] of Object.entries(SCENES)) {
      const page = await device('tablet', { reducedMotion: 'no-preference' })
      await open(page)
      await (
        await page.context().newCDPSession(page)
      ).send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN })
      const times = []
      for (let count = 0; count < TAPS; count++) times.push(Math.round(await tap(page, count)))
      times.sort((a, b) => a - b)
      figures[name] = { median: times[TAPS / 2], slowest: times.at(-1) }
      await page.context().close()
    }
  })
  return figures
}
