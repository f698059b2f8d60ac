import assert from 'node:assert'
import type { Locator, Page } from 'playwright-core'
import type { GameName } from '@/arcade-games/validators'
import { readBeads } from '../e2e/support/beads'
import { button } from '../e2e/support/journey'
import { startPractice } from '../e2e/support/practice'
import { addPlayer, choose, makeRoom } from '../e2e/support/steps'

export interface Point {
  x: number
  y: number
}

/** A screen, and a dozen taps on it as a player would make them. */
export interface Scene {
  open(page: Page): Promise<unknown>
  /** Where the next tap goes. It may first wait, or take steps that are not timed. */
  aim(page: Page, count: number): Locator | Point | Promise<Locator | Point>
  /** Selects what each tap changes, and what nothing else does. */
  shows: string
}

/** Halfway across, and this share of the way down. */
export async function pointIn(target: Locator, down = 0.5): Promise<Point> {
  await target.waitFor()
  const box = await target.boundingBox()
  assert(box, 'There is nothing to tap.')
  return { x: box.x + box.width / 2, y: box.y + box.height * down }
}

function inTurn<Item>(items: Item[], count: number): Item {
  const item = items[count % items.length]
  assert(item)
  return item
}

const onStage = (page: Page, selector: string): Locator => page.locator(`[data-stage] ${selector}`)
const spot = (page: Page, name: string): Locator => onStage(page, `[data-spot="${name}"]`)
const key = (page: Page, name: string | number): Locator => page.locator(`[data-key="${name}"]`)

async function start(page: Page): Promise<void> {
  await button(page, 'Start').click()
  await page.locator('[data-stage]').waitFor()
}

const hotSeat =
  (game: GameName, { names = ['Ana'], settings = {} as Record<string, string> } = {}) =>
  async (page: Page): Promise<void> => {
    await page.goto(`/arcade/${game}`)
    for (const name of names) await addPlayer(page, name)
    for (const [setting, option] of Object.entries(settings)) await choose(page, setting, option)
    await start(page)
  }

/** Until the face is there, which in a room takes the server's answer. */
const matching: Omit<Scene, 'open'> = {
  async aim(page, count) {
    // A pair that does not match stays up for a while.
    if (count > 0 && count % 2 === 0) await page.waitForTimeout(2000)
    return onStage(page, 'button[aria-label*="face down"][aria-disabled=false]').first()
  },
  shows: '[data-stage] [data-try]:not([aria-label*="face down"])',
}

/** An answer, and then Next. */
const rounds: Omit<Scene, 'open'> = {
  async aim(page) {
    const [next, done, typing] = [button(page, 'Next'), button(page, 'Done'), page.getByLabel('Your answer')]
    if (await next.isVisible()) return next
    if (await typing.isVisible()) return typing.fill('7').then(() => button(page, 'Send'))
    if ((await done.isVisible()) && (await done.isEnabled())) return done
    return onStage(page, '[aria-disabled=false]').first()
  },
  shows: '[data-stage] :is([aria-label=Question] h2, [role=status], [aria-pressed=true])',
}

/** Until the next question is there, which takes the marking. A tap at a counter is not timed. */
const classGame = (game: GameName, skips = ['Skip']): Scene => ({
  async open(page) {
    await page.goto(`/arcade/${game}`)
    await addPlayer(page, 'Ana')
    await page.getByLabel('Questions from').selectOption('topic:times-tables')
    await start(page)
    for (const name of skips) {
      await page.waitForTimeout(500)
      await button(page, name).click()
    }
  },
  async aim(page) {
    for (;;) {
      for (const other of [button(page, 'Questions'), button(page, 'Next')])
        if (await other.isVisible()) await other.click()
      const [prompt = ''] = await onStage(page, '[data-question] h2').allTextContents()
      // A question takes no tap in its first moment.
      await page.waitForTimeout(400)
      if (!(await onStage(page, '[data-question] h2').allTextContents()).includes(prompt)) continue
      const [a, b] = prompt.split(' × ').map(Number)
      const tiles = onStage(page, '[data-question] [aria-label=Answers] button')
      // In Huddle the answer may be a bot's, which then gives it.
      const right = tiles.filter({ hasText: new RegExp(`^${Number(a) * Number(b)}$`) })
      if (await right.count()) return right
      if (prompt && !b) return tiles.first()
    }
  },
  shows: '[data-stage] [data-question] h2',
})

