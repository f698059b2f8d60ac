import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Simulation } from 'abacade/sdk/testing'
import { isMatch } from './deck'
import type { Config, Face, State, Target, View } from './types'
import * as rules from './Validator'

type Game = Simulation<Config, State, View>

const abacus = (value: number): Face => ({ kind: 'abacus', value })
const numeral = (value: number): Face => ({ kind: 'numeral', value })
const makes = (target: Target, value: number): Face => ({ kind: 'complement', value, target })

/** Six pairs side by side: 0 with 1, 2 with 3, and so on. */
const IN_PAIRS = [1, 2, 3, 4, 5, 6].flatMap((value) => [abacus(value), numeral(value)])

function start(players: string[], config: Partial<Config> = {}): Game {
  const game = new Simulation(rules, { players, config })
  game.rig({ ...game.state, deck: IN_PAIRS })
  return game
}

const flip = (game: Game, index: unknown, playerId = game.turn[0]) =>
  game.send({ type: 'FLIP_CARD', playerId, data: { index } })

function turnOver(game: Game, ...positions: number[]): void {
  for (const index of positions) expect(flip(game, index)).toMatchObject({ ok: true })
}

function miss(game: Game): void {
  turnOver(game, 9, 10)
  game.wait(1500)
}

const faceUp = (game: Game): number[] => game.view().cards.flatMap(({ face }, index) => (face ? [index] : []))

const anyConfig = fc.record({
  gameType: fc.constantFrom('abacus-numeral', 'complement-pairs'),
  pairs: fc.constantFrom(6, 8, 12, 15),
})

describe('the deck', () => {
  test.each([
    [abacus(37), numeral(37), true],
    [abacus(37), numeral(73), false],
    [abacus(37), abacus(37), false],
    [makes(5, 0), makes(5, 5), true],
    [makes(10, 0), makes(10, 10), true],
    [makes(10, 5), makes(10, 5), true],
    [makes(5, 1), makes(10, 4), false],
    [makes(10, 3), makes(10, 7), true],
    [makes(10, 3), makes(10, 3), false],
  ])('%o with %o is a match: %s', (a, b, expected) => {
    expect([isMatch(a, b), isMatch(b, a)]).toEqual([expected, expected])
  })

  test.each([
    [6, 50],
    [8, 100],
    [12, 200],
    [15, 300],
  ] as const)('%i abacus pairs are different values from 1 to %i', (pairs, highest) => {
    const seen = Array.from({ length: 20 }, (_, seed) => {
      const { deck } = new Simulation(rules, { players: ['Ana'], config: { pairs }, seed: `${seed}` }).state
      const values = (kind: string) => new Set(deck.filter((f) => f.kind === kind).map((f) => f.value))
      expect([deck.length, values('abacus').size]).toEqual([2 * pairs, pairs])
      expect(values('numeral')).toEqual(values('abacus'))
      return [...values('abacus')]
    }).flat()
    expect(Math.min(...seen)).toBeGreaterThanOrEqual(1)
    expect(Math.max(...seen)).toBeLessThanOrEqual(highest)
    expect(Math.max(...seen)).toBeGreaterThan(highest * 0.9)
  })

  test.each([
    [6, [2, 2], [4, 4]],
    [8, [3, 3], [5, 5]],
    [12, [4, 3], [8, 6]],
    [15, [5, 3], [10, 6]],
  ] as const)('%i complement pairs repeat a sum only once every sum is used', (pairs, fives, tens) => {
    const config = { pairs, gameType: 'complement-pairs' } as const
    const { deck } = new Simulation(rules, { players: ['Ana'], config }).state
    const pairsAndSums = (target: Target) => {
      const faces = deck.filter((face) => face.kind === 'complement' && face.target === target)
      return [faces.length / 2, new Set(faces.map(({ value }) => Math.min(value, target - value))).size]
    }
    expect([pairsAndSums(5), pairsAndSums(10)]).toEqual([fives, tens])
  })

  test('taking any match again and again empties the table', () => {
    const property = fc.property(anyConfig, fc.string(), fc.nat(1000), (config, seed, choice) => {
      const game = new Simulation(rules, { players: ['Ana'], config, seed })
      const { deck } = game.state
      for (let found = 0; found < config.pairs; found++) {
        const down = [...deck.keys()].filter((index) => !faceUp(game).includes(index))
        const first = down[choice % down.length]!
        const partners = down.filter((index) => index !== first && isMatch(deck[first]!, deck[index]!))
        turnOver(game, first, partners[choice % partners.length]!)
      }
      expect(game.result?.players[0]).toMatchObject({ score: config.pairs, accuracy: 100 })
    })
    fc.assert(property, { seed: 1, numRuns: 60 })
  })
})

