import type { Locator, Page } from 'playwright-core'
import type { RoomConnection } from 'abacade/client'
import type { View } from '@/arcade-games/matching/types'
import { readBeads } from './beads'

export const card = (page: Page, index: number) =>
  page.getByRole('button', { name: new RegExp(`^Card ${index + 1},`) })

export const tableOf = (room: RoomConnection) => room.session.state as View

/** The card's number once it is face up, read from its label as a screen reader would hear it. */
export async function readCard(page: Page, index: number) {
  const label = await card(page, index)
    .and(page.locator(':not([aria-label*="face down"])'))
    .getAttribute('aria-label')
  const numeral = /number (\d+)/.exec(label!)
  if (numeral) return Number(numeral[1])
  return readBeads(label!.split('abacus, ')[1]!)
}

const whoseTurn = (page: Page) =>
  page.getByRole('list', { name: 'Players' }).locator('[aria-current] bdi').innerText()

/** Plays abacus-and-number pairs to the end with a perfect memory, through the page of whoever's turn it is. */
export async function playToTheEnd(
  pages: Record<string, Page>,
  pairs = 6,
  pick = (chosen: Locator) => chosen.click(),
) {
  const seen = new Map<number, number>()
  const left = new Set(Array.from({ length: 2 * pairs }, (_, index) => index))
  const unseen = () => [...left].find((index) => !seen.has(index))!
  const partnerOf = (index: number) =>
    [...left].find((other) => other !== index && seen.has(other) && seen.get(other) === seen.get(index))
  let page = Object.values(pages)[0]!
  const turnOver = async (index: number) => {
    await pick(card(page, index))
    seen.set(index, await readCard(page, index))
    return index
  }
  while (left.size > 0) {
    page = pages[(await whoseTurn(page)).replace(' (you)', '')]!
    const first = await turnOver([...left].find((index) => partnerOf(index) !== undefined) ?? unseen())
    const second = partnerOf(first) ?? unseen()
    // The last pair gives way to the results before it can be read.
    if (left.size === 2) return pick(card(page, second))
    await pick(card(page, second))
    seen.set(second, await readCard(page, second))
    if (seen.get(first) === seen.get(second)) for (const index of [first, second]) left.delete(index)
    else await card(page, second).and(page.locator('[aria-label*="face down"]')).waitFor()
  }
}
