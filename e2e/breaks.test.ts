import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { button, expectToFit, journey, sees } from './support/journey'
import { card, playToTheEnd, readCard } from './support/matching'
import { answer, leaveSeconds, startPractice, sumOn, traces } from './support/practice'

async function secondsOn(page: Page) {
  const [minutes, seconds] = (await page.getByRole('timer', { name: 'Break time left' }).innerText()).split(
    ':',
  )
  return Number(minutes) * 60 + Number(seconds)
}

/** As the parent, whose browser this is too. */
const grantBreak = (page: Page) =>
  page.evaluate(async () => {
    const { players } = await (await fetch('/api/players')).json()
    await fetch(`/api/practice/${players[0].id}/controls`, { method: 'POST', body: '{"type":"GRANT_BREAK"}' })
  })

journey('breaks end by timeout, by finishing the game and by skipping', async ({ device, server }) => {
  const page = await device('phone')
  await startPractice(page, 'Ana')
  for (let number = 1; number <= 6; number++) {
    await sees(page, `${number} of 6`)
    await answer(page)
  }

  // The earned break outlives a reload, a device set back an hour and a crash, and then runs out.
  await button(page, 'Matching Pairs').click()
  await card(page, 0).click()
  const turned = await readCard(page, 0)
  await expectToFit(page)
  leaveSeconds(server, 100)
  await page.context().addInitScript('{ const now = Date.now; Date.now = () => now() - 3_600_000 }')
  await page.reload()
  expect(await readCard(page, 0)).toBe(turned)
  expect(await secondsOn(page)).toSatisfy((seconds: number) => seconds > 30 && seconds <= 100)
  await server.kill()
  await server.start()
  await card(page, 1).click()
  await readCard(page, 1)
  expect(traces(server)).toEqual({ reasons: [], rooms: 1 })
  leaveSeconds(server, 30)
  await sees(page, 'Nearly time!')
  leaveSeconds(server, 0)
  await sees(page, 'Part 2 of 3')
  await expect.poll(() => traces(server)).toEqual({ reasons: ['timeout'], rooms: 0 })

  // A granted break comes in the middle of a sum, and leads back to it.
  await button(page, 'Ready').click()
  const sum = await sumOn(page)
  await grantBreak(page)
  await button(page, 'Matching Pairs').click()
  await playToTheEnd({ Ana: page })
  await page.getByRole('region', { name: 'Results' }).waitFor()
  expect(await sumOn(page)).toEqual(sum)
  await expect.poll(() => traces(server)).toEqual({ reasons: ['timeout', 'gameFinished'], rooms: 0 })

  await grantBreak(page)
  await button(page, 'Card Sorting').click()
  await button(page, 'How to play').waitFor()
  await button(page, 'Back to practice').click()
  await button(page, 'End my break').click()
  expect(await sumOn(page)).toEqual(sum)
  await expect
    .poll(() => traces(server))
    .toEqual({ reasons: ['timeout', 'gameFinished', 'skipped'], rooms: 0 })
})