describe('a turn', () => {
  test('a match stays up, and its finder goes again with a full timer', () => {
    const game = start(['Ana', 'Ben'])
    game.wait(20_000)
    turnOver(game, 0, 1)
    expect(game.view()).toMatchObject({ streak: 1, deadline: 50_000 })
    expect(game.view().cards[0]).toEqual({ face: abacus(1), matchedBy: 'Ana' })
    expect(
      rules.validator.progress?.(game.state, { config: rules.validator.defaultConfig, seats: [], now: 0 }),
    ).toBe(1 / 6)
    game.wait(29_999)
    expect(game.turn).toEqual(['Ana'])
  })

  test('a miss stays up for a second and a half, and nobody can cut that short', () => {
    const game = start(['Ana', 'Ben'])
    game.wait(29_000)
    turnOver(game, 0, 2)
    game.wait(1499)
    expect(flip(game, 4)).toMatchObject({ code: 'against-rules' })
    game.apply({ kind: 'skip', playerId: 'Ana' })
    expect(faceUp(game)).toEqual([0, 2])
    game.wait(1)
    expect([faceUp(game), game.turn, game.view().deadline]).toEqual([[], ['Ben'], 60_500])
  })

  test('one timer covers both flips, and at zero a lone card turns back', () => {
    const game = start(['Ana', 'Ben'], { turnTimer: 5 })
    turnOver(game, 0, 1)
    game.wait(4000)
    turnOver(game, 2)
    game.wait(1000)
    expect([faceUp(game), game.turn, game.view().streak]).toEqual([[0, 1], ['Ben'], 0])
  })

  test.each([
    [['Ana'], 30],
    [['Ana', 'Ben'], 0],
  ])('%j with a timer of %i have all the time they want', (players, turnTimer) => {
    const game = start(players, { turnTimer })
    turnOver(game, 0)
    game.wait(3_600_000)
    expect([faceUp(game), game.view().deadline]).toEqual([[0], null])
  })

  test('when everybody has timed out twice, the timer waits for a flip', () => {
    const game = start(['Ana', 'Ben'])
    game.wait(119_999)
    expect([game.turn, game.view().deadline]).toEqual([['Ben'], 120_000])
    game.wait(80_001)
    expect([game.turn, game.view().deadline]).toEqual([['Ana'], null])
    turnOver(game, 0)
    expect(game.view().deadline).toBe(230_000)
  })

  test('a player who leaves is passed over and keeps their pairs', () => {
    const game = start(['Ana', 'Ben'])
    turnOver(game, 0, 1, 2)
    game.setStatus('Ana', 'left')
    expect([faceUp(game), game.turn, game.view().deadline]).toEqual([[0, 1], ['Ben'], null])
    miss(game)
    turnOver(game, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)
    expect(game.result?.players.map(({ score }) => score)).toEqual([5, 1])
  })

  test('without a timer, a disconnected player is skipped after 30 seconds', () => {
    const game = start(['Ana', 'Ben'], { turnTimer: 0 })
    game.setStatus('Ana', 'away')
    game.wait(29_999)
    expect(game.turn).toEqual(['Ana'])
    game.wait(1)
    expect(game.turn).toEqual(['Ben'])
  })

  test.each([
    ['out of turn', 5, 'Ben', 'not-your-turn'],
    ['by a spectator', 5, 'Cy', 'not-your-seat'],
    ['outside the grid', 12, 'Ana', 'against-rules'],
    ['before the grid', -1, 'Ana', 'malformed'],
    ['between two cards', 0.5, 'Ana', 'malformed'],
    ['on a found card', 0, 'Ana', 'ignored'],
    ['repeated by a double tap', 2, 'Ana', 'ignored'],
  ])('a flip %s changes nothing', (_, index, playerId, code) => {
    const game = start(['Ana', 'Ben'])
    turnOver(game, 0, 1, 2)
    const before = game.session
    expect(flip(game, index, playerId)).toMatchObject({ ok: false, code })
    expect(game.session).toBe(before)
  })

  test('a double tap on the second card of a miss shows no error', () => {
    const game = start(['Ana', 'Ben'])
    turnOver(game, 0, 2)
    expect(flip(game, 2, 'Ana')).toMatchObject({ code: 'ignored' })
  })

  test('a flip made in one turn does not land in the next', () => {
    const game = start(['Ana'])
    const step = game.session.revision
    miss(game)
    const late = game.send({ type: 'FLIP_CARD', playerId: 'Ana', data: { index: 0 }, step })
    expect(late).toMatchObject({ code: 'stale' })
  })
})

