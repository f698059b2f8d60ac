import { manifest as matching } from '@/arcade-games/matching/Validator'
import { defineValidator, firstPlayer, nextPlayer, rankPlayers, turnSettings, z } from 'abacade/sdk/rules'

/** Players take turns to add 1, 2 or a die's roll, and whoever reaches 20 wins. Nothing is hidden but the luck to come. */
export const countUp = {
  manifest: { ...matching, name: 'count-up', displayName: 'Count Up', minPlayers: 2, practiceBreak: null },
  validator: defineValidator({
    version: 3,
    config: z.object(turnSettings()),
    getInitialState: ({ seats }) => ({
      added: [] as { by: string; count: number }[],
      player: firstPlayer(seats),
    }),
    moves: (move) => ({
      ADD: move(
        z.object({ count: z.literal([1, 2, 'roll']) }),
        (state, { count }, { playerId, seats, random }) => {
          state.added.push({ by: playerId, count: count === 'roll' ? 1 + random.float() : count })
          state.player = nextPlayer(seats, playerId)
        },
      ),
    }),
    turn: ({ player }) => [player],
    view: (state) => state,
    scrambleSecrets: 'none',
    skip: (state, { seats, playerId }) => void (state.player = nextPlayer(seats, playerId)),
    result({ added }, { seats }) {
      if (added.reduce((sum, { count }) => sum + count, 0) < 20) return null
      return {
        players: rankPlayers(
          seats.map(({ playerId }) => ({ playerId, score: Number(playerId === added.at(-1)?.by) })),
        ),
      }
    },
    bot: () => ({ type: 'ADD' as const, data: { count: 1 as const } }),
  }),
}
