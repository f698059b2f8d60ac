import { readFile } from 'node:fs/promises'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { pictureLabel } from '@/lib/classes/picture-password'
import type { PupilView } from '@/lib/practice/pupil-view'
import type { ClassView } from '@/lib/classes/views'
import { button, journey, sees } from './support/journey'
import { choose } from './support/steps'

const ROSTER = Buffer.from(
  'Class 3B\r\n\r\nName;Email\r\nMüller, Zoë;zoe@school.test\r\nBen;ben@school.test\r\n;cy@school.test\r\n',
  'latin1',
)

const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true })

/** Calls a route as the page's user. */
function call<Reply>(
  page: Page,
  path: string,
  body?: object,
  method = body ? 'POST' : 'GET',
): Promise<Reply> {
  return page.evaluate(async ({ path, ...init }) => (await fetch(path, init)).json(), {
    path,
    method,
    body: JSON.stringify(body),
  })
}

journey(
  'a teacher sets up a class and follows it, and pupils get in and share a tablet',
  async ({ device }) => {
    const teacher = await device('laptop')
    await teacher.goto('/classes')
    await link(teacher, 'New class').click()
    await teacher.getByLabel('Class name').fill('3B')
    const names = teacher.getByLabel('Names, one on each line')
    await names.fill('Anna\nBen')
    await teacher.getByLabel('Name 1').fill('Ana')
    await teacher.getByLabel('Add Ben').uncheck()
    await names.fill('Cy\nAnna\nBen')
    await teacher.getByLabel('Add Cy').waitFor()
    await sees(teacher, 'Preview: 2 pupils')
    expect(await teacher.getByLabel('Name 2').inputValue()).toBe('Ana')
    await teacher
      .locator('[type=file]')
      .setInputFiles({ name: '3b.csv', mimeType: 'text/csv', buffer: ROSTER })
    await sees(teacher, 'Row 6: It has an email address, but no name.')
    await teacher.getByLabel('Name 2').fill('=1+1')
    await teacher.getByRole('switch', { name: 'One-tap change' }).check()
    await button(teacher, 'Make the class').click()
    await link(teacher, 'Print the cards').click()
    await teacher.getByRole('article', { name: 'The card of Zoë Müller' }).waitFor()
    const taught = await call<ClassView>(teacher, `/api/classes/${teacher.url().split('/').at(-2)}`)
    const zoe = taught.pupils.find(({ name }) => name === 'Zoë Müller')!
    await link(teacher, 'Back to the class').click()
    await choose(teacher, 'Show', 'Settings')
    await choose(teacher, 'How long', '2 min')
    await teacher.locator('[aria-busy=false]').waitFor()
    await choose(teacher, 'Show', 'Live')

    const tablet = await device('tablet')
    await Promise.all([tablet.waitForResponse('**/api/rooms'), tablet.goto('/')])
    await tablet.getByLabel('class code').fill(taught.code.toLowerCase().replaceAll('-', ' '))
    await button(tablet, 'Join').click()
    await button(tablet, zoe.name).click()
    for (const picture of zoe.pictures.toReversed()) await button(tablet, pictureLabel(picture)).click()
    await sees(tablet, 'Those are not your pictures')
    for (const picture of zoe.pictures) await button(tablet, pictureLabel(picture)).click()
    await link(tablet, 'Practise').click()

    // The practice page has a journey of its own.
    const move = (body: object) => call<PupilView>(tablet, `/api/practice/${zoe.id}/moves`, body)
    await move({ type: 'START' })
    let { session } = await move({ type: 'READY' })
    for (let misses = 0; misses < 3; misses++) {
      await move({ type: 'ANSWER', problemId: session!.problem!.id, answer: 99 })
      session = (await move({ type: 'MOVE_ON', problemId: session!.problem!.id })).session
    }
    await call(tablet, `/api/practice/${zoe.id}/beads`, { problemId: session!.problem!.id, value: 7 }, 'PUT')
    await button(teacher, /Zoë Müller Stuck/).click()
    await teacher.getByRole('img', { name: /^Their abacus, .*(five|5).*(two|2)/i }).waitFor()
    await button(teacher, 'Mark right').first().click()
    await sees(teacher, 'typed 99, marked right')
    await button(teacher, 'Give a break').click()
    await sees(teacher.getByRole('dialog'), /(2:00|1:\d\d) left/)
    await button(teacher, 'End the break').click()
    await button(teacher, 'Close').click()
    await button(teacher, 'Pause everybody').click()
    await sees(teacher, 'Paused: 2')
    await sees(tablet, /paused/i)
    await button(teacher, 'Resume everybody').click()

    await choose(teacher, 'Show', 'Report')
    await sees(teacher.getByRole('row', { name: zoe.name }), ', Developing')
    const [download] = await Promise.all([
      teacher.waitForEvent('download'),
      link(teacher, 'Download CSV').click(),
    ])
    expect(await readFile(await download.path(), 'utf8')).toContain(`\r\n"'=1+1","First beads"`)

    await call(teacher, `/api/classes/${taught.id}/pupils/${zoe.id}/card`, {})
    await link(tablet, 'Find my class').click()
    await sees(tablet, 'Scan your card')
    const renewed = await call<ClassView>(teacher, `/api/classes/${taught.id}`)
    const newCard = new URL(renewed.pupils.find(({ id }) => id === zoe.id)!.cardUrl).pathname
    await tablet.goto(newCard)
    await button(tablet, '=1+1').click()
    await sees(tablet, 'Hello, =1+1!')
    await button(teacher, 'Open a class room').click()
    await button(tablet, 'Join the class room').click()
    await teacher.locator('[data-phase]').waitFor()
    await sees(teacher, '=1+1')

    // The teacher, a guest, lends their own laptop.
    await teacher.goto(newCard)
    await teacher.getByLabel('PIN').fill('2468')
    await button(teacher, 'Put them away').click()
    await sees(teacher, 'Hello, Zoë Müller!')
    await teacher.goto(`/classes/${taught.id}/cards`)
    await sees(teacher, 'This page is for grown-ups')
    await button(teacher, 'Grown-up’s PIN').click()
    await teacher.getByRole('dialog').getByLabel('PIN').fill('2468')
    await button(teacher, 'Take it back').click()
    await sees(teacher, `2 pupils · ${taught.code}`)
  },
)