describe('the result', () => {
  const stats = (tries: number, streak: number) => [
    { label: 'Tries', value: tries },
    { label: 'Best streak', value: streak },
  ]

  test('most pairs wins, and a time-out is not a try', () => {
    const game = start(['Ana', 'Ben'])
    turnOver(game, 0, 1, 2, 3)
    miss(game)
    turnOver(game, 4, 5)
    miss(game)
    game.wait(30_000)
    turnOver(game, 6, 7, 8, 9, 10, 11)
    expect(game.result?.players).toEqual([
      { playerId: 'Ben', rank: 1, outcome: 'won', score: 4, accuracy: 80, stats: stats(5, 3) },
      { playerId: 'Ana', rank: 2, outcome: 'lost', score: 2, accuracy: 67, stats: stats(3, 2) },
    ])
  })

  test('players level at the top draw, and ranks run 1, 1, 3', () => {
    const game = start(['Ana', 'Ben', 'Cy'])
    turnOver(game, 0, 1, 2, 3, 4, 5)
    miss(game)
    turnOver(game, 6, 7, 8, 9, 10, 11)
    expect(game.result?.players).toMatchObject([
      { rank: 1, outcome: 'drawn' },
      { rank: 1, outcome: 'drawn' },
      { rank: 3, outcome: 'lost', accuracy: 0 },
    ])
  })

  test.each([
    [12, 50, 3],
    [13, 46, 2],
    [18, 33, 2],
    [19, 32, 1],
  ])('six pairs alone in %i tries is a win with accuracy %i and %i stars', (tries, accuracy, stars) => {
    const game = start(['Ana'])
    for (let misses = 0; misses < tries - 6; misses++) miss(game)
    turnOver(game, ...IN_PAIRS.keys())
    expect(game.result?.players).toMatchObject([{ outcome: 'won', accuracy, stars }])
  })
})

describe('the view', () => {
  test('two deals look the same until a card is flipped, and again once it is turned back', () => {
    const games = ['one', 'two'].map((seed) => new Simulation(rules, { players: ['Ana', 'Ben'], seed }))
    const looks = () => new Set(games.flatMap((g) => [g.view(), g.view('Ana')].map((v) => JSON.stringify(v))))
    expect(looks().size).toBe(1)
    for (const game of games) turnOver(game, 0)
    expect(looks().size).toBe(2)
    for (const game of games) game.wait(30_000)
    expect(looks().size).toBe(1)
  })

  test('only found and just flipped cards show, and the flips were predicted', () => {
    const taps = fc.array(fc.tuple(fc.nat(11), fc.constantFrom(0, 1500, 30_000)), { minLength: 40 })
    const property = fc.property(anyConfig, taps, (config, moves) => {
      const game = new Simulation(rules, { players: ['Ana', 'Ben'], config })
      for (const [index, pause] of moves) {
        const predicted = structuredClone(game.view())
        rules.validator.predict?.(predicted, { type: 'FLIP_CARD', data: { index }, playerId: 'Ana' })
        if (flip(game, index).ok) expect(game.view().flipped).toEqual(predicted.flipped)
        game.wait(pause)
        const { cards, flipped } = game.view()
        const shown = game.state.deck.map((face, at) =>
          cards[at]?.matchedBy || flipped.includes(at) ? face : null,
        )
        expect(cards.map(({ face }) => face)).toEqual(shown)
      }
    })
    fc.assert(property, { seed: 2, numRuns: 30 })
  })
})

test.each([
  [{ pairs: 7 }, 'Choose 6, 8, 12 or 15 pairs.'],
  [{ gameType: 'snap' }, 'abacus-numeral, complement-pairs or pictures'],
  ...[-1, 4, 301, 7.5, '30'].map((turnTimer) => [{ turnTimer }, 'from 5 to 300, or 0 for none.'] as const),
])('the settings %j are refused with the reason', (config, reason) => {
  expect(rules.validator.config.safeParse(config).error?.issues[0]?.message).toContain(reason)
})

describe('bots', () => {
  test('a stronger bot beats a weaker one, and none errs or runs out of time', () => {
    const winsOf = (strong: 'medium' | 'hard', weak: 'easy' | 'medium') =>
      Array.from({ length: 20 }, (_, seed) => {
        const game = new Simulation(rules, {
          players: [
            { name: 'weak', bot: weak },
            { name: 'strong', bot: strong },
          ],
          config: { pairs: 12, turnTimer: 5, gameType: seed % 2 ? 'abacus-numeral' : 'complement-pairs' },
          seed: `${seed}`,
        })
        while (!game.result) expect([game.next()?.ok, game.state.idleTurns]).toEqual([true, 0])
        return game.result.players.find(({ outcome }) => outcome === 'won')?.playerId
      }).filter((winner) => winner === 'strong').length
    expect(winsOf('medium', 'easy')).toBeGreaterThanOrEqual(14)
    expect(winsOf('hard', 'medium')).toBeGreaterThanOrEqual(14)
  })
})
