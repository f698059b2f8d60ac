import { setTimeout as sleep } from 'node:timers/promises'
import type { Locator, Page } from 'playwright-core'
import { expect } from 'vitest'
import { button, journey, sees } from './support/journey'
import { card, readCard } from './support/matching'
import { flakyNetwork } from './support/network'
import { addPlayer, choose, chooseGame, makeRoom } from './support/steps'

type Hand = 'mouse' | 'finger'

/**
 * Presses the middle of a control as a hand does, without looking at what is there by then. The presses carry
 * times 150 ms apart, so a slow machine changes nothing. `between` is awaited after the first.
 */
async function pressTwice(control: Locator, hand: Hand, between?: () => Promise<unknown>) {
  await control.and(control.page().locator(':enabled')).hover()
  const box = (await control.boundingBox())!
  const at = { x: box.x + box.width / 2, y: box.y + box.height / 2 }
  const input = await control.page().context().newCDPSession(control.page())
  const press = async (timestamp: number) => {
    if (hand === 'mouse')
      for (const type of ['mousePressed', 'mouseReleased'] as const)
        await input.send('Input.dispatchMouseEvent', {
          type,
          ...at,
          button: 'left',
          clickCount: 1,
          timestamp,
        })
    else {
      await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [at], timestamp })
      await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp })
    }
  }
  const start = Date.now() / 1000
  await press(start)
  await Promise.all([sleep(150), between?.()])
  await press(start + 0.15)
}

/** The paths that the page has posted to, but for those that only ask. */
function postsOf(page: Page) {
  const paths: string[] = []
  page.on('request', (request) => {
    const path = new URL(request.url()).pathname.replace(/\/[\w-]+(?=\/(pupils|join)$)/, '')
    if (request.method() === 'POST' && /^\/api\/(classes|decks|rooms|players)\b/.test(path)) paths.push(path)
  })
  return paths
}

for (const hand of ['mouse', 'finger'] as const) {
  journey(`what is pressed twice with a ${hand} is made once`, async ({ device }) => {
    const page = await device('tablet')
    const posts = postsOf(page)
    await page.goto('/classes')
    await page.getByRole('link', { name: 'New class' }).click()
    await page.getByLabel('Class name').fill('3B')
    await pressTwice(button(page, 'Make the class'), hand)
    await pressTwice(button(page, 'Add pupils').last(), hand, () => page.getByRole('dialog').waitFor())
    await page.getByRole('dialog').locator('textarea').fill('Ana')
    await pressTwice(button(page, 'Add 1 pupil'), hand)
    await button(page, 'Change Ana').waitFor()

    await page.goto('/decks')
    await page.getByRole('link', { name: 'Import questions' }).click()
    await page.getByLabel('Or paste').fill('gato, cat\nperro, dog')
    await pressTwice(button(page, 'Save the deck'), hand)
    await button(page, 'Play with 3B').waitFor()

    await Promise.all([page.waitForResponse('**/api/rooms'), page.goto('/')])
    await button(page, 'Make a family room').click()
    await pressTwice(button(page, 'Open the room'), hand)
    await page.waitForURL('**/room/*')
    expect(posts).toEqual([
      '/api/classes',
      '/api/classes/pupils',
      '/api/decks',
      '/api/rooms',
      '/api/rooms/join',
    ])

    const child = await device('phone')
    const childsPosts = postsOf(child)
    await child.goto(page.url().replace('/room/', '/join/'))
    await child.getByLabel('Name').fill('Ben')
    await pressTwice(button(child, 'Join'), hand)
    await child.locator('[data-phase]').waitFor()
    expect(childsPosts).toEqual(['/api/players', '/api/rooms/join'])
  })

  journey(`a ${hand} that presses Next twice shows no key, however slow the network`, async (tools) => {
    const teacher = await tools.device('tablet')
    const network = await flakyNetwork(teacher)
    const code = await makeRoom(teacher, 'class')
    await chooseGame(teacher, 'Quiz')
    const ana = await tools.script()
    const room = await ana.join(code, { players: [(await ana.addPlayer({ name: 'Ana' })).id] })
    await choose(teacher, 'Timer', 'Off')
    await button(teacher, 'Start').click()
    const [show, next] = [button(teacher, 'Show the answer'), button(teacher, 'Next')]
    // A pause arrives after any move that was sent before it.
    const settled = async () => {
      const { revision } = room.session
      await button(teacher, 'Pause').click()
      await expect.poll(() => room.session.paused && room.session.revision > revision).toBe(true)
      const { state } = room.session
      await button(teacher, 'Resume').first().click()
      return state
    }

    await pressTwice(show, hand, () => next.waitFor())
    expect(await settled()).toMatchObject({ at: 0, phase: 'reveal' })
    await pressTwice(next, hand, () => show.waitFor())
    expect(await settled()).toMatchObject({ at: 1, phase: 'question' })

    await show.click()
    await button(teacher, 'Finish').click()
    await button(teacher, 'Show the results').click()
    await button(teacher, 'Play again').waitFor()
    network.hold()
    await button(teacher, 'Play again').click()
    await button(teacher, 'Play again').click()
    network.release()
    expect(await settled()).toMatchObject({ at: 0, phase: 'question' })
    expect(network.received.filter((frame) => frame.includes('"ok":false'))).toEqual([])
  })
}

