import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import type { validators } from '@/arcade-games/validators'
import { readBeads } from './support/beads'
import { button, journey, sees } from './support/journey'
import { activate, chooseByKeys, expectFocusInGame, pickByArrows, press, tabTo } from './support/keyboard'
import { playToTheEnd } from './support/matching'

async function start(page: Page, settings: Record<string, string> = {}) {
  for (const [setting, option] of Object.entries(settings)) await chooseByKeys(page, setting, option)
  await activate(page, 'Start')
  await page.locator('[data-stage]').waitFor()
  await expectFocusInGame(page)
}

async function relax(page: Page) {
  await tabTo(page.getByRole('switch', { name: 'Relaxed' }))
  await press(page, 'Space')
}

/** These games are long, so a saved one is taken up two moves before its end. */
async function resumeNearTheEnd(page: Page, game: string) {
  await page.goto('/replay', { waitUntil: 'networkidle' })
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), activate(page, 'Choose a file')])
  await chooser.setFiles(`fixtures/saved-games/${game}-1.abacade.json`)
  await tabTo(page.getByRole('slider', { name: 'Step', exact: true }))
  await press(page, 'End')
  expect(await page.getByRole('region', { name: 'Results' }).count()).toBe(1)
  await press(page, 'ArrowLeft', 'ArrowLeft')
  await activate(page, 'Play from here')
  await page.waitForURL(`**/arcade/${game}`)
}

async function move(page: Page, ...squares: string[]) {
  for (const name of squares) await pickByArrows(button(page, new RegExp(`^${name},`)))
}

async function answerRounds(page: Page) {
  const next = button(page, 'Next')
  const results = page.getByRole('region', { name: 'Results' })
  const question = page.locator('[data-autofocus]:focus, input:focus, [aria-label=Question]:focus')
  for (;;) {
    await results
      .or(next.and(page.locator(':focus')))
      .or(question)
      .first()
      .waitFor()
    if (await results.count()) return
    if (await next.count()) await press(page, 'Enter')
    else if (await page.getByLabel('Your answer').count()) await press(page, 'x', 'Enter')
    else if (await button(page, 'Done').count()) await press(page, '1').then(() => activate(page, 'Done'))
    else if (await page.locator('[data-autofocus]:focus').count()) await press(page, 'Tab', 'Enter')
    else await page.evaluate(() => new Promise(requestAnimationFrame))
  }
}

const classGame =
  (...skips: string[]) =>
  async (page: Page) => {
    await start(page)
    for (const name of skips) await activate(page, name)
    const first = page.locator('[data-question="0"]')
    await first.waitFor()
    await expectFocusInGame(page)
    // A press in the first moment counts as the end of a double tap.
    while (await first.count()) await page.keyboard.press('1', { delay: 200 })
    for (const name of ['Time and ending', 'End game', 'End it']) await activate(page, name)
  }

