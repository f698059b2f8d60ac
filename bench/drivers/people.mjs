import { connect } from '../../dist/client.js'

const users = new Map()

export function userOf(url, key, looks = { name: `Player ${key}` }) {
  const make = async () => {
    const client = await connect(url)
    return { client, player: await client.addPlayer(looks) }
  }
  if (!users.has(key)) users.set(key, make())
  return users.get(key)
}

export async function send(room, move) {
  const answer = await room.send(move)
  if (!answer.ok && answer.code !== 'offline') throw new Error(`${move.type} was refused: ${answer.message}`)
}

/** The host's connection, the projector's, and then each pupil's. */
export async function gatherClass(url, game, pupils, looks = []) {
  const { client: teacher } = await userOf(url, 'T')
  const { code } = await teacher.createRoom({ game, kind: 'class' })
  const joining = Array.from({ length: pupils }, async (_, pupil) => {
    const { client, player } = await userOf(url, `P${pupil}`, looks[pupil])
    return client.join(code, { players: [player.id] })
  })
  return Promise.all([teacher.join(code), teacher.join(code, { screen: true }), ...joining])
}
