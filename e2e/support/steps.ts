import type { Page } from 'playwright-core'
import { button } from './journey'

export async function addPlayer(page: Page, name: string) {
  await button(page, 'Add a player').last().click()
  const dialog = page.getByRole('dialog', { name: 'New player' })
  await dialog.getByLabel('Name').fill(name)
  await button(dialog, 'Add').click()
  await dialog.waitFor({ state: 'detached' })
}

/** Makes a room from the home page, as a parent or a teacher would, and returns its code. */
export async function makeRoom(page: Page, kind: 'family' | 'class', names: string[] = []) {
  // The page asks for its rooms once it is interactive.
  await Promise.all([page.waitForResponse('**/api/rooms'), page.goto('/')])
  await button(page, `Make a ${kind} room`).click()
  for (const name of names) await addPlayer(page, name)
  await button(page, 'Open the room').click()
  await page.waitForURL('**/room/*')
  await page.locator('[data-phase]').waitFor()
  return page.url().split('/').at(-1)!
}

export async function chooseGame(page: Page, displayName: string) {
  await button(page, 'Change game').click()
  await page.getByRole('dialog', { name: 'Pick a game' }).getByRole('button', { name: displayName }).click()
  await page.getByRole('dialog', { name: 'Pick a game' }).waitFor({ state: 'detached' })
  await page.getByRole('heading', { name: displayName, level: 1 }).waitFor()
}

/** Follows the room's link on a new device. Without a name, the device only watches. */
export async function joinRoom(page: Page, code: string, name?: string) {
  await page.goto(`/join/${code}`)
  if (name) await page.getByLabel('Name').fill(name)
  await button(page, name ? 'Join' : 'Just watch').click()
  await page.locator('[data-phase]').waitFor()
}

/** The "More settings" that hides a setting, once the setting is on the page. Null if nothing hides it. */
export async function foldOver(page: Page, setting: string) {
  const group = page.getByRole('group', { name: setting, exact: true, includeHidden: true })
  await group.first().waitFor({ state: 'attached' })
  const opener = page.locator('details:not([open])', { has: group }).locator('summary')
  return (await opener.count()) > 0 ? opener : null
}

export async function choose(page: Page, setting: string, option: string) {
  await (await foldOver(page, setting))?.click()
  await page
    .getByRole('group', { name: setting, exact: true })
    .getByRole('radio', { name: option, exact: true })
    .click()
}

export async function fromMenu(page: Page, item: string) {
  await button(page, 'Menu').click()
  await button(page.getByRole('dialog', { name: 'Menu' }), item).click()
}
