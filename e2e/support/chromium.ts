import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { TEST_HOST } from './server'

const NAMES = [
  // First, because it opens a page without building a whole window around it.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
]
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

const folders = (process.env.PATH ?? '').split(delimiter)
const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))

export const chromePath =
  process.env.CHROME_PATH || [...onPath, ...USUAL_PLACES].find((path) => existsSync(path))

export const NO_BROWSER =
  'Browser tests need Chrome or Chromium. Install one (on Debian: apt install chromium), or set CHROME_PATH to it.'

export function launchChromium() {
  if (!chromePath) throw new Error(NO_BROWSER)
  return chromium.launch({
    executablePath: chromePath,
    args: [
      // Every other name fails to resolve, so a page that needs the internet fails its test.
      `--host-resolver-rules=MAP ${TEST_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1`,
      '--no-proxy-server',
      '--disable-gpu',
      '--disable-quic',
    ],
  })
}
