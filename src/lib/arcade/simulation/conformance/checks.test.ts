import { describe, expect, test } from 'vitest'
import type { GameRules } from '../../game/manifest'
import { noData, refuse, shareOutcome, z } from 'abacade/sdk/rules'
import { CHECKS } from './checks'
import { examine, type Listing } from './subject'
import { dig, hole, sound, treasure, type Definition, type Hunt } from './testing/treasure'
import { playerCounts } from './trials'

const listed = (rules: GameRules): Listing => ({ key: 'treasure', files: ['cover.svg', 'README.md'], rules })
const broken = (...changes: Parameters<typeof treasure>): Listing => listed(treasure(...changes))

/** The sound game, with something done before each dig. */
const beforeDigging = (fault: typeof dig): Listing =>
  broken({ moves: (move) => ({ DIG: move(hole, (...args) => fault(...args) ?? dig(...args)) }) })

const dealtWith = (extra: object): Listing =>
  broken({ getInitialState: (context) => ({ ...sound.getInitialState(context), ...extra }) })

const hostEndsIt: Partial<Definition> = {
  moves: (move) => ({
    DIG: move(hole, () => {}),
    FINISH: move.host(noData, (state) => void (state.finder = state.current)),
  }),
  predict: undefined,
}

function crash(): never {
  throw new Error('Crashed.')
}

let calls = 0

