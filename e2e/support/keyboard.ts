import type { Locator, Page } from 'playwright-core'
import { expect } from 'vitest'
import { button } from './journey'
import { foldOver } from './steps'

const MOST_STOPS = 80

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key)
}

/** The focus is somewhere in the game, with a ring round it. */
export async function expectFocusInGame(page: Page) {
  await page.waitForFunction(() => {
    const focused = document.querySelector('main :focus-visible:not(:disabled)')
    const style = focused && getComputedStyle(focused)
    // An abacus draws its ring as a stroke.
    return style && (style.outlineStyle !== 'none' || style.stroke !== 'none')
  })
}

export async function tabTo(target: Locator, key = 'Tab') {
  for (let stop = 0; stop < MOST_STOPS; stop++) {
    if (await target.evaluate((element) => element === document.activeElement)) return
    await press(target.page(), key)
  }
  throw new Error(`${key} never reaches ${target}`)
}

export async function activate(within: Page | Locator, name: string | RegExp) {
  const target = button(within, name).first()
  await expect.poll(() => target.isEnabled()).toBe(true)
  await tabTo(target)
  await press(target.page(), 'Enter')
}

export async function chooseByKeys(page: Page, setting: string, option: string) {
  const opener = await foldOver(page, setting)
  if (opener) await tabTo(opener).then(() => press(page, 'Enter'))
  const group = page.getByRole('group', { name: setting, exact: true })
  await tabTo(group.getByRole('radio', { checked: true }))
  await tabTo(group.getByRole('radio', { name: option, exact: true }), 'ArrowLeft')
}

/** Walks by the arrow keys from the focus to a cell of the same grid, and presses Enter there. */
export async function pickByArrows(cell: Locator) {
  for (let step = 0; step < MOST_STOPS; step++) {
    const key = await cell.evaluate((goal) => {
      const [to, from] = [goal.getBoundingClientRect(), document.activeElement!.getBoundingClientRect()]
      const [right, down] = [to.x - from.x, to.y - from.y]
      if (Math.abs(down) > to.height / 2) return down > 0 ? 'ArrowDown' : 'ArrowUp'
      if (Math.abs(right) > to.width / 2) return right > 0 ? 'ArrowRight' : 'ArrowLeft'
      return 'Enter'
    })
    await press(cell.page(), key)
    if (key === 'Enter') return
  }
  throw new Error(`The arrow keys never reach ${cell}`)
}
