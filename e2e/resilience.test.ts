import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { button, journey, sees, type Journey } from './support/journey'
import { card, readCard, tableOf } from './support/matching'
import { flakyNetwork } from './support/network'
import { makeRoom } from './support/steps'

/** Ana on a tablet, whose turn it is, against a scripted Ben. */
async function midGame({ device, script }: Journey) {
  const page = await device('tablet')
  const network = await flakyNetwork(page)
  const code = await makeRoom(page, 'family', ['Ana'])
  const ben = await script()
  const room = await ben.join(code, { players: [(await ben.addPlayer({ name: 'Ben' })).id] })
  await room.send({ type: 'SET_CONFIG', data: { turnTimer: 300 } })
  await room.send({ type: 'START_GAME' })
  await card(page, 0).waitFor()
  return { page, network, room }
}

const isTurning = (page: Page, index: number) =>
  card(page, index).evaluate((element) => element.matches('[data-up], :has([data-up])'))

journey('a game goes on through a reload and a dropped connection', async (tools) => {
  const { page, network, room } = await midGame(tools)
  await card(page, 0).click()
  const value = await readCard(page, 0)
  await page.reload()
  expect(await readCard(page, 0)).toBe(value)

  await network.drop()
  await sees(page, 'Reconnecting')
  await card(page, 1).click()
  await expect.poll(() => room.session.seats[0]?.status).toBe('away')
  network.restore()
  await expect.poll(() => tableOf(room).flipped).toEqual([0, 1])
  await expect.poll(() => room.session.seats[0]?.status).toBe('here')
  await page.getByText('Reconnecting').waitFor({ state: 'detached' })
})

journey('after kill -9 and a restart, an open tab carries on with the same time left', async (tools) => {
  const { page, room } = await midGame(tools)
  await card(page, 0).click()
  const value = await readCard(page, 0)
  await page.evaluate(() => Object.assign(window, { wasNeverReloaded: true }))
  const { time: flippedAt } = room.session
  await expect.poll(() => room.now()).toBeGreaterThan(flippedAt + 4000)

  const killedAt = room.now()
  await tools.server.kill('SIGKILL')
  await sees(page, 'Reconnecting')
  // Long enough that a clock which ran on, or went back to the last move, would show.
  await new Promise((resolve) => setTimeout(resolve, 3000))
  room.close()
  await tools.server.start()
  await page.getByText('Reconnecting').waitFor({ state: 'detached' })
  const backAt = performance.now()
  const { session } = await (await tools.script()).join(room.code)
  const sinceBack = performance.now() - backAt
  expect(session.time).toBeGreaterThan(killedAt - 2000)
  expect(session.time).toBeLessThan(killedAt + sinceBack + 2500)

  expect(await readCard(page, 0)).toBe(value)
  await card(page, 1).click()
  await readCard(page, 1)
  expect(await page.evaluate(() => 'wasNeverReloaded' in window)).toBe(true)
})

journey(
  'with 300 ms of delay a tap shows before the answer, and a refused move rolls back with its reason',
  async (tools) => {
    const { page, network, room } = await midGame(tools)
    network.delay = 300
    network.hold()
    await card(page, 3).click()
    await expect.poll(() => isTurning(page, 3)).toBe(true)
    expect(tableOf(room).flipped).toEqual([])
    network.release()
    await readCard(page, 3)

    network.hold()
    await card(page, 4).click()
    await expect.poll(() => isTurning(page, 4)).toBe(true)
    await room.send({ type: 'PAUSE_GAME' })
    network.release()
    await page.getByRole('alert').getByText('The game is paused.').waitFor()
    expect([await isTurning(page, 3), await isTurning(page, 4)]).toEqual([true, false])
  },
)

journey('a page from an older protocol is told to reload', async ({ device }) => {
  const page = await device('phone')
  const code = await makeRoom(page, 'family')
  await page.routeWebSocket(/socket\.io/, (client) => {
    const server = client.connectToServer()
    client.onMessage((frame) => server.send(String(frame).replace(/"protocol":\d+/, '"protocol":0')))
  })
  await page.goto(`/room/${code}`)
  await sees(page, 'The arcade has been updated.')
  await button(page, 'Reload').waitFor()
})

journey(
  "a crash in a game's screen shows a way back and leaves the room alone",
  async ({ device, script }) => {
    const page = await device('phone')
    const code = await makeRoom(page, 'family', ['Ana'])
    const room = await (await script()).join(code)
    await room.send({ type: 'START_GAME' })
    let isBroken = true
    await page.routeWebSocket(/socket\.io/, (client) => {
      // A view that the game's components cannot draw.
      client
        .connectToServer()
        .onMessage((frame) =>
          client.send(isBroken ? String(frame).replace('"cards":', '"cards":0,"was":') : frame),
        )
    })
    await page.reload()
    await sees(page, "This game's screen broke")
    expect(room.session.phase).toBe('playing')
    isBroken = false
    await button(page, 'Back to setup').click()
    await button(page, 'Resume').click()
    await card(page, 0).click()
    await expect.poll(() => tableOf(room)?.flipped).toEqual([0])
  },
)
