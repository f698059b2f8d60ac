import type { BrowserContextOptions, Locator, Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { connect, type Client } from 'abacade/client'
import { chromePath, launchChromium, NO_BROWSER } from './chromium'
import { Server, type Installed } from './server'

export const SIZES = {
  phone: { viewport: { width: 360, height: 640 }, hasTouch: true },
  tablet: { viewport: { width: 820, height: 1180 }, hasTouch: true },
  laptop: { viewport: { width: 1366, height: 768 } },
  projector: { viewport: { width: 1920, height: 1080 } },
} satisfies Record<string, BrowserContextOptions>

export interface Journey {
  server: Server
  /** A browser with no cookies, as on a device that has never been here. */
  device(size?: keyof typeof SIZES, options?: BrowserContextOptions): Promise<Page>
  /** A new guest without a browser. */
  script(): Promise<Client>
  /** Every journey fails if a page so much as tries another origin, but for these. */
  allowOtherOrigin(origin: string): void
}

/** Runs `story` against the built server, and fails if any page throws. Also usable from a script, for screenshots. */
export async function withArcade(
  story: (journey: Journey) => Promise<void>,
  env: Record<string, string> = {},
  installed?: Installed,
) {
  const server = new Server(env, installed)
  const browser = await launchChromium()
  const clients: Client[] = []
  const thrown: string[] = []
  const allowed: string[] = []
  try {
    await server.start()
    await story({
      server,
      async device(size = 'tablet', options = {}) {
        const context = await browser.newContext({
          baseURL: server.origin,
          reducedMotion: 'reduce',
          ...SIZES[size],
          ...options,
        })
        context.setDefaultTimeout(30_000)
        context.on('weberror', (error) => thrown.push(String(error.error().stack)))
        const own = new URL(options.baseURL ?? server.origin).origin
        const check = (text: string) => {
          const origins = (text.match(/https?:\/\/[^\s/'"]+/g) ?? []).filter(
            (origin) => origin !== own && !allowed.includes(origin),
          )
          if (origins.length > 0) thrown.push(`It asked another origin: ${text}`)
        }
        context.on(
          'request',
          (request) => request.isNavigationRequest() || check(request.url().split('?')[0]!),
        )
        context.on(
          'console',
          (message) => message.text().includes('Content Security Policy') && check(message.text()),
        )
        return context.newPage()
      },
      allowOtherOrigin: (origin) => void allowed.push(origin),
      async script() {
        const client = await connect(server.url)
        clients.push(client)
        return client
      },
    })
    if (thrown.length > 0) throw new Error(`A page threw:\n${thrown.join('\n')}`)
  } catch (error) {
    for (const page of browser
      .contexts()
      .flatMap((context) => context.pages())
      .slice(0, 4)) {
      const shown = await page.innerText('body', { timeout: 1000 }).catch(() => '')
      console.error(`${page.url()} showed: ${shown.replace(/\s+/g, ' ').slice(0, 400)}`)
    }
    throw error
  } finally {
    for (const client of clients) client.close()
    await browser.close()
    await server.dispose()
  }
}

/** A test in real browsers. Without a browser it is skipped and says why, except in CI, where it fails. */
export function journey(
  name: string,
  story: (journey: Journey) => Promise<void>,
  env?: Record<string, string>,
) {
  test(name, async ({ skip }) => {
    if (!chromePath && !process.env.CI) {
      console.warn(NO_BROWSER)
      skip(NO_BROWSER)
    }
    await withArcade(story, env)
  })
}

export const button = (page: Page | Locator, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true })

export const sees = (page: Page | Locator, text: string | RegExp) =>
  page.getByText(text).filter({ visible: true }).first().waitFor()

/** Nothing of the game is off the screen, and the page does not scroll. */
export async function expectToFit(page: Page) {
  const overflow = await page.evaluate(() => {
    const controls = [...document.querySelectorAll('[data-stage] button')].map((control) =>
      control.getBoundingClientRect(),
    )
    const { scrollWidth, scrollHeight } = document.documentElement
    return {
      x: Math.max(scrollWidth, ...controls.map(({ right }) => Math.floor(right))) - innerWidth,
      y: Math.max(scrollHeight, ...controls.map(({ bottom }) => Math.floor(bottom))) - innerHeight,
    }
  })
  expect(overflow).toEqual({ x: 0, y: 0 })
}
