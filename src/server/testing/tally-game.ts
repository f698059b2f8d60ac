import { defineValidator, forEachPlayer, noData, rankPlayers, z, type GameManifest } from 'abacade/sdk/rules'

/** A game for tests, whose second version adds double: everybody adds at once, holds a secret, may join late, and can make the rules throw. */
export function tallyGame(version = 1, oldestVersion?: number) {
  const manifest: GameManifest = {
    name: 'tally',
    displayName: 'Tally',
    icon: 'abacus',
    description: 'Add up.',
    longDescription: 'Add up to the goal.',
    minPlayers: 1,
    maxPlayers: 40,
    difficulty: 'beginner',
    chips: [],
    color: 'teal',
    available: true,
    practiceBreak: null,
    lateJoin: true,
  }
  const validator = defineValidator({
    version,
    oldestVersion,
    config: z.object({ goal: z.int().min(1).default(100_000) }),
    getInitialState: ({ seats, random }) => ({
      totals: forEachPlayer(seats, () => 0),
      secrets: forEachPlayer(seats, () => random.int(1_000_000, 9_999_999)),
      isViewBroken: false,
    }),
    moves: (move) => ({
      ADD: move(
        z.object({ amount: z.int().min(1).max(9).optional() }),
        (state, { amount = 1 }, { playerId, version = 1 }) => {
          state.totals[playerId] = (state.totals[playerId] ?? 0) + amount * version
        },
      ),
      THROW: move(noData, (state, _, { playerId }) => {
        state.totals[playerId] = -1
        throw new Error('Broken on purpose')
      }),
      THROW_LATER: move(noData, (_state, _data, { timers }) => void timers.set('broken', 1)),
      BREAK_VIEW: move(noData, (state) => void (state.isViewBroken = true)),
    }),
    timers: {
      broken() {
        throw new Error('Broken timer')
      },
    },
    presence: z.object({ at: z.int() }),
    turn: (_, { seats }) => seats.filter(({ status }) => status === 'here').map(({ playerId }) => playerId),
    view({ totals, secrets, isViewBroken }, { playerIds }) {
      if (isViewBroken) throw new Error('Broken view')
      return { totals, mine: playerIds.map((playerId) => secrets[playerId] ?? 0) }
    },
    scrambleSecrets() {},
    result({ totals }, { config, seats }) {
      const rows = seats.map(({ playerId }) => ({ playerId, score: totals[playerId] ?? 0 }))
      return rows.some(({ score }) => score >= config.goal) ? { players: rankPlayers(rows) } : null
    },
  })
  return { manifest, validator }
}
