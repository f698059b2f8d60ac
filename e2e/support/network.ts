import type { Page, WebSocketRoute } from 'playwright-core'

/** Stands between a page and the arcade's sockets, as bad Wi-Fi would. Call it before the page loads. */
export async function flakyNetwork(page: Page) {
  const open = new Set<WebSocketRoute>()
  const held: (() => void)[] = []
  const network = {
    delay: 0,
    isDown: false,
    isHolding: false,
    /** Frames that have reached the page. */
    received: [] as string[],
    async drop() {
      network.isDown = true
      await Promise.all([...open].map((socket) => socket.close()))
    },
    restore: () => void (network.isDown = false),
    /** Keeps back what the page sends, until `release`. */
    hold: () => void (network.isHolding = true),
    release() {
      network.isHolding = false
      for (const send of held.splice(0)) send()
    },
  }
  await page.route('**/socket.io/**', (route) => (network.isDown ? route.abort() : route.continue()))
  await page.routeWebSocket(/socket\.io/, (client) => {
    if (network.isDown) return client.close()
    const server = client.connectToServer()
    open.add(client).add(server)
    client.onMessage((frame) => {
      const send = () => void setTimeout(() => server.send(frame), network.delay / 2)
      // A 3 answers the server's ping, without which it would hang up.
      if (network.isHolding && frame !== '3') held.push(send)
      else send()
    })
    server.onMessage((frame) =>
      setTimeout(() => {
        network.received.push(String(frame))
        client.send(frame)
      }, network.delay / 2),
    )
  })
  return network
}
