import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { AccountApi } from '@/lib/arcade/client/account-api'
import { button, journey, sees } from './support/journey'
import { playToTheEnd } from './support/matching'
import { addPlayer, choose, fromMenu } from './support/steps'

const seated = (page: Page) => page.getByRole('list', { name: 'Players' }).locator('bdi').allInnerTexts()

journey('a first visit on a phone sees a game, few settings, and a Start that works', async ({ device }) => {
  const page = await device('phone')
  await page.goto('/')
  const cover = (await page
    .getByRole('link', { name: /Matching Pairs/ })
    .locator('img')
    .boundingBox())!
  expect(cover.y + cover.height).toBeLessThan(640)

  await page.goto('/arcade/complement-race')
  await page.getByRole('radio', { name: 'Usual', checked: true }).waitFor()
  expect(await page.getByRole('radio').count()).toBe(7)
  await choose(page, 'How hard?', 'First steps')
  await sees(page, 'Take as long as you like')

  await page.goto('/arcade/memory-quiz')
  await sees(page, 'To race, add a bot')
  expect(await page.getByRole('radio', { name: 'Race' }).isDisabled()).toBe(true)
  await button(page, 'Add a bot').click()
  await button(page, 'Easy').click()
  await choose(page, 'Play', 'Race')
  await page.getByRole('radio', { name: 'Race', checked: true }).waitFor()

  await page.goto('/arcade/matching')
  for (const option of ['None', 'Other']) await choose(page, 'Turn timer', option)
  await button(page, 'Turn timer: more').click()
  await sees(page.locator('summary'), 'Turn timer: 11 s')
  await button(page, 'Start').click()
  await expect.poll(() => seated(page)).toEqual(['Guest'])
})

journey('Play again seats the same people while the list of players is slow', async ({ device }) => {
  const page = await device('tablet')
  await page.goto('/arcade/matching')
  await addPlayer(page, 'Ana')
  await button(page, 'Add a bot').click()
  await button(page, 'Easy').click()
  await button(page, 'Start').click()
  await fromMenu(page, 'Give up')
  await button(page.getByRole('dialog').last(), 'Give up').click()
  await button(page, 'Play again').waitFor()
  await page.route('**/api/players', () => {})
  await page.reload()
  await button(page, 'Play again').click()
  await expect.poll(async () => (await seated(page)).length).toBe(2)
  expect(await seated(page)).toContain('Ana')
})

journey('a game that ends after the password was changed elsewhere counts on signing in', async (tools) => {
  const [page, parent] = [await tools.device('phone'), await tools.script()]
  const signIn = async (password: string) => {
    await page.getByLabel('Username').fill('okafor')
    await page.getByLabel('Password', { exact: true }).fill(password)
    await button(page, 'Sign in').click()
    await sees(page, 'Signed in as okafor')
  }
  const account = new AccountApi(parent)
  const ana = await parent.addPlayer({ name: 'Ana' })
  await account.signUp('okafor', 'seven red beads')
  await page.goto('/account')
  await signIn('seven red beads')
  await page.goto('/arcade/matching')
  await page.getByLabel('Ana plays').waitFor()
  await button(page, 'Start').click()
  await account.changePassword('seven red beads', 'nine blue beads')
  await playToTheEnd({ Ana: page })
  await sees(page, '1 game is not counted yet')

  await page.reload()
  await button(page, 'See why').click()
  await page.getByRole('link', { name: 'Sign in' }).click()
  await signIn('nine blue beads')
  await page.getByText('not counted yet').waitFor({ state: 'detached' })
  expect((await parent.records(ana.id)).played).toBe(1)
})