const BROKEN: Record<keyof typeof CHECKS, [fault: string, game: Listing, report: RegExp][]> = {
  'its name is its registry key and its folder, which has a cover and a README': [
    ['another name', broken({}, { name: 'loot' }), /registered as "treasure" but named "loot"/],
    ['no cover', { ...broken(), files: ['README.md'] }, /no cover.svg/],
    ['no README', { ...broken(), files: ['cover.svg'] }, /no README.md/],
  ],
  'it ends, at every player count and over a spread of settings': [
    ['no bot', broken({ bot: undefined }), /has no bot/],
    ['a bot with no move', broken({ bot: () => null }), /waits for p1/],
    [
      'a bot that breaks the rules',
      broken({ bot: () => ({ type: 'DIG', data: { hole: 99 } }) }),
      /off the island/,
    ],
    ['a turn for nobody', broken({ turn: () => [] }), /nobody's turn/],
    [
      'an end that only the host can bring',
      broken(hostEndsIt, { maxPlayers: 1 }),
      /still going.*simulateHost/,
    ],
    [
      'a crash at one player count',
      beforeDigging((_s, _d, { seats }) => void (seats[2] && crash())),
      /Crashed/,
    ],
    [
      'a crash under one setting',
      beforeDigging((_s, _d, { config }) => void (config.holes === 12 && crash())),
      /"holes":12/,
    ],
    [
      "a crash under one player's own setting",
      beforeDigging((_s, _d, { config, playerId }) => void (config.spade[playerId] === 'big' && crash())),
      /"big"/,
    ],
    [
      'a player count that never starts',
      broken({
        getInitialState: (context) => (context.seats[2] ? refuse('No.') : sound.getInitialState(context)),
      }),
      /allows 3 players/,
    ],
    [
      'a result that leaves out the losers',
      broken({
        result: ({ finder }) =>
          finder ? { players: [{ playerId: finder, score: 1, rank: 1, outcome: 'won' }] } : null,
      }),
      /The result lists/,
    ],
  ],
  'a player who goes away, leaves or resigns does not stop it': [
    ['a skip that keeps the turn', broken({ skip: () => {} }), /does not end/],
    ...(['away', 'left', 'resigned'] as const).map((status): [string, Listing, RegExp] => [
      `a crash at the status "${status}"`,
      broken({
        onSeatsChanged: (_s, { seats }) => void (seats.some((seat) => seat.status === status) && crash()),
      }),
      /Crashed/,
    ]),
    [
      'a crash when somebody joins',
      broken(
        { onSeatsChanged: (_s, { seats }) => void (seats.at(-1)?.name === 'late' && crash()) },
        { lateJoin: true },
      ),
      /latecomer/,
    ],
  ],
  'its result is true of whoever left, came late, was stood in for, moved device or used undo': [
    [
      'a team that draws',
      broken({
        result: (state, context) => {
          const result = sound.result(state, context)
          return result && { players: shareOutcome(result.players, 'drawn'), cooperative: true }
        },
      }),
      /cannot draw with itself/,
    ],
    [
      'a win beside a draw',
      broken({
        result: (state, context) => {
          const result = sound.result(state, context)
          return (
            result && {
              players: result.players.map((row) => (row.rank > 1 ? { ...row, outcome: 'drawn' } : row)),
            }
          )
        },
      }),
      /won and others drawn/,
    ],
  ],
  'its practice break can be played, alone and shared': [
    ['an unknown setting', broken({}, { practiceBreak: { pits: 4 } }), /"pits"/],
    ['a value out of range', broken({}, { practiceBreak: { holes: 99 } }), /does not start.*holes/],
    ['a game for two with no bot', broken({ bot: undefined }, { minPlayers: 2 }), /at least 2 players/],
    ['a shared break out of range', broken({}, { sharedBreak: { holes: 99 } }), /does not start.*holes/],
  ],
  'the same seed and log give the same state': [
    [
      'rules that count outside the state',
      beforeDigging((state) => void Object.assign(state, { n: calls++ })),
      /state\.n/,
    ],
    [
      'a bot with a mind of its own',
      broken({ bot: (view, context) => ({ ...sound.bot(view, context), delay: 100 + calls++ }) }),
      /one seed in two ways/,
    ],
  ],
  'its state survives JSON': [
    ['a Set', dealtWith({ seen: new Set() }), /state.seen is a Set/],
    ['Infinity', dealtWith({ best: [Infinity] }), /state.best.0 is Infinity/],
    [
      'a field that matters by being undefined',
      broken({
        getInitialState: (context) => ({ ...sound.getInitialState(context), mark: undefined }),
        moves: (move) => ({
          DIG: move(hole, (state, ...rest) =>
            dig(Object.assign(state, { marked: 'mark' in state }), ...rest),
          ),
        }),
      }),
      /goes on differently/,
    ],
  ],
  'its views survive JSON': [
    [
      'NaN in the view of a player',
      broken({ view: (state, { playerIds }) => ({ ...sound.view(state), luck: playerIds[0] ? NaN : 0 }) }),
      /to p1: view.luck is NaN/,
    ],
  ],
  'its state is never mutated': [
    ['a view that sorts in place', broken({ view: ({ dug }) => ({ dug: dug.sort() }) }), /read only/],
    [
      'a bot that writes to its view',
      broken({ bot: (view, context) => (view.dug.reverse(), sound.bot(view, context)) }),
      /read only/,
    ],
    [
      'a move that changes the settings',
      beforeDigging((_s, _d, { config }) => void (config.mood = 'wild')),
      /read only/,
    ],
  ],
  'junk and out-of-turn moves are refused without a throw': [
    [
      'a schema that takes anything',
      broken({ moves: (move) => ({ DIG: move(z.object({ hole: z.any() }), dig) }) }),
      /nonsense.*was accepted/,
    ],
    [
      'a crash far off the board',
      beforeDigging((_s, data) => void (data.hole > 12 && crash())),
      /1000000.*throw/,
    ],
    [
      'a crash out of turn',
      broken({
        moves: (move) => ({
          DIG: move.anyTime(hole, (state, data, context) =>
            context.playerId === state.current ? dig(state, data, context) : crash(),
          ),
        }),
      }),
      /made the rules throw/,
    ],
  ],
  'its predictions agree with the server': [
    [
      'a wrong prediction',
      broken({ predict: (view) => void view.dug.push(0) }),
      /differs from the server at view.dug/,
    ],
    ['a prediction of nothing', broken({ predict: () => {} }), /never changed a view/],
    [
      'a crash on a move that will be refused',
      broken({ predict: (view, move) => (move.data.hole > 12 ? crash() : sound.predict(view, move)) }),
      /Crashed/,
    ],
  ],
  'its secrets do not reach outsiders': [
    [
      'the whole state as the view',
      broken({ view: (state) => state }),
      /A secret reaches .*, at view.treasure/,
    ],
    [
      'a hint for one player',
      broken({
        view: (state, { playerIds }) => ({
          ...sound.view(state),
          odd: playerIds[0] === 'p2' && state.treasure % 2,
        }),
      }),
      /reaches p2, at view.odd/,
    ],
    [
      'a secret in the order of keys',
      broken({
        view: (state: Hunt) => ({
          ...(state.treasure % 2 ? { a: 0, b: 0 } : { b: 0, a: 0 }),
          ...sound.view(state),
        }),
      }),
      /order of some keys/,
    ],
    [
      'a secret in a refusal',
      beforeDigging((state, data) => (data.hole > 12 ? refuse(`Try ${state.treasure}.`) : undefined)),
      /shows in the refusal/,
    ],
    ['a scramble that does nothing', broken({ scrambleSecrets: () => {} }), /never changed anything/],
    ['a claim to have none', broken({ scrambleSecrets: 'none' }), /not shown state.treasure/],
  ],
}

describe.each(Object.entries(CHECKS))('%s', (rule, check) => {
  test.each(BROKEN[rule as keyof typeof CHECKS])('fails on %s', (_fault, game, report) => {
    expect(check(examine(game))).toMatch(report)
  })
})

test.each<[string, Listing]>([
  ['a sound game', broken()],
  ['a game with no secrets', broken({ view: (state) => state, scrambleSecrets: 'none' })],
  ['a game for a whole class', broken({}, { maxPlayers: 500, lateJoin: true })],
  [
    'an endless game whose simulated host ends it',
    broken(
      { ...hostEndsIt, simulateHost: () => ({ type: 'FINISH', data: {}, delay: 20_000 }) },
      { practiceBreak: null },
    ),
  ],
])('%s passes every check', (_name, game) => {
  const subject = examine(game)
  expect(Object.values(CHECKS).flatMap((check) => check(subject) ?? [])).toEqual([])
})

test.each([
  [2, 4, [2, 3, 4]],
  [1, 8, [1, 2, 3, 4, 5, 6, 7, 8]],
  [1, 12, [1, 2, 3, 8, 12]],
  [1, 500, [1, 2, 3, 8, 30]],
])('a game for %i to %i is tried with %j players', (minPlayers, maxPlayers, counts) => {
  expect(playerCounts(treasure({}, { minPlayers, maxPlayers }).manifest)).toEqual(counts)
})
