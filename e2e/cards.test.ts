import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { button, journey, sees } from './support/journey'

async function downloadPdf(page: Page) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download PDF').click()])
  const pdf = readFileSync(await download.path(), 'latin1')
  return { name: download.suggestedFilename(), pages: pdf.match(/\/Type \/Page\b/g)?.length }
}

journey('a teacher prints 100 pages of flashcards from a phone, and then a deck', async ({ device }) => {
  const page = await device('phone', { locale: 'en-GB' })
  await page.goto('/')
  await page.getByRole('link', { name: 'Print' }).click()
  await page.getByRole('link', { name: 'Abacus flashcards' }).click()
  expect(await page.getByRole('radio', { name: 'A4' }).isChecked()).toBe(true)
  expect(
    await page.locator('html, nav').evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth)),
  ).toEqual([0, 0])

  const numbers = page.getByRole('textbox', { name: 'Numbers' })
  await numbers.fill('1-300')
  await numbers.fill('300-1')
  await sees(page, 'Numbers: "300-1" runs backwards.')
  expect(await button(page, 'Download PDF').isDisabled()).toBe(true)
  await page.reload()
  expect(await numbers.inputValue()).toBe('1-300')

  const preview = page.getByRole('region', { name: 'Preview' })
  await preview.getByText('Sheet 50, back').scrollIntoViewIfNeeded()
  await sees(preview, /^300$/)
  expect(await preview.locator('svg').count()).toBeLessThan(12)
  expect(await downloadPdf(page)).toEqual({ name: 'flashcards.pdf', pages: 100 })

  await page.goto('/decks/import')
  await page.getByLabel('Or paste').fill('gato - cat\n猫ก - kitten')
  await button(page, 'Save the deck').click()
  await page.getByText('All saved').waitFor()
  await page.getByLabel('Title').fill('Pets')
  await button(page, 'Print as cards').click()
  await sees(page, 'left out: ก.')
  await preview.scrollIntoViewIfNeeded()
  await sees(preview, 'gato')
  await sees(preview, '猫')
  expect(await downloadPdf(page)).toEqual({ name: 'Pets.pdf', pages: 2 })
})
