import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import pg from 'pg'
import { dealtBy } from '../../dist/bench/dealt-by.js'
import { PROTOCOL } from '../../dist/client.js'
import { PAIRS, PLAYERS } from '../peers/deal.mjs'
import { QUESTIONS } from '../peers/questions.mjs'
import { bareSocket, countingRoom } from './counting.mjs'
import { gatherClass, send, userOf } from './people.mjs'

/** Making a user for every seat would take longer than the measuring. This many rooms keep each within its limits. */
const ROOMS_PER_USER = 4

let rooms = 0
let readEntry

/** No client is told the deal, so the load reads it from the server's own log. */
function entryReader(folder) {
  const query = 'SELECT entry FROM entries WHERE session_id = $1 AND revision = $2'
  const { DATABASE_URL: connectionString } = process.env
  if (connectionString) {
    const pool = new pg.Pool({ connectionString, types: { getTypeParser: () => String } })
    return async (...key) => JSON.parse((await pool.query(query, key)).rows[0].entry)
  }
  const statement = new Sqlite(join(folder, 'abacade.db'), { readonly: true }).prepare(query).pluck()
  return (session, revision) => JSON.parse(statement.get({ 1: session, 2: revision }))
}

/** With several servers, `url` lists them, and each room is kept on one. */
export async function openRoom({ url: urls, folder, devices, onUpdate, kind }) {
  const group = Math.floor(rooms++ / ROOMS_PER_USER)
  const url = urls.split(' ').at(group % urls.split(' ').length)
  const members = await Promise.all(
    Array.from({ length: devices }, (_, device) =>
      userOf(url, device < PLAYERS ? `${group}.${device}` : device),
    ),
  )
  const { code } = await members[0].client.createRoom({ game: process.env.BENCH_GAME ?? 'matching', kind })
  const connections = await Promise.all(
    members.map(({ client, player }, device) =>
      client.join(code, { players: device < PLAYERS ? [player.id] : [] }),
    ),
  )
  connections.forEach((room, device) => room.subscribe(() => onUpdate(device)))
  const [first] = connections
  await send(first, { type: 'SET_CONFIG', data: { pairs: PAIRS } })
  readEntry ??= entryReader(folder)
  const current = () => members.findIndex(({ player }) => player.id === first.session.turn[0])
  return {
    current,
    first,
    members,
    round: (device) => connections[device].session.round,
    isUp: (device, index) => connections[device].session.state.cards[index].face !== null,
    deal: () => send(first, { type: first.session.phase === 'setup' ? 'START_GAME' : 'REMATCH' }),
    deck: async () => dealtBy(await readEntry(first.session.id, first.session.round)),
    flip: (index) =>
      send(connections[current()], { type: 'FLIP_CARD', playerId: first.session.turn[0], data: { index } }),
    close: () => connections.forEach((room) => room.close()),
  }
}

export async function openCountingRoom(options) {
  const { first, members, close } = await openRoom({ ...options, onUpdate: () => {} })
  const { code, session } = first
  const onMessage = (device) => (bytes, isPacked) => {
    if (isPacked) room.hear(device)
    else if (bytes.includes('"ok":false')) throw new Error(`A move was refused: ${bytes}`)
  }
  const sockets = await Promise.all(
    members.map(({ client: { url, cookie } }, device) =>
      bareSocket(url, { protocol: PROTOCOL, room: code, packed: true }, { cookie }, onMessage(device)),
    ),
  )
  close()
  let current = 0
  const move = (device, type, data) =>
    sockets[device].send(`42${JSON.stringify(['move', { type, data, id: String(1e7 + room.sent()) }])}`)
  const room = countingRoom(options, {
    current: () => current,
    deal: () => move(0, room.sent() === 1 ? 'START_GAME' : 'REMATCH'),
    async deck() {
      const start = await readEntry(session.id, session.revision + room.sent())
      current = members.findIndex(({ player }) => player.id === start.seats[0].playerId)
      return dealtBy(start)
    },
    flip: (index) => move(current, 'FLIP_CARD', { index }),
    close: () => sockets.forEach((socket) => socket.close()),
  })
  return room
}

export async function openQuiz({ url, pupils, onUpdate }) {
  const { client: teacher } = await userOf(url, 'T')
  const items = QUESTIONS.map(({ prompt, choices: [right, ...wrong] }) => ({
    kind: 'choice',
    prompt,
    answers: [right],
    wrong,
    seconds: null,
    picture: null,
  }))
  const deck = await teacher.call('/api/decks', { body: { title: 'Sevens', items, pictures: {} } })
  const connections = await gatherClass(url, 'quiz', pupils)
  connections.forEach((room, device) => room.subscribe(() => onUpdate(device)))
  const [host] = connections
  await send(host, { type: 'SET_CONFIG', data: { deck: deck.id } })
  return {
    shows(device, at, phase) {
      const { state } = connections[device].session
      return state?.at === at && state.phase === phase
    },
    ask: (at) => send(host, at === 0 ? { type: 'START_GAME' } : { type: 'GO_ON', data: { at: at - 1 } }),
    answer: (device, at, choice) =>
      send(connections[device], { type: 'ANSWER', data: { at, given: [choice] } }),
    close: () => connections.forEach((room) => room.close()),
  }
}