function memoryQuiz(): Scene {
  let digits = ''
  return {
    async open(page) {
      await page.goto('/arcade/memory-quiz')
      await addPlayer(page, 'Ana')
      await choose(page, 'Cards', '8')
      await page.getByRole('switch', { name: 'Relaxed' }).click()
      await start(page)
      digits = ''
      for (let card = 1; card <= 8; card++) {
        const abacus = page.getByRole('img', { name: `Card ${card},` })
        digits += readBeads((await abacus.getAttribute('aria-label')) ?? '')
        await button(page, 'Got it!').click()
      }
    },
    aim: (page, count) => key(page, digits.charAt(count)),
    shows: '[data-spot=entry]',
  }
}

/** The middles of Russia, Brazil, Australia and the United States, where a tap is a guess and not a zoom. */
const WIDE_LANDS = [
  { x: 570, y: 478 },
  { x: 275, y: 655 },
  { x: 657, y: 688 },
  { x: 175, y: 525 },
]

export const BARE: Scene = {
  open: (page) => page.setContent('<button style="font-size: 20vw" onclick="this.innerText++">0</button>'),
  aim: (page) => page.getByRole('button'),
  shows: 'button',
}

const GAMES: Record<GameName, Scene> = {
  matching: { open: hotSeat('matching'), ...matching },
  'memory-quiz': memoryQuiz(),
  'complement-race': {
    open: hotSeat('complement-race', { settings: { Show: 'Numbers' } }),
    async aim(page) {
      const question = onStage(page, '[data-question]').filter({ hasText: '?' })
      const [given = 0, target = 1] = (await question.textContent())?.match(/\d+/g)?.map(Number) ?? []
      return key(page, target - given)
    },
    shows: '[data-question]',
  },
  'card-sorting': {
    open: hotSeat('card-sorting'),
    aim: (page, count) =>
      onStage(page, `button[aria-label^="${count % 2 ? 'Slot' : 'Tray'} ${1 + (count >> 1)},"]`),
    shows: '[data-stage] button[aria-pressed=true]',
  },
  'number-guesser': {
    async open(page) {
      await hotSeat('number-guesser', { names: ['Ana', 'Ben'] })(page)
      await page.keyboard.type('42\n')
    },
    aim: (page, count) => key(page, count % 2 ? 'Enter' : 1 + (count >> 1)),
    shows: '[data-spot=entry]',
  },
  'abacus-lesson': {
    open: hotSeat('abacus-lesson'),
    async aim(page, count) {
      const rod = page.getByRole('spinbutton', { name: count % 2 ? 'ones' : 'tens', exact: true })
      return pointIn(rod, 1 / 8)
    },
    shows: '[role=spinbutton][aria-valuetext]',
  },
  'know-your-world': {
    open: hotSeat('know-your-world'),
    async aim(page, count) {
      await page.locator('[data-settled=true]').waitFor()
      await page.getByRole('heading', { name: /^Find / }).waitFor()
      return inTurn(WIDE_LANDS, count)
    },
    shows: '[data-stage] [role=status]',
  },
  vocabulary: { open: hotSeat('vocabulary'), ...rounds },
  quiz: { open: hotSeat('quiz'), ...rounds },
  rithmomachia: {
    open: hotSeat('rithmomachia', { names: ['Ana', 'Ben'] }),
    aim: (page, count) => onStage(page, '[data-selectable]').nth(count % 4),
    shows: '[data-stage] [aria-pressed=true]',
  },
  automatafl: {
    open: hotSeat('automatafl'),
    aim: (page, count) => spot(page, inTurn(['b6', 'f10', 'd2'], count)),
    shows: '[data-stage] [aria-pressed=true]',
  },
  'tug-of-war': classGame('tug-of-war'),
  huddle: classGame('huddle', ['Skip', 'Go on']),
  'market-day': classGame('market-day'),
  'lantern-keep': classGame('lantern-keep'),
}

export const SCENES: Record<string, Scene> = {
  ...GAMES,
  'matching-in-a-room': {
    open: (page) => makeRoom(page, 'family', ['Ana']).then(() => start(page)),
    ...matching,
  },
  practice: {
    open: (page) => startPractice(page, 'Ana'),
    aim: (page, count) => key(page, count % 2 ? 'Backspace' : 7),
    shows: 'output',
  },
}