const PLAYS: Record<keyof typeof validators, (page: Page) => Promise<void>> = {
  async matching(page) {
    await start(page)
    await playToTheEnd({ Ana: page, Ben: page }, 6, pickByArrows)
  },
  async 'card-sorting'(page) {
    await start(page, { Cards: '5' })
    for (let card = 0; card < 5; card++) await press(page, 'Enter', 'Enter')
    await activate(page, 'Check')
  },
  async 'memory-quiz'(page) {
    await chooseByKeys(page, 'Cards', '2')
    await relax(page)
    await start(page)
    let digits = ''
    for (const card of [1, 2]) {
      digits += readBeads(
        (await page.getByRole('img', { name: `Card ${card},` }).getAttribute('aria-label'))!,
      )
      await press(page, 'Enter')
    }
    await sees(page, 'Type a number')
    await expectFocusInGame(page)
    await press(page, ...digits)
  },
  async 'number-guesser'(page) {
    await relax(page)
    await start(page, { 'Points to win': '1' })
    await press(page, '4', '2', 'Enter')
    await sees(page, 'Ben, take a guess')
    await press(page, '4', '2', 'Enter')
    await activate(page, 'Next round')
    await sees(page, 'Ben, hide a number')
    await press(page, '7', 'Enter')
    await sees(page, 'Ana, take a guess')
    await press(page, '8', 'Enter')
    await page
      .getByRole('list', { name: 'Guesses' })
      .getByText('8', { exact: true })
      .or(page.getByRole('region', { name: 'Results' }))
      .first()
      .waitFor()
    await press(page, '7', 'Enter')
  },
  async 'complement-race'(page) {
    await start(page, { Show: 'Numbers', 'Computer racers': 'None', 'Finish line': '10 steps' })
    for (let step = 0; step < 10; step++) {
      const question = page.locator('[data-question]', { hasText: '?' })
      const id = await question.getAttribute('data-question')
      const [given = 0, target = 0] = (await question.textContent())!.match(/\d+/g)!.map(Number)
      await press(page, String(target - given))
      await page.locator(`[data-question="${id}"]`).waitFor({ state: 'detached' })
    }
  },
  async 'abacus-lesson'(page) {
    await start(page)
    await press(page, '7')
    await activate(page, 'Show a sum')
    await press(page, ...'3+4', 'Enter')
    await activate(page, 'Next')
    await activate(page, 'End lesson')
    await activate(page, 'End it')
  },
  async quiz(page) {
    await start(page)
    await answerRounds(page)
  },
  async vocabulary(page) {
    await start(page, { 'Words in a game': '3' })
    await answerRounds(page)
  },
  async 'know-your-world'(page) {
    await start(page)
    await page.locator('[role=application]:focus').waitFor()
    await press(page, 'ArrowUp', 'h')
    await sees(page, 'Look in')
    await activate(page, 'End game')
    await activate(page, 'End it')
  },
  async rithmomachia(page) {
    await resumeNearTheEnd(page, 'rithmomachia')
    await tabTo(page.getByRole('group', { name: 'Board' }).locator('[tabindex="0"]'))
    await move(page, 'E4', 'D3')
    await press(page, 'Enter')
    await expectFocusInGame(page)
    await move(page, 'I6', 'I5')
  },
  async automatafl(page) {
    await resumeNearTheEnd(page, 'automatafl')
    await activate(page, 'Go on')
    await activate(page, 'I am Blue')
    await move(page, 'k11', 'k7')
    await activate(page, 'Lock in')
  },
  'tug-of-war': classGame('Skip'),
  huddle: classGame('Skip', 'Go on'),
  'market-day': classGame('Skip'),
  'lantern-keep': classGame('Skip'),
}

journey(
  'every game is finished and played again by keyboard alone, which keeps its place',
  async (arcade) => {
    const me = await arcade.script()
    for (const name of ['Ana', 'Ben']) await me.addPlayer({ name })
    const [name, value] = me.cookie.split('=') as [string, string]
    const faults: string[] = []
    async function finish([game, play]: [string, (page: Page) => Promise<void>]) {
      const page = await arcade.device('phone', { hasTouch: false })
      await page.context().addCookies([{ name, value, url: arcade.server.origin }])
      await page.goto(`/arcade/${game}`)
      await button(page, 'Change Ana').waitFor()
      await play(page)
      await page.getByRole('region', { name: 'Results' }).waitFor()
      await expectFocusInGame(page)
      await activate(page, 'Play again')
      await page.locator('[data-stage]').waitFor()
      await expectFocusInGame(page)
      await page.context().close()
    }
    // Three at a time, since much of a game is waiting.
    const waiting = Object.entries(PLAYS).values()
    await Promise.all(
      [1, 2, 3].map(async () => {
        for (const each of waiting)
          await finish(each).catch((error) => faults.push(`${each[0]}: ${error.stack}`))
      }),
    )
    expect(faults).toEqual([])
  },
)
