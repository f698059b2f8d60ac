import { giveWay } from '@/lib/slices'

/** Hands out a list a few items at a time. SQLite runs on the event loop, so every room gets a turn in between. */
export async function* inPieces<Item>(items: readonly Item[], size: number): AsyncGenerator<Item[]> {
  for (let start = 0; start < items.length; start += size) {
    if (items.length > size) await giveWay()
    yield items.slice(start, start + size)
  }
  if (items.length > size) await giveWay()
}

/** One result for each item, in order, or fewer if `work` leaves some out. */
export async function mapInPieces<Item, Result>(
  items: readonly Item[],
  size: number,
  work: (piece: Item[]) => Result[] | Promise<Result[]>,
): Promise<Result[]> {
  const results: Result[] = []
  for await (const piece of inPieces(items, size)) results.push(...(await work(piece)))
  return results
}
