import type { Socket } from 'node:net'
import { expect, test } from 'vitest'
import { emitToAll } from './visitor'
import { rawSocket } from '../testing/raw-socket'
import { tallyGame } from '../testing/tally-game'
import { testArcade } from '../testing/test-arcade'

async function roomWithRawWatcher(transport?: 'polling') {
  const arcade = await testArcade({ games: { tally: tallyGame() } })
  const ana = await arcade.host(['Ana'], { game: 'tally' })
  await ana.room.send({ type: 'START_GAME' })
  const guest = await arcade.guest()
  await guest.enter(ana.code)
  const { socket } = await rawSocket(guest, { room: ana.code }, {}, transport)
  const live = (await arcade.services.rooms.open.open(ana.code))!
  return {
    arcade,
    ana,
    socket,
    live,
    visitor: [...live.visitors].find((visitor) => visitor.socket.id === socket.id)!,
  }
}

test.each([undefined, 'polling'] as const)(
  'packets of every frame size arrive whole and in order with the rest (%s)',
  async (transport) => {
    const { socket, visitor } = await roomWithRawWatcher(transport)
    const heard: unknown[] = []
    socket.on('room', (text) => heard.push(text))
    // With the 13 bytes around it, each of these is on either side of a frame header's size.
    const sent = [0, 112, 113, 114, 65_522, 65_523, 65_524].flatMap((length) => [
      'x'.repeat(length),
      `é${length}`,
    ])
    sent.forEach((text, index) =>
      index % 4 === 3 ? visitor.socket.emit('room', text) : emitToAll([visitor], 'room', text),
    )
    await expect.poll(() => heard.length).toBe(sent.length)
    expect(heard).toEqual(sent)
  },
)

test('a client that stops reading is dropped with a bounded backlog, and the room plays on', async () => {
  const { arcade, ana, socket, live, visitor } = await roomWithRawWatcher()
  ;(socket.io.engine.transport as unknown as { ws: { _socket: Socket } }).ws._socket.pause()
  const tcp = visitor.socket.request.socket
  let mostUnread = 0
  for (let sent = 0; sent < 2000 && live.visitors.has(visitor); sent++) {
    emitToAll([visitor], 'room', 'x'.repeat(50_000))
    mostUnread = Math.max(mostUnread, tcp.writableLength)
    await new Promise(setImmediate)
  }
  expect([live.visitors.has(visitor), arcade.services.metrics.counts.droppedSockets]).toEqual([false, 1])
  expect(mostUnread).toBeLessThan(1_100_000)
  expect(await ana.room.send({ type: 'ADD' })).toMatchObject({ ok: true })
})

test('a client that floods is not read from for a while, and the room plays on', async () => {
  const { ana, socket, visitor } = await roomWithRawWatcher()
  const tcp = visitor.socket.request.socket
  for (let sent = 0; sent < 40; sent++) socket.emit('nonsense', 'x'.repeat(500_000))
  await expect.poll(() => tcp.isPaused()).toBe(true)
  expect(await ana.room.send({ type: 'ADD' })).toMatchObject({ ok: true })
  expect(tcp.bytesRead).toBeLessThan(15_000_000)
})
