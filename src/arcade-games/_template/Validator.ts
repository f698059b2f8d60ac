import { defineValidator, firstPlayer, nextPlayer, phrase, rankPlayers, refuse, z } from 'abacade/sdk/rules'

export { manifest } from './manifest'

const boxCount = z.literal([9, 16, 25]).default(16)

export const validator = defineValidator({
  version: 1,
  config: z.object({ boxes: boxCount.meta({ title: phrase('Boxes') }) }),
  getInitialState: ({ config, seats, random }) => ({
    gem: random.int(0, config.boxes - 1),
    boxes: Array<'closed' | 'higher' | 'lower' | 'gem'>(config.boxes).fill('closed'),
    player: firstPlayer(seats),
  }),
  moves: (move) => ({
    OPEN: move(z.object({ box: z.int() }), (state, { box }, { seats }) => {
      if (state.boxes[box] !== 'closed') return refuse(phrase('Pick a box that is still closed.'))
      state.boxes[box] = box === state.gem ? 'gem' : box < state.gem ? 'higher' : 'lower'
      if (box !== state.gem) state.player = nextPlayer(seats, state.player)
    }),
  }),
  turn: (state) => [state.player],
  view: (state) => ({ boxes: state.boxes }),
  scrambleSecrets(state, _viewer, { config, random }) {
    state.gem = random.int(0, config.boxes - 1)
  },
  result(state, { seats }) {
    const scores = seats.map(({ playerId }) => ({ playerId, score: playerId === state.player ? 1 : 0 }))
    return state.boxes.includes('gem') ? { players: rankPlayers(scores) } : null
  },
  bot({ boxes }, { level, random }) {
    const closed = [...boxes.keys()].filter((box) => boxes[box] === 'closed')
    const likely = closed.filter(
      (box) => !boxes.includes('higher', box) && boxes.lastIndexOf('lower', box) < 0,
    )
    const readsArrows = random.chance({ easy: 0.3, medium: 0.7, hard: 1 }[level])
    return { type: 'OPEN', data: { box: random.pick(readsArrows ? likely : closed) }, delay: 1200 }
  },
})
