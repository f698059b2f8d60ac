import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { loadScene, type SceneName } from '@/arcade-games/know-your-world/map/scene'
import { REGIONS } from '@/arcade-games/know-your-world/regions'
import { button, expectToFit, journey, sees } from './support/journey'
import { choose, chooseGame, joinRoom, makeRoom } from './support/steps'

const asked = async (page: Page) => (await page.getByRole('heading', { name: /^Find / }).innerText()).slice(5)

/** Finds places on a page as a player who knows them would: nothing in the page says where they are. */
async function atlas(name: SceneName) {
  const { shapes } = await loadScene(name)
  return async (page: Page, place: string) => {
    const region = REGIONS[name === 'usa' ? 'usa' : 'world'].find((each) => each.name === place)!
    const { anchor } = shapes.find(({ id }) => id === region.id)!
    const spot = await page.waitForFunction(([x, y]) => {
      const toScreen = document.querySelector<SVGSVGElement>('[data-settled=true] > svg')?.getScreenCTM()
      return toScreen && { x: x * toScreen.a + toScreen.e, y: y * toScreen.d + toScreen.f }
    }, anchor)
    return (await spot.jsonValue())!
  }
}

/** Stamped as slow, since Chromium swallows the tap that follows a flick. */
async function slide(page: Page, ...frames: { x: number; y: number }[][]) {
  const screen = await page.context().newCDPSession(page)
  const now = Date.now() / 1000
  for (const [index, touchPoints] of frames.entries()) {
    const [type, timestamp] = [index ? 'touchMove' : 'touchStart', now - (frames.length - index) / 4] as const
    await screen.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp })
  }
  await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp: now })
}

journey('a child finds the Vatican on a phone', async ({ device }) => {
  const [phone, locate] = await Promise.all([device('phone'), atlas('europe')])
  await makeRoom(phone, 'family', ['Ana'])
  await chooseGame(phone, 'Know Your World')
  await choose(phone, 'Continent', 'Europe')
  await choose(phone, 'Difficulty', 'Expert')
  await sees(phone, 'Find 20 of 53 places')
  await choose(phone, 'Difficulty', 'Other')
  for (const size of ['Huge', 'Large', 'Medium', 'Small'])
    await phone.getByText(size, { exact: true }).click()
  await sees(phone, 'Find 7 of 7 places')
  await button(phone, 'Start').click()

  /** With a finger that is always 6 px off. A crowded spot zooms in, and gets a second tap. */
  async function tapOn(place: string, outcome: string) {
    for (let taps = 0; taps < 2; taps++) {
      const { x, y } = await locate(phone, place)
      await phone.touchscreen.tap(x + 4, y - 4)
      if (!(await button(phone, 'Select').isVisible())) break
    }
    await sees(phone, outcome)
  }

  const first = await asked(phone)
  const { x, y } = await locate(phone, 'Liechtenstein')
  await expectToFit(phone)
  expect(await phone.getByRole('application').innerHTML()).not.toMatch(/Vatican|"VA"/)
  const fingers = (gap: number) => [-gap, gap].map((offset) => ({ x: x + offset, y }))
  await slide(phone, fingers(20), fingers(40), fingers(60))
  await button(phone, 'Whole map').tap()
  await button(phone, 'Whole map').waitFor({ state: 'detached' })

  const wrong = first === 'Gibraltar' ? 'Andorra' : 'Gibraltar'
  const aimed = await locate(phone, wrong)
  await slide(phone, [{ x: aimed.x + 90, y: aimed.y }], [{ x: aimed.x + 70, y: aimed.y }], [aimed])
  await phone.locator('[data-magnifier]').waitFor()
  await button(phone, 'Select').tap()
  await sees(phone, `That is ${wrong}.`)

  const found = []
  while (found.length < 7) {
    found.push(await asked(phone))
    await tapOn(found.at(-1)!, `${found.length} of 7`)
    await phone.getByRole('heading', { name: `Find ${found.at(-1)}` }).waitFor({ state: 'detached' })
  }
  expect(found).toContain('Vatican City')
  await sees(phone, 'You found all 7!')
  // One miss in eight guesses: neither the pinch nor the drag was one.
  await sees(phone, '88%')
})

journey('two players study the states, then search by keyboard and mouse', async ({ device }) => {
  const [ana, ben, locate] = await Promise.all([device('laptop'), device('laptop'), atlas('usa')])
  const code = await makeRoom(ana, 'family', ['Ana'])
  await chooseGame(ana, 'Know Your World')
  await joinRoom(ben, code, 'Ben')
  await choose(ana, 'Map', 'US states')
  await choose(ana, 'Study the map first', '120 s')
  await button(ana, 'Start').click()
  await sees(ben, 'Texas')
  await button(ana, 'Start finding').click()

  const goal = await locate(ben, await asked(ben))
  await ben.keyboard.press('h')
  await sees(ana, 'Look in the')
  await ben.keyboard.press('ArrowUp')
  await ana.locator('[data-cursor=Ben]').waitFor()
  for (;;) {
    const box = (await ben.getByRole('application').locator('[data-crosshair]').boundingBox())!
    const [right, down] = [goal.x - box.x - box.width / 2, goal.y - box.y - box.height / 2]
    const gap = Math.max(Math.abs(right), Math.abs(down))
    if (gap <= 5) break
    const [across, along] = [right > 0 ? 'ArrowRight' : 'ArrowLeft', down > 0 ? 'ArrowDown' : 'ArrowUp']
    await ben.keyboard.press((gap > 13 ? '' : 'Shift+') + (Math.abs(right) > Math.abs(down) ? across : along))
  }
  await ben.keyboard.press('Enter')
  await sees(ana, '1 of 20')

  const second = await locate(ana, await asked(ana))
  await ana.mouse.click(second.x, second.y)
  await sees(ben, '2 of 20')

  const third = await asked(ana)
  await button(ana, 'Show me').click()
  await button(ben, 'Show me (1 of 2)').click()
  await sees(ana.getByRole('application'), third)
  await button(ana, 'End game').click()
  await button(ana, 'End it').click()
  await sees(ben, 'You found 2 of 20')
  await sees(ben.getByRole('listitem'), third)
})
