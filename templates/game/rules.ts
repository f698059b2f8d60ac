import { defineValidator, firstPlayer, forEachPlayer, nextPlayer } from 'abacade/sdk/rules'
import { noData, phrase, rankPlayers, refuse, z } from 'abacade/sdk/rules'

export const validator = defineValidator({
  version: 1,
  config: z.object({ goal: z.int().min(10).max(100).default(30).meta({ title: 'Goal' }) }),
  getInitialState: ({ seats }) => ({
    scores: forEachPlayer(seats, () => 0),
    player: firstPlayer(seats),
    die: 0,
    pot: 0,
  }),
  moves: (move) => ({
    ROLL: move(noData, (state, _, { random, seats }) => {
      state.die = random.int(1, 6)
      state.pot = state.die === 1 ? 0 : state.pot + state.die
      if (state.die === 1) state.player = nextPlayer(seats, state.player)
    }),
    KEEP: move(noData, (state, _, { seats }) => {
      if (state.pot === 0) return refuse(phrase('Roll first.'))
      state.scores[state.player] += state.pot
      state.pot = 0
      state.player = nextPlayer(seats, state.player)
    }),
  }),
  turn: (state) => [state.player],
  view: (state) => state,
  scrambleSecrets: 'none',
  result({ scores }, { config }) {
    const rows = Object.entries(scores).map(([playerId, score]) => ({ playerId, score }))
    return rows.some(({ score }) => score >= config.goal) ? { players: rankPlayers(rows) } : null
  },
  bot: ({ pot }, { level }) => ({
    type: pot < { easy: 4, medium: 10, hard: 18 }[level] ? 'ROLL' : 'KEEP',
    data: {},
  }),
})
