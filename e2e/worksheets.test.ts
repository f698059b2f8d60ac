import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { button, journey, sees } from './support/journey'

async function lastPageOf(page: Page) {
  const last = page.getByRole('region', { name: 'Preview' }).locator('figure').nth(99)
  await last.scrollIntoViewIfNeeded()
  await sees(last, '2000.')
  return last.locator('svg g').allTextContents()
}

journey('a teacher shares 100 pages, and another browser prints the same problems', async ({ device }) => {
  const page = await device('tablet', { locale: 'en-GB' })
  await page.goto('/create')
  await page.getByRole('link', { name: 'Worksheets' }).click()
  await page.getByRole('radio', { name: 'Mixed' }).check()
  await button(page, 'Level: Harder').click()
  await page.getByLabel("Pupil's name").fill('Ana')
  const pages = page.getByRole('textbox', { name: 'Pages' })
  await pages.fill('101')
  await pages.press('Enter')
  await sees(page, 'Pages: It takes a whole number from 1 to 100')
  await pages.fill('100')
  await pages.press('Enter')
  const problems = await lastPageOf(page)
  expect(problems).toHaveLength(20)
  expect(await page.locator('figure svg').count()).toBeLessThan(8)
  await page.reload()
  expect(await lastPageOf(page)).toEqual(problems)

  await button(page, 'Share').click()
  const link = new URL(await page.getByText('/worksheets/shared/').innerText()).pathname
  const other = await device('phone', { locale: 'en-US' })
  await other.goto(link)
  expect(await lastPageOf(other)).toEqual(problems)
  expect(await other.getByText('Name: Ana').count()).toBe(0)
  const [download] = await Promise.all([
    other.waitForEvent('download'),
    button(other, 'Download PDF').click(),
  ])
  const pdf = readFileSync(await download.path(), 'latin1')
  expect(pdf.match(/MediaBox \[0 0 841.89 595.28\]/g)).toHaveLength(100)

  await button(other, 'Edit a copy').click()
  await button(other, 'New problems').click()
  expect(await lastPageOf(other)).not.toEqual(problems)
  await other.goto(link.slice(0, -1))
  await sees(other, 'That worksheet was not found.')
})
