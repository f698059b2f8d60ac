// A game of six moves, any of which can misbehave. Its bot makes the move that the global `VICE` names.
import { defineValidator, nextPlayer, rankPlayers, z } from 'abacade/sdk/rules'

declare const VICE: string
let kept = 0
const deeper = (depth: number): number => deeper(depth + 1) + 1

interface State {
  moves: number
  player: string
  secret: number
  shown: unknown
  hidden?: unknown
  isLeaking?: boolean
}

const VICES: Record<string, (state: State) => unknown> = {
  none: () => {},
  loops() {
    for (;;);
  },
  'loops round a built-in'() {
    for (const big = Array.from({ length: 50_000 }, (_, at) => -at); ;) big.slice().sort()
  },
  'catches being stopped'() {
    for (;;)
      try {
        for (;;);
      } catch {}
  },
  backtracks: () => /^(a+)+$/.test(`${'a'.repeat(60)}b`),
  allocates() {
    for (const all = []; ;) all.push(new ArrayBuffer(4_000_000))
  },
  recurses: () => deeper(0),
  'has a huge view': (state) => (state.shown = 'x'.repeat(260_000)),
  'has a huge state': (state) => (state.hidden = 'x'.repeat(1_000_001)),
  'has a deep view': (state) => (state.shown = JSON.parse(`${'['.repeat(100)}${']'.repeat(100)}`)),
  'keeps a global': (state) => (state.shown = ++kept),
  'reads the clock': (state) => (state.shown = Date.now()),
  'draws its own luck': (state) => (state.shown = Math.random()),
  'calls out': () => fetch('/api/me'),
  'shows its secret': (state) => (state.isLeaking = true),
  'seats a stranger': (state) => (state.player = 'nobody'),
  'never ends': (state) => (state.player = state.moves = undefined as never),
  throws() {
    throw new Error('Oops')
  },
}

export const validator = defineValidator({
  version: 1,
  config: z.object({ length: z.int().min(2).max(9).default(6) }),
  getInitialState: ({ seats, random }): State => ({
    moves: 0,
    player: seats[0]!.playerId,
    secret: random.int(0, 1e6),
    shown: seats[0],
  }),
  moves: (move) => ({
    DO: move(z.object({ vice: z.string() }), (state, { vice }, { seats, timers }) => {
      state.moves++
      state.player = nextPlayer(seats, state.player)
      if (vice === 'loops in a timer') timers.set('spin', 50)
      if (vice === 'keeps busy') for (const key of 'abcdefghij') timers.set('busy', 50, key)
      VICES[vice]?.(state)
    }),
  }),
  timers: {
    spin: VICES.loops!,
    busy(state, { timers }, key) {
      for (let work = 0; work < 500_000; work++) state.hidden = work
      timers.set('busy', 50, key)
    },
  },
  turn: ({ player }) => (player ? [player] : []),
  view: ({ moves, shown, secret, isLeaking }) => ({
    moves,
    shown,
    edition: VICE,
    ...(isLeaking && { secret }),
  }),
  scrambleSecrets: (state, _, { random }) => void (state.secret = random.int(0, 1e6)),
  result: ({ moves }, { config, seats }) =>
    moves >= config.length
      ? { players: rankPlayers(seats.map(({ playerId }, at) => ({ playerId, score: -at }))) }
      : null,
  bot: () => ({ type: 'DO' as const, data: { vice: VICE }, delay: 50 }),
})
