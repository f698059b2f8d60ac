import { expect } from 'vitest'
import { button, expectToFit, journey, sees } from './support/journey'

const productIn = (words: string) =>
  String(
    words
      .match(/\d+/g)!
      .slice(-2)
      .reduce((all, factor) => all * Number(factor), 1),
  )

journey(
  'topics drive a kart and make pairs, and a five-year-old gets pictures',
  async ({ device, script, server }) => {
    const page = await device('phone')
    const me = await script()
    const { id } = await me.addPlayer({ name: 'Ana' })
    const [name, value] = me.cookie.split('=') as [string, string]
    await page.context().addCookies([{ name, value, url: server.origin }])
    async function startWith(game: string, topic: string) {
      await page.goto(`/arcade/${game}`)
      await button(page, 'Play it with a topic or a deck').click()
      await page.getByLabel('Questions from').selectOption({ label: topic })
      await page.getByLabel('Level', { exact: true }).waitFor()
      await button(page, 'Start').click()
    }

    await startWith('complement-race', 'Times tables')
    const prompt = page.getByRole('region', { name: 'Question' }).getByRole('heading')
    const choices = page.getByRole('group', { name: 'Answers' }).getByRole('button')
    const first = productIn(await prompt.innerText())
    await expectToFit(page)
    await choices
      .filter({ hasNotText: new RegExp(`^${first}$`) })
      .first()
      .click()

    await me.updatePlayer(id, { age: 5 })
    await page.goto('/arcade/matching')
    await expect.poll(() => page.getByRole('radio', { name: 'Pictures' }).isChecked()).toBe(true)
    await startWith('matching', 'Time')
    const card = (at: number) => button(page, new RegExp(`^Card ${at},`))
    await card(1).click()
    await card(2).click()
    await expect.poll(() => card(1).getAttribute('aria-label')).toMatch(/clock|past|\d:\d\d/)

    await page.goto('/')
    await page.getByLabel('Show games for').selectOption('Age 5')
    await sees(page, 'Matching Pairs')
    expect(await page.getByRole('link', { name: /Rithmomachia/ }).count()).toBe(0)
  },
)
