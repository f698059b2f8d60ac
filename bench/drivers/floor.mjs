import { once } from 'node:events'
import { io } from 'socket.io-client'
import { deal, MISS_SHOWN_MS, PLAYERS } from '../peers/deal.mjs'

let rooms = 0

/** The relay knows no game, so the turn is kept here, and each device shows the moves that it hears of. */
export async function openRoom({ url, devices, onUpdate }) {
  const auth = { room: `room-${rooms++}` }
  const sockets = Array.from({ length: devices }, () =>
    io(url, { auth, transports: ['websocket'], forceNew: true }),
  )
  const views = sockets.map(() => ({ round: 0, up: new Set() }))
  let current = 0
  const show = (device, { type, data }) => {
    if (type === 'REMATCH') views[device] = { round: views[device].round + 1, up: new Set() }
    else views[device].up.add(data.index)
    onUpdate(device)
  }
  const send = (move) => {
    const mover = current
    sockets[mover].emit('move', { ...move, id: 'AbCdEfGh' }, () => show(mover, move))
  }
  sockets.forEach((socket, device) => socket.on('move', (move) => show(device, move)))
  await Promise.all(sockets.map((socket) => once(socket, 'connect')))
  return {
    current: () => current,
    round: (device) => views[device].round,
    isUp: (device, index) => views[device].up.has(index),
    deal: () => send({ type: 'REMATCH' }),
    deck: deal,
    flip: (index) => send({ type: 'FLIP_CARD', playerId: 'AbCdEfGhIjKl', data: { index } }),
    missed: (...indexes) =>
      setTimeout(() => {
        current = (current + 1) % PLAYERS
        views.forEach(({ up }, device) => (indexes.forEach((index) => up.delete(index)), onUpdate(device)))
      }, MISS_SHOWN_MS),
    close: () => sockets.forEach((socket) => socket.close()),
  }
}
