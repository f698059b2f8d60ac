import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from 'playwright-core'
import { withArcade, type Journey } from '../e2e/support/journey'
import { BARE, pointIn, SCENES, type Point, type Scene } from './tap-scenes'

const SLOWDOWN = 4
export const TAPS = 12
/** The page runs slowed for this long before a tap, so that the tap meets its animations at that speed. */
const LEAD_MS = 150
const GIVE_UP_MS = 5000

/**
 * Resolves with the time from the finger's landing to the end of the frame that draws a change in what `shows`
 * matches. It is text, since tsx adds helpers to a function that the page does not have.
 */
const stopwatch = (shows: string): string => `void (window.timed = new Promise((resolve, reject) => {
  const read = () => [...document.querySelectorAll(${JSON.stringify(shows)})].map((found) => found.outerHTML).join()
  const before = read()
  let landed
  addEventListener('pointerdown', ({ timeStamp }) => (landed = timeStamp), { once: true, capture: true })
  const stop = () => resolve(performance.now() - landed)
  new MutationObserver((_, observer) => {
    if (!landed || read() === before) return
    observer.disconnect()
    requestAnimationFrame(() => scheduler.postTask(stop, { priority: 'user-blocking' }))
  }).observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true })
  setTimeout(() => reject(new Error('A tap showed nothing.')), ${GIVE_UP_MS})
}))`

async function pointFor(page: Page, { aim }: Scene, count: number): Promise<Point> {
  const target = await aim(page, count)
  return 'x' in target ? target : pointIn(target)
}

export interface Tapper {
  page: Page
  /** In milliseconds. */
  timeTap(count: number): Promise<number>
}

export async function openScene(
  device: Journey['device'],
  scene: Scene,
  slowdown = SLOWDOWN,
): Promise<Tapper> {
  const page = await device('tablet', { reducedMotion: 'no-preference' })
  await scene.open(page)
  const devTools = await page.context().newCDPSession(page)
  const slowBy = (rate: number) => devTools.send('Emulation.setCPUThrottlingRate', { rate })
  async function timeTap(count: number): Promise<number> {
    const { x, y } = await pointFor(page, scene, count)
    await page.evaluate(stopwatch(scene.shows))
    // Only for the tap: a slowed page keeps a core busy even while it is idle.
    await slowBy(slowdown)
    await sleep(LEAD_MS)
    await page.touchscreen.tap(x, y)
    const time = await page.evaluate<number>('window.timed')
    await slowBy(1)
    await sleep(LEAD_MS)
    return time
  }
  return { page, timeTap }
}

interface Figures {
  median: number
  slowest: number
}

const tenths = (value: number): number => Math.round(10 * value) / 10
const middleOf = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN
const figuresOf = (times: number[]): Figures => ({
  median: tenths(middleOf(times)),
  slowest: tenths(Math.max(...times)),
})

/** Milliseconds from a tap to its effect on a tablet-sized screen, with the CPU slowed as a school Chromebook's is. */
export async function taps(only: string[] = Object.keys(SCENES)): Promise<{ taps: Record<string, Figures> }> {
  const unknown = only.find((name) => !Object.hasOwn(SCENES, name))
  if (unknown) throw new Error(`There is no screen ${unknown}. There are ${Object.keys(SCENES).join(', ')}.`)
  const screens: Record<string, Figures & { medianRatio: number; slowestRatio: number }> = {}
  const bareSeries: Figures[] = []
  await withArcade(async ({ device }) => {
    const bare = await openScene(device, BARE)
    for (const [name, scene] of Object.entries(SCENES).filter(([each]) => only.includes(each))) {
      const screen = await openScene(device, scene)
      const times = { bare: [] as number[], screen: [] as number[] }
      // In turns, so that whatever else the machine is doing falls on both.
      for (let count = 0; count < TAPS; count++) {
        times.bare.push(await bare.timeTap(count))
        times.screen.push(await screen.timeTap(count))
      }
      await screen.page.context().close()
      const [own, peer] = [figuresOf(times.screen), figuresOf(times.bare)]
      bareSeries.push(peer)
      screens[name] = {
        ...own,
        medianRatio: tenths(own.median / peer.median),
        slowestRatio: tenths(own.slowest / peer.slowest),
      }
    }
  })
  // A usual series, since the slowest of all its taps would flatter screens that have had far fewer.
  const usual = (figure: keyof Figures): number => middleOf(bareSeries.map((series) => series[figure]))
  return { taps: { bare: { median: usual('median'), slowest: usual('slowest') }, ...screens } }
}
