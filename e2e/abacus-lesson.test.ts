import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { readBeads } from './support/beads'
import { button, expectToFit, journey, sees } from './support/journey'
import { chooseGame, joinRoom, makeRoom } from './support/steps'

const setRod = (page: Page, name: string, digit: number) =>
  page.getByRole('spinbutton', { name, exact: true }).press(String(digit))

async function expectBeads(page: Page, value: number) {
  const abacus = page.getByRole('img', { name: /^Class abacus/ })
  await expect.poll(async () => readBeads((await abacus.getAttribute('aria-label')) ?? '')).toBe(value)
}

async function typeSum(teacher: Page, text: string) {
  await teacher.getByLabel('A number or a sum').fill(text)
  await teacher.keyboard.press('Enter')
}

journey('a teacher shows a sum, hands over the abacus and sets a task', async ({ device }) => {
  const [teacher, ana, ben] = [await device('laptop'), await device('phone'), await device('tablet')]
  const code = await makeRoom(teacher, 'class')
  await chooseGame(teacher, 'Abacus Lesson')
  const [wall] = await Promise.all([
    teacher.context().waitForEvent('page'),
    teacher.getByRole('link', { name: 'Projector view' }).click(),
  ])
  await button(teacher, 'Start').click()
  await setRod(teacher, 'tens', 7)
  await joinRoom(ana, code, 'Ana')
  await joinRoom(ben, code, 'Ben')
  for (const page of [ana, ben, wall]) await expectBeads(page, 70)

  await button(teacher, 'Show a sum').click()
  await typeSum(teacher, '3 - 4')
  await sees(teacher, 'goes below 0')
  await typeSum(teacher, '3 + 4')
  await button(teacher, 'Next').click()
  await sees(wall, 'Friends of 5: +4 is +5 −1')
  await wall.locator('[data-highlight=down]').waitFor()

  // The ring is on the same bead of three abacuses that are laid out differently.
  const bead = (page: Page) => page.locator('[data-highlight=down]').first().boundingBox()
  const middle = (box: Awaited<ReturnType<typeof bead>>) =>
    [box!.x + box!.width / 2, box!.y + box!.height / 2] as const
  await button(teacher, 'Point').click()
  await teacher.mouse.click(...middle(await bead(teacher)))
  for (const page of [ana, wall]) {
    const ring = middle(await page.getByRole('img', { name: 'The host is pointing here' }).boundingBox())
    const aimed = middle(await bead(page))
    expect(Math.hypot(ring[0] - aimed[0], ring[1] - aimed[1])).toBeLessThan(8)
  }
  await button(teacher, 'Point').click()
  expect(await teacher.getByRole('toolbar').getByRole('button').allInnerTexts()).toEqual([
    'Pause',
    'Undo',
    'Point',
  ])

  await button(teacher, 'Pick a pupil').click()
  await button(teacher, 'Ana').click()
  await setRod(ana, 'ones', 8)
  await expectBeads(ben, 8)
  await expectToFit(ana)
  await button(teacher, 'Take it back').click()
  await button(teacher, 'Back').click()
  await expectBeads(ana, 3)

  await button(teacher, 'Now you try').click()
  await sees(ana, 'Ana, move your beads.')
  await sees(ana, '3 + 4 = ?')

  await button(teacher, 'Next task').click()
  await typeSum(teacher, '8 + 7')
  for (const page of [ana, ben]) await sees(page, '8 + 7')
  await setRod(ana, 'tens', 1)
  await setRod(ana, 'ones', 5)
  await setRod(ben, 'ones', 8)
  await sees(ana, 'has it right!')
  await button(teacher, 'Ana: 15, right').waitFor()
  await button(teacher, 'Ben: 8').waitFor()
  await sees(wall, '1 of 2 right')
  expect(await wall.locator('[data-stage]').innerText()).not.toMatch(/Ana|Ben|15/)
  await button(teacher, 'Show the answer').click()
  await sees(ben, '= 15')

  await button(teacher, 'End lesson').click()
  await button(teacher, 'End it').click()
  await sees(ana.getByRole('region', { name: 'Results' }), /1\s*solved/)
  await wall.getByRole('region', { name: 'Results' }).waitFor()
  expect(await wall.getByRole('region', { name: 'Results' }).innerText()).not.toMatch(/Ana|Ben/)
})
