import { afterEach, expect, test, vi } from 'vitest'
import { refusal, type Refusal } from '../protocol/refusal'
import { OFFLINE } from '../client/request'
import { SpareDeals } from './spare-deals'

afterEach(() => vi.unstubAllGlobals())

function browser(stored?: string) {
  const storage = new Map(stored ? [['spares', stored]] : [])
  vi.stubGlobal('localStorage', {
    getItem: (key: string) => storage.get(key) ?? null,
    setItem: (key: string, value: string) => storage.set(key, value),
  })
  const arcade = { refused: null as Refusal | null, deals: 0, padding: '' }
  const spares = new SpareDeals(
    'spares',
    async () => arcade.refused ?? { ok: true, material: `deal ${++arcade.deals}${arcade.padding}` },
  )
  const order = (rounds: number) => ({ config: { rounds }, playerIds: [] })
  const start = async (rounds: number) => {
    const supplied = await spares.supply(order(rounds))
    return supplied.ok ? supplied.material : supplied.code
  }
  return { arcade, start, stock: (rounds: number) => spares.stock(order(rounds)) }
}

test('the arcade deals while it answers, and then the spares take turns', async () => {
  const { arcade, start, stock } = browser()
  expect(await stock(5)).toBe(true)
  expect(await start(5)).toBe('deal 4')
  arcade.refused = OFFLINE
  expect(await stock(5)).toBe(true)
  for (const deal of [1, 2, 3, 1]) expect(await start(5)).toBe(`deal ${deal}`)
  expect([await stock(6), await start(6)]).toEqual([false, 'offline'])
})

test("a deleted deck's spares go with it", async () => {
  const { arcade, start, stock } = browser()
  await stock(5)
  arcade.refused = refusal('not-found', 'That deck has been deleted.')
  expect([await start(5), await stock(5)]).toEqual(['not-found', false])
  arcade.refused = OFFLINE
  expect(await start(5)).toBe('offline')
})

test('only the latest settings are kept, and nothing too large', async () => {
  const { arcade, start, stock } = browser('[1, ["damaged"]]')
  for (const rounds of [1, 2, 3, 4, 5]) await stock(rounds)
  arcade.padding = 'x'.repeat(400_000)
  expect(await stock(6)).toBe(false)
  arcade.refused = OFFLINE
  expect([await start(1), await start(2)]).toEqual(['offline', 'deal 4'])
})

test('of large deals, as many are kept as fit', async () => {
  const { arcade, stock } = browser()
  arcade.padding = 'x'.repeat(200_000)
  expect(await stock(5)).toBe(true)
})
