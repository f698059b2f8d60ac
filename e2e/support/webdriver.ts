import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { delimiter, join } from 'node:path'
import { expect, onTestFinished } from 'vitest'

const onPath = (name: string) =>
  process.env
    .PATH!.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync)

export interface OtherBrowser {
  /** The programs that it needs. */
  needs: (string | undefined)[]
  driver(port: number): string[]
  capabilities: object
}

const firefoxAt = (binary?: string, driver?: string): OtherBrowser => ({
  needs: [binary, driver],
  driver: (port) => [driver!, '--port', String(port)],
  capabilities: { 'moz:firefoxOptions': { binary, args: ['-headless'] } },
})
const { OLD_FIREFOX } = process.env

export const OTHER_BROWSERS: Record<string, OtherBrowser> = {
  WebKit: {
    needs: [onPath('WebKitWebDriver'), onPath('xvfb-run')],
    driver: (port) => ['xvfb-run', '-a', '-s', '-screen 0 1400x1200x24', 'WebKitWebDriver', `--port=${port}`],
    capabilities: {},
  },
  Firefox: firefoxAt(
    ['/usr/lib/firefox-esr/firefox-esr', onPath('firefox')].find((path) => path && existsSync(path)),
    onPath('geckodriver'),
  ),
  // The oldest that is supported. Like Safari 16.0 it has no `color-mix`, and it has no `toSorted` or `Intl.Segmenter`.
  'an old Firefox': firefoxAt(
    OLD_FIREFOX && join(OLD_FIREFOX, 'FirefoxApp/firefox'),
    OLD_FIREFOX && join(OLD_FIREFOX, 'geckodriver'),
  ),
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** One window of a browser that Playwright cannot drive, over plain WebDriver, until the test ends. */
export async function openWindow({ driver, capabilities }: OtherBrowser) {
  const port = await freePort()
  const [command, ...args] = driver(port)
  const child = spawn(command!, args, { detached: true, stdio: 'ignore' })
  let session = ''
  async function call(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const headers = { 'content-type': 'application/json' }
    const init = { method, headers, body: JSON.stringify(body), signal: AbortSignal.timeout(60_000) }
    const response = await fetch(`http://127.0.0.1:${port}${session}${path}`, init)
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`)
    return value
  }
  onTestFinished(async () => {
    await call('', undefined, 'DELETE').catch(() => {})
    process.kill(-child.pid!)
  })
  await expect.poll(() => call('/status').catch(() => null)).toBeTruthy()
  session = `/session/${(await call('/session', { capabilities: { alwaysMatch: capabilities } })).sessionId}`
  await call('/window/rect', { width: 820, height: 1000 })

  const run = (script: (...args: never[]) => unknown, ...values: unknown[]) =>
    call('/execute/sync', { script: `return (${script})(...arguments)`, args: values })
  /** The middle of the first thing that is shown, enabled and has this text. */
  const placeOf = (selector: string, text = '') =>
    run(
      (css: string, words: string) => {
        const found = [...document.querySelectorAll<HTMLButtonElement>(css)].find(
          (each) => each.getClientRects().length > 0 && !each.disabled && each.textContent!.includes(words),
        )
        found?.scrollIntoView({ block: 'nearest' })
        const box = found?.getBoundingClientRect()
        return box ? { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) } : null
      },
      selector,
      text,
    )
  const sees = (selector: string, text = '') =>
    expect.poll(() => placeOf(selector, text), { message: `${selector} ${text}` }).toBeTruthy()
  return {
    run,
    sees,
    go: (url: string) => call('/url', { url }),
    addCookie: (name: string, value: string) => call('/cookie', { cookie: { name, value } }),
    screenshot: async () => Buffer.from(await call('/screenshot'), 'base64'),
    async press(selector: string, text = '') {
      await sees(selector, text)
      const actions = [
        { type: 'pointerMove', ...(await placeOf(selector, text)) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]
      await call('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] })
    },
    /** A new line is Enter. */
    type(text: string) {
      const keys = [...text.replaceAll('\n', '\uE006')]
      const actions = keys.flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })))
      return call('/actions', { actions: [{ type: 'key', id: 'keys', actions }] })
    },
  }
}

export type Window = Awaited<ReturnType<typeof openWindow>>
