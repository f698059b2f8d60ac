import { execFile } from 'node:child_process'
import { readFile } from 'node:fs/promises'
import { promisify } from 'node:util'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { testProvider } from '@/server/accounts/testing/test-provider'
import { chromePath } from './support/chromium'
import { button, journey, sees, withArcade } from './support/journey'
import { BIN } from './support/server'
import { addPlayer, choose } from './support/steps'

async function guestWith(page: Page, name: string) {
  await page.goto('/arcade/matching')
  await addPlayer(page, name)
  await page.goto('/account')
  return page
}

async function submit(page: Page, action: string, username: string, password: string) {
  await page.getByLabel('Username').fill(username)
  await page.getByLabel('Password', { exact: true }).fill(password)
  await button(page, action).click()
}

const playersOn = (page: Page) => () =>
  page.getByRole('list', { name: 'Your players' }).getByRole('listitem').allTextContents()

journey(
  'a family signs up, merges a second device, has its password reset, and takes its data away',
  async ({ server, device }) => {
    const tablet = await guestWith(await device('tablet'), 'Ana')
    await choose(tablet, 'Do you have an account here?', 'No, I am new')
    await submit(tablet, 'Make my account', 'okafor', 'seven red beads')
    await sees(tablet, 'Signed in as okafor')

    const phone = await guestWith(await device('phone'), 'Ben')
    await submit(phone, 'Sign in', 'Okafor', 'a wrong guess')
    await sees(phone, 'do not go together')
    await submit(phone, 'Sign in', 'Okafor', 'seven red beads')
    await expect.poll(playersOn(phone)).toEqual(['Ana', 'Ben'])

    const otherTab = await phone.context().newPage()
    await otherTab.goto('/games')
    await sees(otherTab, 'Whose records?')
    await button(phone, 'Sign out').click()
    await sees(phone, 'You are a guest')
    await sees(otherTab, 'Pick a game, add a player')

    const env = { ...process.env, DATA_DIR: server.folder }
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [BIN, 'account', 'reset-password', 'okafor'],
      { env },
    )
    const given = /is: (\S+)/.exec(stdout)![1]!
    await tablet.reload()
    await submit(tablet, 'Sign in', 'okafor', given)
    await tablet.getByLabel('Old password').fill(given)
    await tablet.getByLabel('New password').fill('nine blue beads')
    await button(tablet, 'Change it').click()
    await sees(tablet, 'Your password is changed')

    const [download] = await Promise.all([
      tablet.waitForEvent('download'),
      tablet.getByRole('link', { name: 'Download my data' }).click(),
    ])
    expect(JSON.parse(await readFile(await download.path(), 'utf8')).players).toMatchObject([
      { name: 'Ana' },
      { name: 'Ben' },
    ])
    await button(tablet, 'Delete my data').click()
    await tablet.getByLabel('Your password', { exact: true }).fill('nine blue beads')
    await button(tablet, 'Delete everything').click()
    await sees(tablet, 'Your data is deleted')
    expect(await playersOn(tablet)()).toEqual([])
  },
)

test.skipIf(!chromePath && !process.env.CI)(
  "a guest signs in through a school's provider and keeps their players",
  async () => {
    const { env } = await testProvider()
    await withArcade(async ({ device }) => {
      const page = await guestWith(await device('laptop'), 'Ana')
      await page.goto('/api/auth/callback/oidc?error=access_denied')
      await sees(page, 'That sign-in did not work')
      await button(page, 'Continue with Hill School').click()
      await sees(page, 'Signed in as Ms Lee')
      await expect.poll(playersOn(page)).toEqual(['Ana'])
    }, env)
  },
)
