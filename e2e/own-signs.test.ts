import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { journey } from './support/journey'

const promptOn = (page: Page) => page.locator('[data-spot=question] h2').innerText()

journey(
  'one room asks the same sum in each language’s signs, and marks each answer right',
  async ({ device, script }) => {
    const me = await script()
    const { code } = await me.createRoom({ kind: 'class', game: 'quiz' })
    const room = await me.join(code)
    const source = { kind: 'topic', topic: 'decimals', level: 5 }
    await room.send({ type: 'SET_CONFIG', data: { source, timer: 'off', cards: 'type' } })
    const pages = await Promise.all(['en-GB', 'de-DE', 'ar-EG'].map((locale) => device('phone', { locale })))
    const [english, german, arabic] = pages as [Page, Page, Page]
    for (const [at, page] of pages.entries()) {
      await page.goto(`/join/${code}`)
      await page.getByRole('textbox').fill(`Child ${at}`)
      await page.getByRole('textbox').press('Enter')
      await page.waitForURL('**/room/*')
    }
    await expect.poll(() => room.info.players.length).toBe(3)
    await room.send({ type: 'START_GAME' })

    const sum = await promptOn(english)
    const [left, sign, right] = sum.split(' ')
    const answer = String(
      Number((sign === '×' ? Number(left) * Number(right) : Number(left) / Number(right)).toFixed(6)),
    )
    expect(await promptOn(german)).toBe(sum.replace('.', ',').replace('×', '·').replace('÷', ':'))
    expect(await promptOn(arabic)).toBe(`\u2066${sum}\u2069`)

    // An input method's Enter, as Chrome sends it and then as Safari does.
    const box = english.getByRole('textbox')
    await box.focus()
    const keyboard = await english.context().newCDPSession(english)
    const enter = { type: 'keyDown', key: 'Enter', text: '\r', windowsVirtualKeyCode: 229 } as const
    await keyboard.send('Input.imeSetComposition', { text: '９', selectionStart: 1, selectionEnd: 1 })
    await keyboard.send('Input.dispatchKeyEvent', { ...enter, windowsVirtualKeyCode: 13 })
    await keyboard.send('Input.insertText', { text: '９' })
    await keyboard.send('Input.dispatchKeyEvent', enter)

    const typed = [
      answer,
      answer.replace('.', ','),
      answer.replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[Number(digit)]!),
    ]
    for (const [at, page] of pages.entries()) {
      await page.getByRole('textbox').fill(typed[at]!)
      await page.getByRole('textbox').press('Enter')
    }
    for (const page of pages) await page.locator('[data-tint=green] bdi').first().waitFor()
    expect(await Promise.all(pages.map((page) => page.locator('[data-wrong]').count()))).toEqual([0, 0, 0])
  },
)
