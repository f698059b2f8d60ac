import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { BLANK_ITEM } from '@/lib/decks/deck'
import { DeckApi } from '@/lib/decks/deck-api'
import { button, expectToFit, journey, sees } from './support/journey'
import { joinRoom } from './support/steps'

async function productOn(page: Page) {
  const prompt = await page.getByRole('region', { name: 'Question' }).getByRole('heading').innerText()
  return String(prompt.split(' × ').reduce((all, factor) => all * Number(factor), 1))
}

journey(
  'five presses have a class answering two times tables, and the missed ones come again',
  async ({ device }) => {
    const [teacher, ana, ben] = [await device('laptop'), await device('phone'), await device('tablet')]
    await Promise.all([teacher.waitForResponse('**/api/rooms'), teacher.goto('/')])
    await button(teacher, 'Times tables').click()
    for (const name of ['6', '7']) await teacher.getByRole('checkbox', { name, exact: true }).click()
    await button(teacher, 'Play with a class').click()
    await teacher.waitForURL('**/room/*')
    const code = teacher.url().split('/').at(-1)!
    await Promise.all([joinRoom(ana, code, 'Ana'), joinRoom(ben, code, 'Ben')])
    await button(teacher, 'Start').click()

    const product = await productOn(ana)
    expect(Number(product) % 6 === 0 || Number(product) % 7 === 0).toBe(true)
    await button(ana, product).click()
    await ben
      .getByRole('group', { name: 'Answers' })
      .getByRole('button')
      .filter({ hasNotText: new RegExp(`^${product}$`) })
      .first()
      .click()
    await sees(ben, 'Not this time')
    await button(teacher, 'Finish').click()
    await button(teacher, 'Show the results').click()
    await sees(teacher, /1 said \d+ \(\w/)
    await button(teacher, 'Ask the missed ones again').click()
    await expect.poll(() => teacher.getByLabel('Questions from').inputValue()).toMatch(/^review:./)
    await button(teacher, 'Start').click()
    await sees(ben, '1 of 1')
    expect(await productOn(ben)).toBe(product)
  },
)

journey(
  'numbers, orders, pairs and polls are answered by touch and by keyboard',
  async ({ device, script, server }) => {
    const me = await script()
    const items = [
      {
        kind: 'number',
        prompt: 'Half of one?',
        answers: ['1/2'],
        form: 'simplest',
        explanation: 'Two halves make one.',
      },
      { kind: 'order', prompt: 'Smallest first', answers: ['Ant', 'Cat', 'Horse', 'Whale'] },
      {
        kind: 'match',
        prompt: 'Find the capitals',
        stems: ['Peru', 'Mali', 'Nepal'],
        answers: ['Lima', 'Bamako', 'Kathmandu'],
      },
      { kind: 'poll', prompt: 'Best pet?', answers: ['Cats', 'Dogs'] },
      { kind: 'typed', prompt: 'Black and white make…', answers: ['grey'] },
    ] as const
    const deck = await new DeckApi(me).create({
      title: 'Kinds',
      items: items.map((item) => ({ ...BLANK_ITEM, ...item }) as never),
      pictures: {},
    })
    const { code } = await me.createRoom({ kind: 'class', game: 'quiz' })
    await (
      await me.join(code)
    ).send({ type: 'SET_CONFIG', data: { source: { kind: 'deck', id: deck.id }, timer: 'off' } })
    const [teacher, ana, ben] = [await device('laptop'), await device('phone'), await device('laptop')]
    const [name, value] = me.cookie.split('=') as [string, string]
    await teacher.context().addCookies([{ name, value, url: server.origin }])
    await Promise.all([teacher.goto(`/room/${code}`), joinRoom(ana, code, 'Ana'), joinRoom(ben, code, 'Ben')])
    await button(teacher, 'Start').click()
    const tap = async (page: Page, ...names: string[]) => {
      for (const each of names) await button(page, each).click()
    }

    await tap(ana, '2', 'Fraction line', '4')
    await expectToFit(ana)
    await tap(ana, 'OK')
    await ben.getByLabel('Your answer').pressSequentially('.5\n')
    await Promise.all([
      sees(ana, 'Can it be simpler?'),
      sees(ana, 'Two halves make one.'),
      sees(ben, 'Right!'),
    ])
    await tap(teacher, 'Next')

    await tap(ana, 'Ant', 'Horse')
    await tap(ana, 'Horse', 'Cat', 'Horse', 'Whale')
    await expectToFit(ana)
    await tap(ana, 'Done')
    const loose = await ben.getByRole('group', { name: 'Answers' }).getByRole('button').allInnerTexts()
    for (const each of ['Cat', 'Ant', 'Horse', 'Whale'])
      await ben.keyboard.press(String(loose.indexOf(each) + 1))
    await button(ben, 'Done').press('Enter')
    await Promise.all([sees(ana, 'Right!'), sees(ben, 'Not this time')])
    await tap(teacher, 'Next')

    await tap(ana, 'Lima')
    await tap(ana, 'Bamako', 'Kathmandu', 'Done')
    await tap(teacher, 'Show the answer')
    await sees(ana, 'Right!')
    await tap(teacher, 'Next')
    await Promise.all([tap(ana, 'Cats'), tap(ben, 'Dogs')])
    await sees(ana, 'This is how everybody voted')
    await tap(teacher, 'Next')

    for (const page of [ana, ben]) await page.getByLabel('Your answer').pressSequentially('gray\n')
    await tap(teacher, 'What they typed')
    await tap(teacher, 'Accept gray')
    await Promise.all([sees(ana, '3 in a row!'), sees(ben, 'Right!')])
  },
)

journey('a topic plays on one screen, and a reload keeps its game', async ({ device }) => {
  const page = await device('phone')
  await Promise.all([page.waitForResponse('**/api/rooms'), page.goto('/')])
  await button(page, 'Times tables').click()
  await page.getByRole('checkbox', { name: '9', exact: true }).click()
  await page.getByRole('link', { name: 'Play on this screen' }).click()
  await expect.poll(() => page.getByLabel('Questions from').inputValue()).toBe('topic:times-tables')
  await button(page, 'Start').click()
  const product = await productOn(page)
  await page.reload()
  await button(page, product).click()
  await sees(page, 'Right!')
  expect(Number(product) % 9).toBe(0)
})