journey('Enter makes one player, whether it is pressed twice or held down', async ({ device }) => {
  const page = await device('laptop')
  const posts = postsOf(page)
  await page.goto('/arcade/matching')
  await button(page, 'Add a player').click()
  await page.getByLabel('Name').fill('Ana')
  await Promise.all([page.keyboard.press('Enter'), page.keyboard.press('Enter')])
  await page.getByLabel('Ana plays').waitFor()
  await page.keyboard.press('Escape')

  await button(page, 'Add a player').click()
  await page.getByLabel('Name').fill('Ben')
  await page.keyboard.down('Enter')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('Enter')
  await page.keyboard.up('Enter')
  expect([posts, await page.getByRole('dialog').count()]).toEqual([['/api/players', '/api/players'], 0])
})

journey(
  'quick presses that are meant all count, and an error leaves the keys in view',
  async ({ device }) => {
    const page = await device('phone')
    await page.goto('/arcade/matching')
    await addPlayer(page, 'Ana')
    await choose(page, 'Turn timer', 'Other')
    await pressTwice(button(page, 'Turn timer: more'), 'finger')
    await expect.poll(() => page.getByRole('textbox', { name: 'Turn timer' }).inputValue()).toBe('32')
    await button(page, 'Start').click()
    await card(page, 0).hover()
    const [first, second] = [(await card(page, 0).boundingBox())!, (await card(page, 1).boundingBox())!]
    await page.touchscreen.tap(first.x + first.width - 6, first.y + 30)
    await page.touchscreen.tap(second.x + 6, second.y + 30)
    await readCard(page, 1)

    await page.goto('/arcade/memory-quiz')
    await choose(page, 'Numbers', '100–499')
    await choose(page, 'Cards', '2')
    await choose(page, 'Time for each card', '0.5 s')
    await button(page, 'Start').click()
    await page.locator('[data-key="4"][aria-disabled=false]').waitFor()
    await pressTwice(button(page, '4'), 'finger')
    await sees(page.getByLabel('Your number'), '44')

    for (const key of ['Backspace', 'Backspace', '9', '9', '9']) await button(page, key).tap()
    const error = (await page.locator('[role=alert][popover]').boundingBox())!
    expect(error.y + error.height).toBeLessThan((await page.locator('[data-stage]').boundingBox())!.y + 30)
  },
)

journey('a dialog closes by a press beside it, and not by its scrollbar or a drag', async ({ device }) => {
  const page = await device('laptop', { viewport: { width: 900, height: 400 } })
  await page.goto('/arcade/matching')
  await button(page, 'Add a player').click()
  const dialog = page.getByRole('dialog')
  // The test browser hides scrollbars. A border is the dialog's own in the same way.
  await dialog.evaluate((element) => (element.style.borderRight = '15px solid'))
  await page.getByLabel('Name').fill('Ana')
  const { x, y, width } = (await dialog.boundingBox())!
  await page.mouse.click(x + width - 5, y + 150)
  await page.getByLabel('Name').hover()
  await page.mouse.down()
  await page.mouse.move(5, 100)
  await page.mouse.up()
  expect(await page.getByLabel('Name').inputValue()).toBe('Ana')
  await page.mouse.click(5, 100)
  await dialog.waitFor({ state: 'detached' })
})
