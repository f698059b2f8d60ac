import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { TERMS } from '@/lib/questions/words/packs'
import { button, expectToFit, journey, sees } from './support/journey'
import { choose, chooseGame, joinRoom, makeRoom } from './support/steps'

/** A headless browser has no voices. */
const ITALIAN_VOICE = `
  window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text } }
  speechSynthesis.getVoices = () => [{ lang: 'it-IT', localService: true }]
  speechSynthesis.speak = ({ text }) => (window.spoken = text)`

async function answer(page: Page, isRight: boolean) {
  const prompt = await page.getByRole('region', { name: 'Question' }).getByRole('heading').innerText()
  const english = TERMS.find(({ words }) => words.it.shown === prompt)!.words.en.shown
  const picture = page.getByRole('img', { name: english, exact: true })
  await page
    .getByRole('group', { name: 'Answers' })
    .getByRole('button')
    .filter(isRight ? { has: picture } : { hasNot: picture })
    .first()
    .click()
  return prompt
}

journey(
  'a child hears words and taps pictures, and meets a missed word again',
  async ({ device, server }) => {
    const [teacher, ana] = [await device('laptop'), await device('phone')]
    const scripts = new Set<string>()
    ana.on(
      'request',
      (request) => request.resourceType() === 'script' && scripts.add(new URL(request.url()).pathname),
    )
    await ana.addInitScript(ITALIAN_VOICE)
    const code = await makeRoom(teacher, 'class')
    await chooseGame(teacher, 'Vocabulary')
    await joinRoom(ana, code, 'Ana')
    await sees(ana, /English to Italian: \d+ words/)
    await choose(teacher, 'Play with', 'Sound and pictures')
    await choose(teacher, 'Words in a game', '3')
    await sees(teacher, 'This device has no Italian voice')
    await button(teacher, 'Start').click()

    await button(ana, 'Hear it again').waitFor()
    await expectToFit(ana)
    const missed = await answer(ana, false)
    expect(await ana.evaluate('window.spoken')).toBe(missed)
    await sees(ana, 'Not this time')
    const asked = []
    for (const step of ['2 of 3', '3 of 3', 'Second try']) {
      await button(ana, 'Next').click()
      await sees(ana, step)
      asked.push(await answer(ana, true))
    }
    expect(asked.indexOf(missed)).toBe(2)
    await button(ana, 'Next').click()
    await sees(ana, '2 / 3')

    const fetched = await Promise.all(
      [...scripts].map(async (path) => (await fetch(new URL(path, server.url))).text()),
    )
    const isInPage = (text: string) => fetched.some((script) => script.includes(text))
    expect(['Sound and pictures', 'Schmetterling', 'farfalla', 'butterfly.n'].filter(isInPage)).toEqual([
      'Sound and pictures',
    ])
  },
)
