import type { GameManifest, GameRules } from '../../../game/manifest'
import * as sdk from 'abacade/sdk/rules'

const { z } = sdk

export interface Hunt {
  treasure: number
  dug: number[]
  current: string
  finder: string | null
}

const config = z.object({
  holes: z.int().min(4).max(12).default(8),
  mood: z.enum(['calm', 'wild']).default('calm'),
  spade: sdk.perPlayer(z.enum(['small', 'big']).default('small'), {}),
})

export type Config = sdk.z.output<typeof config>
export type Definition = Parameters<typeof sdk.defineValidator<Config, Hunt, any, any>>[0] // eslint-disable-line @typescript-eslint/no-explicit-any -- a broken game may have any view and any moves

export const hole = z.object({ hole: z.int().min(0) })

export function dig(state: Hunt, data: { hole: number }, context: sdk.MoveContext<Config>): sdk.Verdict {
  if (data.hole >= context.config.holes) return sdk.refuse('That is off the island.')
  if (state.dug.includes(data.hole)) return sdk.refuse('That hole is dug.')
  state.dug.push(data.hole)
  if (data.hole === state.treasure) state.finder = context.playerId
  else state.current = sdk.nextPlayer(context.seats, context.playerId)
}

const undug = (dug: number[], { holes }: Config): number[] =>
  [...Array(holes).keys()].filter((place) => !dug.includes(place))

/** A sound game for tests to break: players dig in turn until one finds the treasure. */
export const sound = {
  version: 1,
  config,
  getInitialState: ({ config, seats, random }) => ({
    treasure: random.int(0, config.holes - 1),
    dug: [],
    current: sdk.firstPlayer(seats),
    finder: null,
  }),
  moves: (move) => ({ DIG: move(hole, dig) }),
  turn: (state) => [state.current],
  view: ({ dug, current }) => ({ dug, current }),
  scrambleSecrets(state, _viewer, { config, random }) {
    state.treasure = random.int(0, config.holes - 1)
  },
  predict: (view, { data }) => void view.dug.push((data as { hole: number }).hole),
  result: ({ finder }, { seats }) =>
    finder === null
      ? null
      : {
          players: sdk.rankPlayers(
            seats.map(({ playerId }) => ({ playerId, score: +(playerId === finder) })),
          ),
        },
  bot: (view, { config, random }) => ({ type: 'DIG', data: { hole: random.pick(undug(view.dug, config)) } }),
} satisfies Definition

export function treasure(changes: Partial<Definition> = {}, listed: Partial<GameManifest> = {}): GameRules {
  const manifest: GameManifest = {
    name: 'treasure',
    displayName: 'Treasure',
    icon: 'gem-stone',
    description: 'Dig.',
    longDescription: 'Dig until you find it.',
    minPlayers: 1,
    maxPlayers: 3,
    difficulty: 'beginner',
    chips: [],
    color: 'gold',
    available: true,
    practiceBreak: { holes: 4 },
    ...listed,
  }
  return { manifest, validator: sdk.defineValidator({ ...sound, ...changes }) }
}
