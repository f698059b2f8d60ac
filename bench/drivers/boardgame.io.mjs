import { Client, LobbyClient } from 'boardgame.io/dist/cjs/client.js'
import { SocketIO } from 'boardgame.io/dist/cjs/multiplayer.js'
import { matching } from '../peers/boardgame-rules.mjs'
import { deal, MISS_SHOWN_MS, PLAYERS } from '../peers/deal.mjs'

export async function openRoom({ url, devices, onUpdate }) {
  const { matchID } = await new LobbyClient({ server: url }).createMatch('matching', { numPlayers: PLAYERS })
  const states = []
  const join = (_, device) =>
    new Promise((resolve) => {
      const multiplayer = SocketIO({ server: url, socketOpts: { transports: ['websocket'], forceNew: true } })
      const playerID = device < PLAYERS ? String(device) : undefined
      const client = Client({
        game: matching,
        numPlayers: PLAYERS,
        matchID,
        playerID,
        multiplayer,
        debug: false,
      })
      client.subscribe((state) => {
        if (!state) return
        states[device] = state
        resolve(client)
        onUpdate(device)
      })
      client.start()
    })
  const clients = await Promise.all(Array.from({ length: devices }, join))
  let hiding
  const current = () => Number(states[0].ctx.currentPlayer)
  return {
    current,
    round: (device) => states[device].G.round,
    isUp: (device, index) => states[device].G.cards[index].face !== null,
    deal: (seed) => clients[current()].moves.deal(seed),
    deck: deal,
    flip: (index) => clients[current()].moves.flip(index),
    missed: () => (hiding = setTimeout(() => clients[current()].moves.hide(), MISS_SHOWN_MS)),
    close() {
      clearTimeout(hiding)
      for (const client of clients) client.stop()
    },
  }
}
