import {
  defineValidator,
  firstPlayer,
  ignore,
  nextPlayer,
  phrase,
  rankPlayers,
  refuse,
  z,
  type Seat,
} from 'abacade/sdk/rules'
import { chooseFence } from './bot'
import { fenceCount, gapsOf, pensBeside } from './meadow'

export interface Pen {
  /** In a view it is null while a bush hides them. */
  sheep: number | null
  hasBush: boolean
  owner: string | null
}

const MOST_IN_A_BUSH = 5

export const flockOf = (pens: Pen[], playerId: string): number =>
  pens.reduce((sum, { owner, sheep }) => sum + (owner === playerId ? (sheep ?? 0) : 0), 0)

const isHidden = ({ hasBush, owner }: Pen): boolean => hasBush && owner === null
const scoresOf = (pens: Pen[], seats: readonly Seat[]) =>
  seats.map(({ playerId }) => ({ playerId, score: flockOf(pens, playerId) }))

export const validator = defineValidator({
  version: 1,
  config: z.object({
    size: z
      .literal([3, 4, 5])
      .default(4)
      .meta({ title: phrase('Meadow'), labels: { 3: '3 × 3', 4: '4 × 4', 5: '5 × 5' } }),
    hasBushes: z
      .boolean()
      .default(true)
      .meta({ title: phrase('Bushes that hide sheep') }),
  }),
  getInitialState({ config: { size, hasBushes }, seats, random }) {
    const places = [...Array(size * size).keys()]
    const bushes = hasBushes ? random.sample(places, size) : []
    const pens = places.map((pen): Pen => {
      const hasBush = bushes.includes(pen)
      return { hasBush, sheep: hasBush ? random.int(0, MOST_IN_A_BUSH) : random.int(1, 3), owner: null }
    })
    const fences = Array<string | null>(fenceCount(size)).fill(null)
    return { pens, fences, player: firstPlayer(seats), last: null as number | null }
  },
  moves: (move) => ({
    BUILD: move(z.object({ fence: z.int() }), (state, { fence }, { config: { size }, seats, playerId }) => {
      if (state.fences[fence] === undefined) return refuse(phrase('That is outside the meadow.'))
      if (state.fences[fence] !== null) return ignore(phrase('There is a fence there already.'))
      state.fences[fence] = playerId
      state.last = fence
      const closed = pensBeside(size, fence).filter((pen) => gapsOf(size, state.fences, pen).length === 0)
      for (const pen of closed) state.pens[pen].owner = playerId
      if (closed.length === 0) state.player = nextPlayer(seats, playerId)
    }),
  }),
  turn: (state) => [state.player],
  step: (state) => state.last ?? -1,
  skip(state, { seats, playerId }) {
    state.player = nextPlayer(seats, playerId)
  },
  view: ({ pens, fences, last }, { seesAll }) => ({
    fences,
    last,
    pens: pens.map((pen): Pen => (isHidden(pen) && !seesAll ? { ...pen, sheep: null } : pen)),
  }),
  scrambleSecrets({ pens }, _, { random }) {
    for (const pen of pens.filter(isHidden)) pen.sheep = random.int(0, MOST_IN_A_BUSH)
  },
  predict(view, { data, playerId }) {
    view.fences[data.fence] ??= playerId
    view.last = data.fence
  },
  // Nobody may play on what a bush has given away.
  onUndo({ pens }, undone, { random }) {
    for (const [at, pen] of pens.entries())
      if (isHidden(pen) && undone.pens[at].owner) pen.sheep = random.int(0, MOST_IN_A_BUSH)
  },
  scores: ({ pens }, { seats }) => scoresOf(pens, seats),
  progress: ({ fences }) => fences.filter(Boolean).length / fences.length,
  result: ({ pens }, { seats }) =>
    pens.every(({ owner }) => owner)
      ? { players: rankPlayers(scoresOf(pens, seats)), scoreLabel: phrase('sheep') }
      : null,
  bot: (view, { config, level, random }) => ({
    type: 'BUILD',
    data: { fence: chooseFence(config.size, view, level, random) },
  }),
})
