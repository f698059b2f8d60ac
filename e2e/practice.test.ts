import { expect } from 'vitest'
import { button, expectToFit, journey, sees } from './support/journey'
import { answer, startPractice, sumOn } from './support/practice'
import { FAKE_VOICE } from './support/voice'

journey(
  'a pupil answers, misses, follows the bead steps, reloads and meets the miss again',
  async ({ device }) => {
    const page = await device('phone')
    await page.addInitScript(FAKE_VOICE)
    await startPractice(page, 'Ana')
    await sees(page, '1 of 6')
    await expectToFit(page)
    await button(page, 'Read aloud').click()
    const { words, total } = await sumOn(page)
    expect(`The sum: ${await page.evaluate('window.spoken')}`).toBe(words)
    for (const digit of String(total)) await button(page, digit).click()
    await button(page, 'OK').click()
    await sees(page, '2 of 6')

    const missed = await sumOn(page)
    await answer(page, 1)
    await button(page, 'Show me how').click()
    await page.locator('[data-highlight=up]').waitFor()
    await expectToFit(page)
    while (await button(page, 'Next step').isVisible()) await button(page, 'Next step').click()
    await sees(page, `The beads show ${missed.total}.`)
    await button(page, 'Carry on').click()
    await sees(page, '3 of 6')

    const ones = page.getByRole('spinbutton', { name: 'ones' })
    const before = await sumOn(page)
    await Promise.all([page.waitForResponse(/beads$/), ones.press('ArrowUp')])
    await page.reload()
    expect([await sumOn(page), await ones.getAttribute('aria-valuetext')]).toEqual([before, '1 one-bead'])

    for (const next of ['4 of 6', '5 of 6', '6 of 6', 'Another try']) {
      await answer(page)
      await sees(page, next)
    }
    expect(await sumOn(page)).toEqual(missed)
    await button(page, 'Pause').click()
    await button(page, 'Finish now').click()
    await button(page, 'Finish').click()
    await sees(page, '5 of 6 right first time')
    await button(page, 'See my garden').click()
    await button(page, /Growing ?: Add 1 to 4$/).waitFor()
  },
)
