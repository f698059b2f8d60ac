import type { Locator, Page } from 'playwright-core'
import { expect } from 'vitest'
import { button, expectToFit, journey, sees } from './support/journey'
import { chooseGame, joinRoom, makeRoom } from './support/steps'

const square = (page: Page | Locator, name: string) => button(page, new RegExp(`^${name},`))

async function tap(page: Page | Locator, ...names: string[]) {
  for (const name of names) await square(page, name).tap()
}

journey("Rithmomachia's tutorial leads from a first move to a harmony, on a phone", async ({ device }) => {
  const phone = await device('phone')
  await phone.goto('/arcade/rithmomachia')
  await button(phone, 'Learn by playing').first().tap()
  const lesson = phone.getByRole('dialog')
  async function finish(sum: RegExp, next = 'Next') {
    await button(lesson, sum).tap()
    await sees(lesson, 'Well done!')
    await button(lesson, next).tap()
  }

  await tap(lesson, 'B1', 'C2')
  await sees(lesson, 'Try again.')
  await tap(lesson, 'B1', 'E4')
  await button(lesson, 'Next').tap()
  await tap(lesson, 'B2', 'B4')
  await sees(lesson, '25 cannot take 9')
  await tap(lesson, 'E2')
  await finish(/^25 = 25/)
  await tap(lesson, 'C2', 'F2')
  await finish(/^6 × 5 = 30/)
  await tap(lesson, 'B3', 'E3')
  await button(lesson, 'A1, white circle 8, helper').waitFor()
  await finish(/^20 \+ 8 = 28/)
  await tap(lesson, 'F1', 'F3')
  await finish(/^16 − 9 = 7/)
  await tap(lesson, 'F1', 'D3')
  await finish(/^2, 4, 6/, 'Ready to play')
  await lesson.waitFor({ state: 'detached' })
})

journey('a Rithmomachia room captures by tap, by drag and by keyboard', async ({ device }) => {
  const [phone, laptop] = [await device('phone'), await device('laptop')]
  const code = await makeRoom(phone, 'family', ['Ana'])
  await chooseGame(phone, 'Rithmomachia')
  await joinRoom(laptop, code, 'Ben')
  await button(phone, 'Start').click()

  expect((await square(phone, 'N1').boundingBox())!.width).toBeGreaterThan(32)
  await tap(phone, 'N1', 'C1')
  await sees(phone, '81 cannot take 16')
  await tap(phone, 'N2', 'C2')
  await expectToFit(phone)
  await phone.setViewportSize({ width: 740, height: 340 })
  await expect.poll(async () => (await square(phone, 'A1').boundingBox())!.x).toBeLessThan(100)
  const back = (await button(phone, 'Back').boundingBox())!
  expect(back.y + back.height).toBeLessThan(340)
  await phone.setViewportSize({ width: 360, height: 640 })
  await button(phone, /^72 = 6 × 12/).tap()
  await sees(laptop, 'White took 12: 72 = 6 × 12')
  await expectToFit(laptop)

  await square(laptop, 'C1').dragTo(square(laptop, 'C2'))
  await button(laptop, /^16 \+ 56 = 72/).click()
  await sees(phone, 'Black took 72: 16 + 56 = 72')
  await tap(phone, 'M3')
  // A finger that just misses the square, on the empty one beside it, still moves there.
  await phone.touchscreen.tap(
    ...(await square(phone, 'L2')
      .boundingBox()
      .then((box) => [box!.x - 3, box!.y + 16] as const)),
  )

  // Black's board is turned about, so the right arrow goes from D7 to C7, and the left towards N7.
  await sees(laptop, 'Black to move')
  await square(laptop, 'D7').focus()
  for (const key of ['ArrowRight', 'Enter', ...Array(11).fill('ArrowLeft'), 'Enter', 'Enter'])
    await laptop.keyboard.press(key)
  await sees(phone, 'Black took 6: 90 = 15 × 6')
  expect(await laptop.locator(':focus').getAttribute('aria-label')).toMatch(/^N7, black triangle 90/)
  await sees(laptop.getByRole('region', { name: 'Moves' }), 'C7×N7')
})
