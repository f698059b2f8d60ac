import { INVALID_MOVE } from 'boardgame.io/dist/cjs/core.js'
import { deal, PLAYERS } from './deal.mjs'

// The deck is secret, so moves run on the server alone.
const onServer = (move) => ({ move, client: false })

export const matching = {
  name: 'matching',
  disableUndo: true,
  setup: () => ({ secret: [], cards: [], flipped: [], round: 0, streak: 0, tries: [] }),
  playerView: ({ G: { secret: _secret, ...shown } }) => shown,
  moves: {
    deal: onServer(({ G }, seed) => {
      G.secret = deal(seed)
      G.cards = G.secret.map(() => ({ face: null, matchedBy: null }))
      G.tries = Array(PLAYERS).fill(0)
      G.round++
    }),
    flip: onServer(({ G, playerID }, index) => {
      if (!G.cards[index] || G.cards[index].face || G.flipped.length === 2) return INVALID_MOVE
      G.cards[index].face = G.secret[index]
      if (G.flipped.push(index) < 2) return
      G.tries[playerID]++
      if (G.secret[G.flipped[0]].value !== G.secret[index].value) return
      for (const found of G.flipped.splice(0)) G.cards[found].matchedBy = playerID
      G.streak++
    }),
    // boardgame.io has no timers on the server, so the player ends their own miss.
    hide: onServer(({ G, events }) => {
      for (const index of G.flipped.splice(0)) G.cards[index].face = null
      G.streak = 0
      events.endTurn()
    }),
  },
}
