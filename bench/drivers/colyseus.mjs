import { Client } from 'colyseus.js'
import { deal } from '../peers/deal.mjs'

export async function openRoom({ url, devices, onUpdate }) {
  const client = new Client(url)
  const first = await client.create('matching', { seat: 0 })
  const others = Array.from({ length: devices - 1 }, (_, index) =>
    client.joinById(first.roomId, { seat: index + 1 }),
  )
  const rooms = [first, ...(await Promise.all(others))]
  rooms.forEach((room, device) => room.onStateChange(() => onUpdate(device)))
  return {
    current: () => first.state.current,
    round: (device) => rooms[device].state.round ?? 0,
    isUp: (device, index) => Boolean(rooms[device].state.cards[index].kind),
    deal: (seed) => first.send('deal', { seed }),
    deck: deal,
    flip: (index) => rooms[first.state.current].send('flip', { index }),
    close: () => rooms.forEach((room) => void room.leave()),
  }
}
