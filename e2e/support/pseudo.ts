import type { Page } from 'playwright-core'

/** Names of things, and what `Intl` says in English for the pseudo-language. */
const NOT_OURS =
  /(?<=^Fíndöö ).*|\S*(localhost|\.test|\.local|https?:|\d\.\d+\.\d)\S*|Abacade|SQLite|PostgreSQL|(Noto|DejaVu) S\w+( Bold)?|Natural Earth.*|\b([A-Z\d-]{2,}|today|tomorrow|yesterday|(Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*|and|English|Deutsch)\b/g

export const hasEnglish = (text: string) =>
  /(?<![\p{L}\\])[a-z]{3,}(?!\p{L})/iu.test(text.replace(NOT_OURS, ''))

/** On a page in the pseudo-language, whose every word has an accent: English that is left, and text that is cut off. */
export async function faultsOn(page: Page, where: string) {
  const { texts, cutOff } = await page.evaluate(() => {
    const texts = [document.title]
    const cutOff = document.documentElement.scrollWidth > innerWidth ? ['the page is too wide'] : []
    for (const element of document.body.querySelectorAll<HTMLElement>('*')) {
      if (
        element.closest('script, style, [translate=no], #too-old') ||
        element.closest('[lang]') !== document.documentElement
      )
        continue
      const own = [...element.childNodes].filter(
        (node) => node.nodeType === Node.TEXT_NODE && node.textContent!.trim(),
      )
      texts.push(own.map((node) => node.textContent).join(' '))
      texts.push(
        ...['aria-label', 'aria-valuetext', 'alt', 'title', 'placeholder'].map(
          (name) => element.getAttribute(name) ?? '',
        ),
      )
      if (
        own.length === 0 ||
        !(element instanceof HTMLElement) ||
        !element.checkVisibility() ||
        !/ö/.test(element.textContent!)
      )
        continue
      const range = document.createRange()
      range.selectNodeContents(element)
      const text = range.getBoundingClientRect()
      for (let box: HTMLElement | null = element; box; box = box.parentElement) {
        const { overflowX, textOverflow } = getComputedStyle(box)
        const { left, right, width } = box.getBoundingClientRect()
        // It scrolls, says that it is shortened, or is only for screen readers.
        if (
          /auto|scroll/.test(overflowX) ||
          textOverflow === 'ellipsis' ||
          (width <= 1 && overflowX !== 'visible')
        )
          break
        if (overflowX === 'visible' && !box.matches('button, a, html')) continue
        if (text.left < left - 2 || text.right > right + 2) cutOff.push(element.textContent!)
        break
      }
    }
    return { texts, cutOff }
  })
  const english = texts.filter(hasEnglish)
  return [
    ...new Set([...english.map((text) => `English: ${text}`), ...cutOff.map((text) => `Cut off: ${text}`)]),
  ].map((fault) => `${where} · ${fault.slice(0, 120)}`)
}
