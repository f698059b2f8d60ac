import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { dealtBy } from '../../dist/bench/dealt-by.js'
import { connect } from '../../dist/client.js'
import { PAIRS, PLAYERS } from '../peers/deal.mjs'

/** Making a user for every seat would take longer than the measuring. This many rooms keep each within its limits. */
const ROOMS_PER_USER = 4

const users = new Map()
let rooms = 0
let readEntry

function userOf(url, key) {
  const make = async () => {
    const client = await connect(url)
    return { client, player: await client.addPlayer({ name: `Player ${key}` }) }
  }
  if (!users.has(key)) users.set(key, make())
  return users.get(key)
}

export async function send(room, move) {
  const answer = await room.send(move)
  if (!answer.ok && answer.code !== 'offline') throw new Error(`${move.type} was refused: ${answer.message}`)
}

export async function openRoom({ url, folder, devices, onUpdate, kind }) {
  const group = Math.floor(rooms++ / ROOMS_PER_USER)
  const members = await Promise.all(
    Array.from({ length: devices }, (_, device) =>
      userOf(url, device < PLAYERS ? `${group}.${device}` : device),
    ),
  )
  const { code } = await members[0].client.createRoom({ game: 'matching', kind })
  const connections = await Promise.all(
    members.map(({ client, player }, device) =>
      client.join(code, { players: device < PLAYERS ? [player.id] : [] }),
    ),
  )
  connections.forEach((room, device) => room.subscribe(() => onUpdate(device)))
  const [first] = connections
  await send(first, { type: 'SET_CONFIG', data: { pairs: PAIRS } })
  readEntry ??= new Sqlite(join(folder, 'abacade.db'), { readonly: true })
    .prepare('SELECT entry FROM entries WHERE session_id = ? AND revision = ?')
    .pluck()
  const current = () => members.findIndex(({ player }) => player.id === first.session.turn[0])
  return {
    current,
    first,
    round: (device) => connections[device].session.round,
    isUp: (device, index) => connections[device].session.state.cards[index].face !== null,
    deal: () => send(first, { type: first.session.phase === 'setup' ? 'START_GAME' : 'REMATCH' }),
    // No client is told the deal, so the load reads it from the server's own log.
    deck: () => dealtBy(JSON.parse(readEntry.get(first.session.id, first.session.round))),
    flip: (index) =>
      send(connections[current()], { type: 'FLIP_CARD', playerId: first.session.turn[0], data: { index } }),
    close: () => connections.forEach((room) => room.close()),
  }
}
