import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { button, expectToFit, journey, sees } from './support/journey'
import { choose, chooseGame, joinRoom, makeRoom } from './support/steps'

async function enter(page: Page, prompt: string, number: number) {
  await sees(page, prompt)
  for (const key of [...String(number), 'OK']) await button(page, key).click()
}

journey(
  'Number Guesser keeps its secret on a shared tablet, from a phone and from a spectator',
  async ({ device }) => {
    const [tablet, phone, watcher] = [
      await device('tablet'),
      await device('phone'),
      await device('projector'),
    ]
    const everybody = [tablet, phone, watcher]
    const code = await makeRoom(tablet, 'family', ['Ana', 'Ben'])
    await chooseGame(tablet, 'Number Guesser')
    await Promise.all([joinRoom(phone, code, 'Cy'), joinRoom(watcher, code)])
    await choose(tablet, 'Points to win', '2')
    await tablet.getByRole('switch', { name: 'Relaxed' }).click()
    await button(tablet, 'Start').click()

    await sees(tablet, 'Everyone else, look away')
    await tablet.keyboard.type('42')
    await sees(tablet.getByLabel('Your number'), '••')
    await tablet.keyboard.press('Enter')
    await enter(tablet, 'Ben, take a guess', 70)
    for (const page of everybody) {
      await sees(page, '70 is cool')
      await sees(page, 'Go lower')
      expect(await page.locator('[data-stage]').innerText()).not.toContain('42')
      await expectToFit(page)
    }
    await enter(phone, 'Cy, take a guess', 70)
    await sees(phone, '70 has been tried')
    await enter(phone, 'Cy, take a guess', 42)
    await sees(watcher, 'A point for Cy!')

    await button(tablet, 'Next round').click()
    await enter(tablet, 'Ben, hide a number', 7)
    await enter(phone, 'Cy, take a guess', 7)
    for (const page of everybody) {
      await page.getByRole('heading', { name: 'Cy wins!' }).waitFor()
      await sees(page, 'The last secret was 7')
    }
  },
)
