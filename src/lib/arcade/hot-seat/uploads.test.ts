import { afterEach, expect, test, vi } from 'vitest'
import { savedGame, scriptedGames, soloWin } from '@/server/stats/testing/scripted-game'
import { testArcade } from '@/server/testing/test-arcade'
import { LIMITS } from '../protocol/limits'

afterEach(() => vi.unstubAllGlobals())

/** As much of a browser as the queue touches, in front of a real arcade. */
async function offlineBrowser() {
  const arcade = await testArcade({ games: scriptedGames })
  const me = await arcade.guest()
  const ana = (await me.addPlayer({ name: 'Ana' })).id
  const storage = new Map<string, string>()
  const network = { isUp: false, losesAnswers: false, cookie: me.cookie }
  const events = new EventTarget()
  const realFetch = fetch
  vi.stubGlobal('localStorage', {
    getItem: (key: string) => storage.get(key) ?? null,
    setItem: (key: string, value: string) => storage.set(key, value),
    removeItem: (key: string) => storage.delete(key),
  })
  vi.stubGlobal('addEventListener', events.addEventListener.bind(events))
  vi.stubGlobal('removeEventListener', events.removeEventListener.bind(events))
  vi.stubGlobal('fetch', async (url: string, init: RequestInit) => {
    if (!url.startsWith('/')) return realFetch(url, init)
    const response =
      network.isUp && (await realFetch(arcade.url + url, { ...init, headers: { cookie: network.cookie } }))
    if (!response || (network.losesAnswers && init.method === 'POST')) throw new TypeError('Failed to fetch')
    return response
  })
  return {
    arcade,
    me,
    ana,
    storage,
    network,
    events,
    win: () => savedGame(soloWin(ana)),
    played: async () => (await me.records(ana)).played,
    loadPage: () => (vi.resetModules(), import('./uploads')),
  }
}

test('a game that ends offline survives a reload, and is sent when the network returns', async () => {
  const { loadPage, win, network, events, played, storage } = await offlineBrowser()
  ;(await loadPage()).uploadGame(win())
  const page = await loadPage()
  const stop = (await import('./retry-uploads')).retryUploads(page.sendUploads)
  await page.sendUploads()
  expect(await played()).toBe(0)

  network.isUp = true
  events.dispatchEvent(new Event('online'))
  await expect.poll(() => storage.size).toBe(0)
  expect(await played()).toBe(1)
  stop()
})

test('a game whose answer was lost is sent again and counts once', async () => {
  const { loadPage, win, network, played, storage } = await offlineBrowser()
  const page = await loadPage()
  Object.assign(network, { isUp: true, losesAnswers: true })
  page.uploadGame(win())
  await page.sendUploads()
  expect(storage.size).toBe(1)
  network.losesAnswers = false
  await page.sendUploads()
  expect([await played(), storage.size]).toEqual([1, 0])
})

test('junk in storage and a game that the arcade refuses hold up nothing', async () => {
  const { loadPage, win, network, played, storage } = await offlineBrowser()
  storage.set('abacade.uploads', JSON.stringify([null, 3, { ...win(), version: 999 }]))
  network.isUp = true
  const page = await loadPage()
  page.uploadGame(win())
  await page.sendUploads()
  expect(await played()).toBe(1)
  expect(page.heldUploads()).toMatchObject([{ reason: expect.stringContaining('newer rules') }])

  const later = await loadPage()
  await later.sendUploads()
  expect(later.heldUploads()).toMatchObject([{ saved: { version: 999 } }])
  later.discardUpload(later.heldUploads()[0]!.saved)
  expect([later.heldUploads(), storage.size]).toEqual([[], 0])
})

test('a game that ends on a device that was signed out waits through a new guest, and counts on signing in', async () => {
  const { arcade, me, loadPage, win, network, played, storage } = await offlineBrowser()
  const page = await loadPage()
  Object.assign(network, { isUp: true, cookie: '' })
  page.uploadGame(win())
  for (const cookie of ['', (await arcade.guest()).cookie]) {
    network.cookie = cookie
    await page.sendUploads()
    expect([await played(), page.heldUploads()]).toMatchObject([0, [{ needsSignIn: true }]])
  }
  network.cookie = me.cookie
  await page.sendUploads()
  expect([await played(), page.heldUploads(), storage.size]).toEqual([1, [], 0])
})

test('a player who was added offline is made once, with their game, though answers are lost', async () => {
  const { me, loadPage, network } = await offlineBrowser()
  const page = await loadPage()
  const { keepPlayer, waitingPlayers } = await import('./waiting-players')
  const cy = { name: 'Cy', avatar: 'owl', color: 'pink' } as const
  keepPlayer({ ...cy, id: 'made-offline', active: true, needs: [] })
  page.uploadGame(savedGame(soloWin('made-offline')))
  await page.sendUploads()
  expect(page.heldUploads()).toEqual([])

  const { id } = await me.addPlayer(cy)
  network.isUp = true
  page.uploadGame(savedGame(soloWin('made-offline')))
  await page.sendUploads()
  expect((await me.players()).map(({ name }) => name)).toEqual(['Ana', 'Cy'])
  expect([(await me.records(id)).played, waitingPlayers(), page.waitingUploads()]).toEqual([2, [], []])
})

test("a guest's game, and that of a player who was deleted here, wait for nobody", async () => {
  const { me, ana, loadPage, win, network } = await offlineBrowser()
  const page = await loadPage()
  const { GUEST_ID, movePlayer } = await import('./waiting-players')
  await me.removePlayer(ana)
  movePlayer(ana, GUEST_ID)
  network.isUp = true
  for (const game of [win(), savedGame(soloWin(GUEST_ID))]) page.uploadGame(game)
  await page.sendUploads()
  expect(page.waitingUploads()).toEqual([])
})

test('storage holds a bounded number of games, and those beyond it are still sent from the open page', async () => {
  const { loadPage, win, network, played, storage } = await offlineBrowser()
  const page = await loadPage()
  for (let game = 0; game < LIMITS.waitingUploads + 2; game++) page.uploadGame(win())
  await page.sendUploads()
  expect(JSON.parse(storage.get('abacade.uploads')!)).toHaveLength(LIMITS.waitingUploads)
  expect(page.heldUploads()).toHaveLength(2)
  network.isUp = true
  await page.sendUploads()
  expect(await played()).toBe(LIMITS.waitingUploads + 2)
})
