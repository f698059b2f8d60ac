import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { button, expectToFit, journey, sees } from './support/journey'
import { choose, chooseGame, joinRoom, makeRoom } from './support/steps'

/** Reads the open sum as a child would, and gives the digit that `pick` makes of its answer. */
async function answer(page: Page, by: 'tap' | 'key', pick = (right: number) => right) {
  const question = page.locator('[data-question]', { hasText: '?' })
  const id = await question.getAttribute('data-question')
  const [given = 0, target = 0] = (await question.textContent())!.match(/\d+/g)!.map(Number)
  const digit = String(pick(target - given))
  await (by === 'tap' ? button(page, digit).tap() : page.keyboard.press(digit))
  await page.locator(`[data-question="${id}"]`).waitFor({ state: 'detached' })
  return `${given} + ${target - given} = ${target}`
}

journey('a beginner wins a race against another device, while a spectator watches', async ({ device }) => {
  const [ana, ben, gran] = [await device('phone'), await device('laptop'), await device('phone')]
  const code = await makeRoom(ana, 'family', ['Ana'])
  await chooseGame(ana, 'Complement Race')
  await joinRoom(ben, code, 'Ben')
  await joinRoom(gran, code)
  await choose(ana, 'Show', 'Numbers')
  await choose(ana, 'Finish line', '10 steps')
  await ana.getByText(/^No hurry/).click()
  await choose(ana, 'Ana', 'Beginner')
  await sees(ben, 'Take as long as you like')
  await button(ana, 'Start').click()

  const missed = await answer(ben, 'key', (right) => (right % 9) + 1)
  for (let count = 0; count < 10; count++) await answer(ben, 'key')
  await sees(ben, 'You made it!')
  await sees(gran.getByRole('listitem').filter({ hasText: 'Ben' }), /^\s*10\s*$/)
  expect(await gran.getByRole('region', { name: 'Question' }).count()).toBe(0)
  await expectToFit(ana)

  for (let count = 0; count < 4; count++) await answer(ana, 'tap')
  for (const page of [ana, ben, gran]) await page.getByRole('heading', { name: 'Ana wins!' }).waitFor()
  await sees(ben.getByRole('region', { name: 'Sums to practise' }), missed)
  for (const page of [ana, gran]) expect(await page.getByText(missed).count()).toBe(0)
})
