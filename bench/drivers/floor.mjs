import { once } from 'node:events'
import { io } from 'socket.io-client'
import { WALLS } from '../crowd.mjs'
import { deal, MISS_SHOWN_MS, PLAYERS } from '../peers/deal.mjs'
import { QUESTIONS } from '../peers/questions.mjs'
import { bareSocket, countingRoom } from './counting.mjs'

const dial = (url, auth) => io(url, { auth, transports: ['websocket'], forceNew: true })
let rooms = 0

/** The relay knows no game, so the turn is kept here, and each device shows the moves that it hears of. */
export async function openRoom({ url, devices, onUpdate }) {
  const auth = { room: `room-${rooms++}` }
  const sockets = Array.from({ length: devices }, () => dial(url, auth))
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

export async function openCountingRoom(options) {
  const auth = { room: `room-${rooms++}` }
  const sockets = await Promise.all(
    Array.from({ length: options.devices }, (_, device) =>
      bareSocket(options.url, auth, {}, () => room.hear(device)),
    ),
  )
  const send = (move) => sockets[0].send(`421${JSON.stringify(['move', { ...move, id: 'AbCdEfGh' }])}`)
  const room = countingRoom(options, {
    current: () => 0,
    deal: () => send({ type: 'REMATCH' }),
    deck: deal,
    flip: (index) => send({ type: 'FLIP_CARD', playerId: 'AbCdEfGhIjKl', data: { index } }),
    close: () => sockets.forEach((socket) => socket.close()),
  })
  return room
}

/** Answers go to the host and the projector, and the host's device runs the game. */
export async function openQuiz({ url, pupils, onUpdate }) {
  const room = `room-${rooms++}`
  const sockets = Array.from({ length: WALLS + pupils }, (_, device) =>
    dial(url, { room, isWall: device < WALLS }),
  )
  const shown = []
  const show = (device, news) => ((shown[device] = news), onUpdate(device))
  const announce = (news) => sockets[0].emit('move', news, () => show(0, news))
  let answered = 0
  sockets.forEach((socket, device) => socket.on('move', (news) => show(device, news)))
  sockets[0].on(
    'answer',
    ({ at }) => ++answered % pupils || announce({ at, phase: 'reveal', counts: [5, 5, 5, 5] }),
  )
  await Promise.all(sockets.map((socket) => once(socket, 'connect')))
  return {
    shows: (device, at, phase) => shown[device]?.at === at && shown[device].phase === phase,
    ask: (at) => announce({ at, phase: 'question', ...QUESTIONS[at] }),
    answer: (device, at, choice) => sockets[device].emit('answer', { device, at, choice }, () => {}),
    close: () => sockets.forEach((socket) => socket.close()),
  }
}
