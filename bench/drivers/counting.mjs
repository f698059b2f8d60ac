// Clients that count what they hear and read none of it. Real ones cost more than a server does, and would give out first.
import { once } from 'node:events'
import WebSocket from 'ws'

/** A Socket.IO connection, by hand. `onMessage` gets each event and acknowledgement as it came. */
export async function bareSocket(url, auth, headers, onMessage) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/socket.io/?EIO=4&transport=websocket`, {
    headers,
  })
  await once(socket, 'message')
  socket.send(`40${JSON.stringify(auth)}`)
  await new Promise((connected) =>
    socket.on('message', (bytes, isBinary) => {
      if (isBinary) onMessage(bytes, true)
      else if (bytes.length === 1) socket.send('3')
      else if (bytes.toString('latin1', 0, 2) === '40') connected()
      else onMessage(bytes, false)
    }),
  )
  return socket
}

/** A room for `Table`, where each move sends each device one message. With no misses, whoever starts keeps the turn. */
export function countingRoom({ devices, onUpdate }, { deal, flip, ...rest }) {
  const heard = Array(devices).fill(0)
  let sent = 0
  return {
    ...rest,
    hear: (device) => (heard[device]++, onUpdate(device)),
    round: (device) => heard[device],
    isUp: (device) => heard[device] === sent,
    deal: (seed) => (sent++, deal(seed)),
    flip: (index) => (sent++, flip(index)),
    sent: () => sent,
  }
}
