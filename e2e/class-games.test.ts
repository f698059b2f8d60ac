import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { barriersOn } from './support/axe'
import { button, expectToFit, journey, sees } from './support/journey'
import { chooseGame, joinRoom, makeRoom } from './support/steps'

const asking = (page: Page) => page.locator('[data-question]')

/** The places of this screen's right and wrong tiles. Either is -1 if it has none. */
async function tilesOn(page: Page) {
  const [a, b] = (await asking(page).locator('h2').innerText()).split(' × ').map(Number)
  const values = (await asking(page).locator('[aria-label=Answers] button').allInnerTexts()).map(Number)
  return { right: values.indexOf(a! * b!), wrong: values.findIndex((value) => value !== a! * b!) }
}

/** A tap in a question's first moment is taken for the end of a double tap, so it may need another. */
async function answer(page: Page, kind: 'right' | 'wrong') {
  const place = (await tilesOn(page))[kind]
  const question = page.locator(`[data-question="${await asking(page).getAttribute('data-question')}"]`)
  while (await question.count())
    await question
      .locator('[aria-label=Answers] button')
      .nth(place)
      .click({ timeout: 1000, delay: 100 })
      .catch(() => {})
}

journey('a class plays Market Day through a crash, and then Huddle', async ({ device, server }) => {
  const [teacher, ana, ben] = [await device('laptop'), await device('phone'), await device('tablet')]
  const code = await makeRoom(teacher, 'class')
  const wall = await teacher.context().newPage()
  await Promise.all([
    joinRoom(ana, code, 'Ana'),
    joinRoom(ben, code, 'Ben'),
    wall.goto(`/room/${code}/screen`),
  ])
  async function begin(game: string, skips: string[]) {
    await chooseGame(teacher, game)
    await teacher.getByLabel('Questions from').selectOption('topic:times-tables')
    await button(teacher, 'Start').click()
    await wall.getByRole('list', { name: 'How to play' }).waitFor()
    for (const name of skips) await button(teacher, name).press('Enter')
  }
  async function end() {
    await button(teacher, 'End game').click()
    await button(teacher, 'End it').click()
  }

  await begin('Market Day', ['Skip'])
  await answer(ben, 'wrong')
  await ben.getByRole('button', { name: /, right$/ }).waitFor()
  await answer(ana, 'right')
  await sees(ana, '+10')
  await answer(ana, 'right')
  await server.kill()
  await server.start()
  await button(ana, 'Shop').click()
  await expectToFit(ana)
  expect(await barriersOn(ana, 'shop')).toEqual([])
  await button(ana, /^Better goods/).click()
  await answer(ana, 'right')
  await sees(ana, '+13')
  await sees(wall, '33')
  await button(ben, 'Next').click()
  await asking(ben).waitFor()
  await end()
  await sees(wall, 'Ana wins!')
  await sees(ben, 'You got 0 of 1 right')
  await teacher
    .getByRole('region', { name: 'Report' })
    .getByText(/1 said/)
    .waitFor()

  await button(teacher, 'Setup').click()
  await begin('Huddle', ['Skip', 'Go on'])
  const holders = (
    await Promise.all([ana, ben].map(async (page) => ((await tilesOn(page)).right < 0 ? [] : page)))
  ).flat()
  expect(holders).toHaveLength(1)
  await answer(holders[0]!, 'right')
  for (const page of [ana, ben]) await sees(page, '1 of 12')
})
