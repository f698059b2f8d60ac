import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'acorn'
import { expect, test } from 'vitest'
import { button, journey, sees } from './support/journey'

const CHUNKS = '.next/static/chunks'

test('no script has syntax that Safari 16.0 cannot read', () => {
  const scripts = readdirSync(CHUNKS).filter((name) => name.endsWith('.js'))
  const found = scripts.flatMap((name) => {
    const flaws: string[] = []
    let before = ''
    parse(readFileSync(join(CHUNKS, name), 'utf8'), {
      ecmaVersion: 2022,
      onToken({ type: { label }, value }: { type: { label: string }; value?: never }) {
        const { pattern = '' } = label === 'regexp' ? Object(value) : {}
        if (/\(\?<[=!]/.test(pattern)) flaws.push(`${name}: the lookbehind /${pattern}/`)
        if (before === 'static' && label === '{') flaws.push(`${name}: a static block`)
        before = label === 'name' ? String(value) : ''
      },
    })
    return flaws
  })
  expect(scripts.length).toBeGreaterThan(20)
  expect(found).toEqual([])
})

journey('a browser that is too old is told so, in place of the page', async ({ device }) => {
  const page = await device('phone')
  await page.addInitScript(() =>
    Object.defineProperty(HTMLHtmlElement.prototype, 'style', { get: () => ({ setProperty() {} }) }),
  )
  await page.goto('/join/WOLF-42')
  await sees(page, 'This browser is too old')
  expect(await page.locator('body').innerText()).toMatch(/^This browser is too old.*iOS 16.*110\.$/)
})

journey('the first tap speaks, which lets iOS speak later', async ({ device }) => {
  const page = await device()
  await page.addInitScript(() => {
    speechSynthesis.speak = () => void (document.title = `Spoke during ${window.event?.type}`)
  })
  await Promise.all([page.waitForResponse('**/api/rooms'), page.goto('/')])
  await button(page, 'Make a family room').click()
  expect(await page.title()).toBe('Spoke during click')
})
