import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import type { RoundsView } from '@/lib/arcade/rounds/view'
import { button, expectToFit, journey, sees } from './support/journey'
import { choose, chooseGame, joinRoom, makeRoom } from './support/steps'

const QUESTIONS = 20
const product = (at: number) => String(7 * (at + 2))
const DECK = {
  title: 'Sevens',
  pictures: {},
  items: Array.from({ length: QUESTIONS }, (_, at) => ({
    kind: 'choice',
    prompt: `7 × ${at + 2}`,
    answers: [product(at)],
    wrong: ['1', '2', '3'],
    seconds: null,
    picture: null,
  })),
}

const tintOf = (page: Page, answer: string) => button(page, answer).getAttribute('data-tint')

async function aboutPlayer(teacher: Page, name: string, action: string) {
  await button(teacher, 'People').click()
  await button(teacher, `More for ${name}`).click()
  await button(teacher, action).click()
}

async function closePeople(teacher: Page) {
  await expect.poll(() => teacher.locator('dialog[open]').count()).toBe(1)
  await teacher.keyboard.press('Escape')
}

journey(
  'a team quiz with a latecomer, a removal, a new phone, an undo and a sleeping server has the right report',
  async ({ device, script, server }) => {
    const [teacher, ana, oldPhone] = [await device('laptop'), await device('phone'), await device('phone')]
    const code = await makeRoom(teacher, 'class')
    await teacher.evaluate(
      (deck) => fetch('/api/decks', { method: 'POST', body: JSON.stringify(deck) }),
      DECK,
    )
    await chooseGame(teacher, 'Quiz')
    const [wall] = await Promise.all([
      teacher.context().waitForEvent('page'),
      teacher.getByRole('link', { name: 'Projector view' }).click(),
    ])
    await wall.setViewportSize({ width: 1920, height: 1080 })
    await joinRoom(ana, code, 'Ana')
    await joinRoom(oldPhone, code, 'Cy')
    const bring = async (name: string) => {
      const pupil = await script()
      return { name, room: await pupil.join(code, { players: [(await pupil.addPlayer({ name })).id] }) }
    }
    let others = await Promise.all(
      ['Joker', ...Array.from({ length: 26 }, (_, n) => `Pupil ${n + 1}`)].map(bring),
    )
    await teacher.getByLabel('Questions from').selectOption({ label: `Sevens (${QUESTIONS})` })
    await choose(teacher, 'Timer', '60 s')
    await choose(teacher, 'Teams', '2')
    await button(teacher, 'Start').click()

    const viewOf = ({ room }: (typeof others)[number]) => room.session.state as RoundsView | null
    await expect.poll(() => others.every(viewOf)).toBe(true)
    const teamOf = (pupil: (typeof others)[number]) => Object.values(viewOf(pupil)!.mine)[0]!.team
    // The joker is always wrong, and one pupil of the other team once. So the joker's team has to win.
    const jokersTeam = teamOf(others[0]!)
    const slips = others.find((pupil) => teamOf(pupil) !== jokersTeam)!
    let cy = oldPhone

    for (let at = 0; at < QUESTIONS; at++) {
      await sees(wall, `${at + 1} of ${QUESTIONS}`)
      if (at === 0) expect(await tintOf(ana, product(0))).toBe(await tintOf(wall, product(0)))
      if (at === 0)
        expect(
          await Promise.all([wall, teacher, ana].map((page) => button(page, /^(Play m|M)usic$/).count())),
        ).toEqual([1, 0, 0])
      if (at === 3) others.push(await bring('Late'))
      if (at === 5) {
        await aboutPlayer(teacher, 'Joker', 'Remove from the room')
        await closePeople(teacher)
        others = others.slice(1)
      }
      if (at === 8) {
        await oldPhone.close()
        cy = await device('phone')
        await joinRoom(cy, code, 'Cy')
        await aboutPlayer(teacher, 'Cy 2', 'Give them their old seat')
        await button(teacher, 'Continue as Cy').click()
        await closePeople(teacher)
      }
      if (at === 10) {
        await button(ana, '1').click()
        await button(teacher, 'Undo').click()
        await sees(wall, `10 of ${QUESTIONS}`)
        await button(teacher, 'Undo').click()
        await sees(teacher, 'The answer has been shown')
        await button(teacher, 'Next').click()
      }
      if (at === 12) await server.sleep(61_000)

      for (const page of [ana, cy]) {
        await sees(page, `${at + 1} of ${QUESTIONS}`)
        await button(page, product(at)).click()
      }
      for (const pupil of others) {
        await expect.poll(() => viewOf(pupil)?.at).toBe(at)
        const errs = pupil.name === 'Joker' || (pupil === slips && at === 15)
        const given = [
          viewOf(pupil)!.question.choices.findIndex(({ text }) => text === (errs ? '1' : product(at))),
        ]
        expect(await pupil.room.send({ type: 'ANSWER', data: { at, given } })).toMatchObject({ ok: true })
      }
      await sees(wall, /got it right/)
      if (at === 0) for (const page of [wall, teacher, ana]) await expectToFit(page)
      // A second press must not land on "Show the answer".
      await button(teacher, 'Next').click(at === 1 ? { clickCount: 2, delay: 60 } : {})
    }

    await sees(wall, `The ${['Foxes', 'Whales'][jokersTeam!]} win!`)
    expect(await wall.getByRole('list', { name: 'Teams' }).textContent()).toMatch(
      /^[A-Za-z]+2000[A-Za-z]+199\d$/,
    )
    await choose(teacher, 'Report', 'By pupil')
    const [download] = await Promise.all([
      teacher.waitForEvent('download'),
      button(teacher, 'Download for a spreadsheet').click(),
    ])
    const [, ...rows] = readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\r\n')
    const report = rows
      .map((row) => row.replaceAll('"', '').split(','))
      .map((cells) => [cells[0], `${cells[3]}/${cells[4]} ${cells.at(-1)}`.trim()])
    expect(report).toHaveLength(30)
    expect(Object.fromEntries(report)).toEqual({
      ...Object.fromEntries(['Ana', 'Cy', ...others.map(({ name }) => name)].map((name) => [name, '20/20'])),
      [slips.name]: '19/20',
      Late: '17/17 Came late',
      Joker: '0/5 Was removed',
    })

    await button(teacher, 'Menu').click()
    await chooseGame(teacher, 'Matching Pairs')
    await button(teacher, 'I play, they watch').click()
    await sees(teacher, '1 of 4 taken')
    await button(teacher, 'Start').click()
    await sees(ana, 'You are watching.')
    await button(teacher, 'Menu').click()
    await chooseGame(teacher, 'Abacus Lesson')
    await sees(teacher, '29 of 200 taken')
    await button(teacher, 'Start').click()
    await button(teacher, 'Set a task').click()
    await teacher.getByLabel('A number or a sum').fill('3 + 4')
    await teacher.keyboard.press('Enter')
    await cy.getByRole('spinbutton', { name: 'ones', exact: true }).press('7')
    await sees(wall, '1 of 29 right')
  },
)
