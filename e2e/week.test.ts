import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import type { Client } from 'abacade/client'
import type { RoundsView } from '@/lib/arcade/rounds/view'
import { ClassApi } from '@/lib/classes/class-api'
import type { ClassView } from '@/lib/classes/views'
import { WorkApi } from '@/lib/work/work-api'
import { button, journey, sees } from './support/journey'
import { choose } from './support/steps'

const NAMES =
  'Ana Ben Cal Dee Eli Fay Gus Hana Ivo Jin Kit Lea Max Nia Oli Pia Quin Rosa Sam Tess Uma Vic Wren Xia Yan Zoë Amir Bo'.split(
    ' ',
  )

const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true })

function solve(prompt: string) {
  const [a, b] = prompt.match(/\d+/g)!.map(Number)
  return String(prompt.includes('÷') ? a! / b! : a! * b!)
}

/** Gets the first `misses` wrong. */
async function doTheWork(me: Client, misses: number) {
  const work = new WorkApi(me)
  const room = await me.join((await work.attempt((await work.own())[0]!.id)).room)
  for (let at = 0; !room.session.result; at++) {
    const { prompt, choices } = (room.session.state as RoundsView).question
    const given = [choices.findIndex(({ text }) => (text === solve(prompt)) === at >= misses)]
    expect(await room.send({ type: 'ANSWER', data: { at, given } })).toMatchObject({ ok: true })
    await room.send({ type: 'GO_ON', data: { at } })
  }
  room.close()
}

async function answerOne(page: Page) {
  await page.getByRole('group', { name: 'Answers' }).locator('[aria-disabled=false]').first().click()
  await button(page, 'Next').click()
}

journey('a teacher’s week with 28 pupils, two of whom share a tablet', async ({ device, script }) => {
  const teacher = await device('laptop')
  await teacher.goto('/classes/new')
  await teacher.getByLabel('Class name').fill('4 Oak')
  await teacher.getByLabel('Names, one on each line').fill(NAMES.join('\n'))
  await sees(teacher, 'Preview: 28 pupils')
  await teacher.getByRole('switch', { name: 'One-tap change' }).check()
  await button(teacher, 'Make the class').click()
  await link(teacher, 'Print the cards').waitFor()
  const taught: ClassView = await teacher.evaluate(async () =>
    (await fetch(`/api${location.pathname}`)).json(),
  )
  const cardOf = (name: string) =>
    new URL(taught.pupils.find((pupil) => pupil.name === name)!.cardUrl).pathname

  // Monday: five presses from the home page, counting two for the list.
  await teacher.goto('/')
  await button(teacher, 'Set work').click()
  await teacher.getByLabel('Questions from').selectOption({ label: 'Times tables' })
  await teacher.getByRole('dialog').getByRole('checkbox', { name: '7', exact: true }).check()
  await button(teacher, 'Set it').click()
  await sees(teacher, '0 of 28 done')

  const tablet = await device('tablet')
  await tablet.goto(cardOf('Ana'))
  await button(tablet, /^Times tables/).waitFor()
  expect(await tablet.getByRole('navigation').getByRole('link').allInnerTexts()).toEqual([
    'Games',
    'Practice',
    'Records',
  ])
  await button(tablet, /^Times tables/).click()
  await answerOne(tablet)
  await tablet.reload()
  await sees(tablet, '2 of 10')
  await link(teacher, 'Live').click()
  await button(teacher, /Ana Doing work Times tables/).waitFor()
  await button(teacher, 'Pause everybody').click()
  await sees(tablet, 'Look at your teacher')
  await button(teacher, 'Resume everybody').click()
  await button(teacher, 'Work before games').click()
  await tablet.getByRole('dialog').waitFor({ state: 'detached' })
  for (let left = 9; left > 0; left--) await answerOne(tablet)
  await link(tablet, 'Back to my work').waitFor()
  await link(tablet, 'Back to my work').click()
  await sees(tablet, 'All your work is done!')
  await button(tablet, 'Ben').click()
  await sees(tablet, 'Hello, Ben!')
  await tablet.goto('/arcade/matching')
  await link(tablet, 'Go to my work').click()
  await button(tablet, /^Times tables/).waitFor()

  for (const [at, name] of NAMES.slice(4).entries()) {
    const me = await script()
    await new ClassApi(me).enter({ card: cardOf(name).split('/').at(-1)! })
    await doTheWork(me, at % 6 === 0 ? 10 : at % 4)
  }

  // Wednesday: a game with the class, which calls Ben's tablet in.
  await teacher.goto('/')
  await sees(teacher, '25 of 28 done')
  await sees(teacher, 'Finding their work hard')
  await teacher
    .getByRole('button', { name: /^Time\b/ })
    .last()
    .click()
  await button(teacher, 'Play with 4 Oak').click()
  await tablet.waitForURL('**/room/*')
  await sees(teacher, 'Not here yet: 27 of 28')
  await teacher.goto('/')
  await button(teacher, 'Again: Time in Quiz').waitFor()

  // Friday.
  await link(teacher, 'Markbook').click()
  const row = (name: string) => teacher.getByRole('row', { name })
  await button(row('Eli'), '0%').waitFor()
  await button(row('Cal'), 'Not started').click()
  await choose(teacher, 'In the markbook', 'Absent')
  await button(teacher, 'Close').click()
  await button(row('Cal'), 'Absent').press('ArrowDown')
  expect(await row('Dee').locator(':focus').innerText()).toBe('Not started')
  await teacher.getByRole('columnheader').getByRole('button').click()
  await sees(teacher, 'Not started: Ben and Dee')
  await button(teacher, 'Accept this answer').first().click()
  await sees(teacher, 'Accepted')
  await button(teacher, 'Close').click()
  await button(teacher, 'Who needs what').click()
  await button(teacher, 'Set it for them').first().click()
  await button(teacher, 'It is set').waitFor()
  await button(teacher, 'Close').click()
  const [workbook] = await Promise.all([teacher.waitForEvent('download'), link(teacher, 'Excel').click()])
  expect([workbook.suggestedFilename(), await workbook.failure()]).toEqual(['4-Oak-marks.xlsx', null])
  await link(teacher, 'Pages for families').click()
  await sees(teacher.getByRole('article', { name: 'Fay' }), '9 of 10 right')
  expect((await teacher.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(28)

  await teacher.goto(`/classes/${taught.id}?show=pupils`)
  await button(teacher, 'Invite a colleague').click()
  await teacher.getByRole('textbox', { name: 'Their name' }).fill('Mr Reed')
  await choose(teacher, 'As a', 'Helper')
  await button(teacher, 'Make the invitation').click()
  const invitation = await teacher.getByText('/classes/invited/').innerText()
  const helper = await device('phone')
  await helper.goto(new URL(invitation).pathname)
  await button(helper, 'Accept').click()
  await sees(helper, 'In the class room')
  expect(await helper.getByText('Markbook').count()).toBe(0)
})
