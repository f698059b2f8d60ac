import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { button, expectToFit, journey, sees } from './support/journey'
import { addPlayer, chooseGame, joinRoom, makeRoom } from './support/steps'

const spot = (page: Page, name: string) => page.locator(`[data-spot="${name}"]`)

async function play(page: Page, from: string, to: string) {
  await spot(page, from).click()
  await spot(page, to).click()
  await button(page, 'Lock in').click()
}

async function press(page: Page, keys: string) {
  for (const key of keys.split(' ')) await page.keyboard.press(key)
}

journey(
  'in Automatafl two devices clash, choose again, and are told why the robot moved',
  async ({ device }) => {
    const [ana, ben] = [await device('laptop'), await device('phone')]
    const code = await makeRoom(ana, 'family', ['Ana'])
    await chooseGame(ana, 'Automatafl')
    await joinRoom(ben, code, 'Ben')
    await button(ana, 'Start').click()

    await play(ana, 'b6', 'd6')
    await sees(ana, 'b6–d6 is in')
    await sees(ben.getByRole('list', { name: 'Players' }), 'ready')
    expect(await ben.locator('[data-stage]').innerText()).not.toContain('d6')
    await play(ben, 'd10', 'd6')
    for (const page of [ana, ben]) {
      await sees(page, 'A clash!')
      await button(page, 'd6, empty, crossed out').waitFor()
      await expectToFit(page)
    }

    await spot(ben, 'd6').click()
    await sees(ben, 'd6 is crossed out until this round ends.')
    await play(ben, 'f10', 'f8')
    await play(ana, 'b6', 'c6')
    // Ben's board is turned round, and so are his words.
    await sees(ana, 'The robot steps down to f5.')
    await sees(ben, 'The robot steps up to f5.')
    await sees(ben, 'It runs from the spike below. That is the nearest spike it sees.')
    await button(ben, 'f5, robot').waitFor()
    await button(ben, 'd6, empty').waitFor()
    await expectToFit(ben)
  },
)

journey(
  'in hot-seat the screen is covered between players, and the keyboard is enough',
  async ({ device }) => {
    const phone = await device('phone')
    await phone.goto('/arcade/automatafl')
    for (const name of ['Ana', 'Ben']) await addPlayer(phone, name)
    await button(phone, 'Start').click()
    await button(phone, 'Go on').press('Enter')

    await sees(phone, 'Pass the screen to Ana')
    await press(phone, 'Enter ArrowUp ArrowUp ArrowUp ArrowUp Enter ArrowDown ArrowDown Enter')
    await sees(phone, 'Play f10–f8?')
    await press(phone, 'Tab Enter')
    await sees(phone, 'Pass the screen to Ben')
    expect(await phone.locator('[data-spot]').count()).toBe(0)

    await press(phone, 'Enter')
    await sees(phone, 'Ben, pick any piece.')
    expect(await phone.locator(':focus').getAttribute('aria-label')).toBe('f6, robot')
    expect(await phone.locator('[data-stage]').innerText()).not.toContain('f8')
    const arrows = phone.getByRole('group', { name: 'Board' }).locator('g[transform*=rotate]')
    expect(await arrows.count()).toBe(0)
    await spot(phone, 'd2').dragTo(spot(phone, 'd6'))
    await expect.poll(() => arrows.count()).toBe(1)
    await button(phone, 'Lock in').click()

    await button(phone, 'Show us').click()
    await sees(phone, 'The robot steps to the left to e6.')
    await sees(phone, 'A heart and a spike in line come first.')
    await expectToFit(phone)
  },
)

journey('a hot-seat bot thinks in a worker', async ({ device }) => {
  const tablet = await device('tablet')
  await tablet.addInitScript(() => {
    // Records what comes back on the channels that the page opens to its workers.
    const answers: unknown[] = []
    Object.assign(window, { answers })
    window.MessageChannel = class extends MessageChannel {
      constructor() {
        super()
        this.port1.addEventListener('message', ({ data }) => data?.answer && answers.push(data.answer))
      }
    }
  })
  await tablet.goto('/arcade/automatafl')
  await addPlayer(tablet, 'Ana')
  await button(tablet, 'Add a bot').click()
  await button(tablet, 'Hard').click()
  await button(tablet, 'Start').click()

  await sees(tablet.getByRole('list', { name: 'Players' }), 'ready')
  const [answer] = await tablet.evaluate<{ data: { from: string; to: string } }[]>('answers')
  expect(tablet.workers()).toHaveLength(1)
  // The same move as the bot's cannot clash with it.
  const { from, to } = answer!.data
  await play(tablet, from, to)
  await sees(tablet, /The robot (steps|stays)/)
  await button(tablet, 'List the moves').click()
  expect(await tablet.getByRole('dialog').getByText(`${from}–${to}`).count()).toBe(2)
})
