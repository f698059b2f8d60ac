import { Client } from 'colyseus.js'
import { WALLS } from '../crowd.mjs'
import { deal, PLAYERS } from '../peers/deal.mjs'
import { countingRoom } from './counting.mjs'

async function joinAll(url, name, devices, optionsFor) {
  const client = new Client(url)
  const join = async (joining) => {
    const room = await joining
    await new Promise((resolve) => room.onStateChange.once(resolve))
    return room
  }
  const first = await join(client.create(name, optionsFor(0)))
  const others = Array.from({ length: devices - 1 }, (_, index) =>
    join(client.joinById(first.roomId, optionsFor(index + 1))),
  )
  const rooms = [first, ...(await Promise.all(others))]
  return { first, rooms, close: () => rooms.forEach((room) => void room.leave()) }
}

export async function openRoom({ url, devices, onUpdate }) {
  const { first, rooms, close } = await joinAll(url, 'matching', devices, (seat) => ({ seat }))
  rooms.forEach((room, device) => room.onStateChange(() => onUpdate(device)))
  return {
    current: () => first.state.current,
    round: (device) => rooms[device].state.round ?? 0,
    isUp: (device, index) => Boolean(rooms[device].state.cards[index].kind),
    deal: (seed) => first.send('deal', { seed }),
    deck: deal,
    flip: (index) => rooms[first.state.current].send('flip', { index }),
    close,
  }
}

export async function openCountingRoom(options) {
  const { first, rooms, close } = await joinAll(options.url, 'matching', options.devices, (seat) => ({
    seat,
  }))
  let current = -1
  const counting = countingRoom(options, {
    current: () => current,
    deal: (seed) => ((current = (current + 1) % PLAYERS), first.send('deal', { seed })),
    deck: deal,
    flip: (index) => rooms[current].send('flip', { index }),
    close,
  })
  rooms.forEach((room, device) => (room.serializer.patch = () => counting.hear(device)))
  return counting
}

export async function openQuiz({ url, pupils, onUpdate }) {
  const { first, rooms, close } = await joinAll(url, 'quiz', WALLS + pupils, (device) => ({
    isPupil: device >= WALLS,
  }))
  rooms.forEach((room, device) => room.onStateChange(() => onUpdate(device)))
  return {
    shows: (device, at, phase) => rooms[device].state.at === at && rooms[device].state.phase === phase,
    ask: (at) => first.send('ask', { at }),
    answer: (device, at, choice) => rooms[device].send('answer', { at, choice }),
    close,
  }
}
