import { createServer } from 'node:http'
import { Room, Server } from '@colyseus/core'
import { schema } from '@colyseus/schema'
import { WebSocketTransport } from '@colyseus/ws-transport'
import { Quiz } from './colyseus-quiz.mjs'
import { deal, MISS_SHOWN_MS, PLAYERS, TURN_MS } from './deal.mjs'

const store = process.argv.includes('--storing') && (await import('./log.mjs')).openLog(process.env.DATA_DIR)

const Card = schema({ kind: 'string', value: 'uint16', matchedBy: 'int8' })
const Table = schema({
  cards: [Card],
  round: 'uint32',
  current: 'uint8',
  streak: 'uint8',
  deadline: 'uint32',
})

const faceDown = (card) => Object.assign(card, { kind: '', value: 0, matchedBy: -1 })

class Matching extends Room {
  deck = []
  flipped = []
  tries = []
  revision = 0

  onCreate() {
    // Each patch is sent at once. The default would hold it for up to 50 ms.
    this.patchRate = null
    this.state = new Table({ round: 0, current: 0, streak: 0, deadline: 0 })
    this.onMessage('deal', (_, { seed }) => {
      this.deal(seed)
      this.publish({ type: 'deal', seed })
    })
    this.onMessage('flip', (client, { index }) => {
      this.flip(client, index)
      this.publish({ type: 'flip', seat: client.userData.seat, index })
    })
  }

  publish(move) {
    if (store) store(this.roomId, ++this.revision, move, () => this.broadcastPatch())
    else this.broadcastPatch()
  }

  onJoin(client, { seat }) {
    client.userData = { seat }
  }

  deal(seed) {
    const { state } = this
    this.deck = deal(seed)
    this.tries = Array(PLAYERS).fill(0)
    while (state.cards.length < this.deck.length) state.cards.push(new Card())
    state.cards.forEach(faceDown)
    state.current = state.round++ % PLAYERS
    this.waitFor(TURN_MS)
  }

  flip(client, index) {
    const { state } = this
    const card = state.cards[index]
    if (client.userData.seat !== state.current || !card || card.kind || this.flipped.length === 2) return
    Object.assign(card, this.deck[index])
    if (this.flipped.push(card) < 2) return
    this.tries[state.current]++
    if (this.flipped[0].value !== card.value) return this.waitFor(MISS_SHOWN_MS)
    for (const found of this.flipped.splice(0)) found.matchedBy = state.current
    state.streak++
    this.waitFor(TURN_MS)
  }

  // The room's own clock only ticks with its patch interval, which is off.
  waitFor(delay) {
    clearTimeout(this.timer)
    this.state.deadline = Math.round(performance.now() + delay)
    this.timer = setTimeout(() => {
      this.flipped.splice(0).forEach(faceDown)
      Object.assign(this.state, { streak: 0, current: (this.state.current + 1) % PLAYERS })
      this.waitFor(TURN_MS)
      this.publish({ type: 'timer' })
    }, delay)
  }

  onDispose() {
    clearTimeout(this.timer)
  }
}

const http = createServer()
const server = new Server({ greet: false, transport: new WebSocketTransport({ server: http }) })
server.define('matching', Matching)
server.define('quiz', Quiz)
await server.listen(0, '127.0.0.1')
console.log(`http://localhost:${http.address().port}`)
