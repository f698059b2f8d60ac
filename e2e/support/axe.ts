import axe from 'axe-core'
import type { Page } from 'playwright-core'

/** What axe finds serious or critical on the page as it stands, in both themes. */
export async function barriersOn(page: Page, label: string): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
  const found = await page.evaluate(async () => {
    const { run } = Reflect.get(window, 'axe') as typeof axe
    const lines: string[] = []
    for (const theme of ['dark', 'light']) {
      document.documentElement.dataset.theme = theme
      await Promise.allSettled(document.getAnimations().map((animation) => animation.finished))
      // Only colours differ between the themes.
      const { violations } = await run(document, {
        resultTypes: ['violations'],
        ...(theme === 'dark' && { runOnly: ['color-contrast'] }),
      })
      for (const { id, impact, nodes } of violations)
        if (impact === 'serious' || impact === 'critical')
          lines.push(
            `${theme}: ${id} at ${nodes[0]?.html.replace(/ class="[^"]*"/g, '').slice(0, 160)} ${nodes[0]?.any[0]?.message ?? ''}`,
          )
    }
    return lines
  })
  return found.map((line) => `${label}, ${line}`)
}
