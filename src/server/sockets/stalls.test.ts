import { once } from 'node:events'
import { connect as connectTcp, createServer, type AddressInfo, type Socket } from 'node:net'
import { expect, onTestFinished, test, vi } from 'vitest'
import { connect } from '@/lib/arcade/client'
import { testArcade } from '../testing/test-arcade'

/** A proxy that passes plain requests, and of each WebSocket only so many pieces from the server. */
async function stallingProxy(url: string, passed: number) {
  const sockets: Socket[] = []
  const asked: string[] = []
  const server = createServer((near) => {
    const far = connectTcp(Number(new URL(url).port), '127.0.0.1')
    let left = Infinity
    sockets.push(near, far)
    near.on('data', (data) => {
      const [, transport] = /transport=(\w+)/.exec(String(data)) ?? []
      if (transport) asked.push(transport)
      if (transport === 'websocket') left = passed
      if (left > 0) far.write(data)
    })
    far.on('data', (data) => left-- > 0 && near.write(data))
    near.on('error', () => {}).on('close', () => far.destroy())
    far.on('error', () => {}).on('close', () => left > 0 && near.end())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void (sockets.forEach((socket) => socket.destroy()), server.close()))
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, asked }
}

async function pupilBehindProxy(passed: number) {
  const kept = new Map<string, string>()
  vi.stubGlobal('localStorage', {
    getItem: (key: string) => kept.get(key),
    setItem: (key: string, value: string) => kept.set(key, value),
  })
  onTestFinished(() => void vi.unstubAllGlobals())
  const arcade = await testArcade()
  const proxy = await stallingProxy(arcade.url, passed)
  const me = await connect(proxy.url)
  onTestFinished(() => me.close())
  const { code } = await me.createRoom({ game: 'matching' })
  return { proxy, join: () => me.join(code) }
}

test.each([0, 1])(
  'a WebSocket that stalls after %i pieces gives way to polling, which is remembered',
  async (passed) => {
    const { proxy, join } = await pupilBehindProxy(passed)
    const room = await join()
    expect(await room.send({ type: 'SET_CONFIG', data: { pairs: 8 } })).toMatchObject({ ok: true })
    room.close()
    expect(proxy.asked.splice(0)[0]).toBe('websocket')
    await join()
    expect(proxy.asked[0]).toBe('polling')
  },
)

test('a WebSocket that stalls once it is in use is given up, and no move is lost', async () => {
  const { join } = await pupilBehindProxy(5)
  const room = await join()
  for (let move = 0; move < 20; move++)
    expect(await room.send({ type: 'SET_CONFIG', data: { pairs: move % 2 ? 6 : 8 } })).toMatchObject({
      ok: true,
    })
  expect(room.session.revision).toBe(20)
})
