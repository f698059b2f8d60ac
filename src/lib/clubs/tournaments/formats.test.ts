import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Random } from '@/lib/arcade/game/random'
import { atOnce } from '@/lib/slices'
import { arenaPairings } from './arena'
import { isActive, pastsOf, sidesOf, type Entrant, type Format, type Game, type Pairing } from './field'
import { knockedOut } from './knockout'
import { pairUp } from './pair-up'
import { checkStart, nextStep } from './progress'
import { standingsOf } from './standings'
import { swissRound } from './swiss'

const RUNS = { seed: 20, numRuns: 40 }

const entrant = (at: number, isLate = false): Entrant => ({ playerId: `p${at}`, status: 'active', isLate })
const fieldOf = (size: number) => ({
  entrants: Array.from({ length: size }, (_, at) => entrant(at)),
  games: [] as Game[],
})
const ended = (pairing: Pairing, score: number | null): Game => ({
  ...pairing,
  score: pairing.secondId ? score : 1,
  finishedAt: 0,
  daring: [],
})
const game = (first: number, second: number | null, score: number, round = 1) =>
  ended({ round, board: 0, firstId: `p${first}`, secondId: second === null ? null : `p${second}` }, score)
const progressOf = (format: Format, rounds: number | null = null) => ({
  format,
  round: 0,
  rounds,
  restSeconds: 0,
  endsAt: null,
  nextRoundAt: null,
})
const meetings = (games: Game[]) => games.map((each) => sidesOf(each).sort().join())

/** Plays to the end. `between` can change the entrants before each step. */
function play(
  format: Format,
  field: ReturnType<typeof fieldOf>,
  scoreOf: (pairing: Pairing) => number | null,
  between = (_round: number) => {},
) {
  const progress = progressOf(format)
  for (;;) {
    between(progress.round)
    const step = atOnce(nextStep(progress, field, 1e9, new Set()))
    if (step.kind !== 'pair') return { ...progress, last: step.kind }
    progress.round = step.round
    field.games.push(...step.pairings.map((pairing) => ended(pairing, scoreOf(pairing))))
  }
}

/** By trying every way. */
function canAllBePaired<Player>(players: Player[], may: (a: Player, b?: Player) => boolean): boolean {
  const [first, ...rest] = players
  if (first === undefined) return true
  if (players.length % 2 === 1 && may(first) && canAllBePaired(rest, may)) return true
  return rest.some(
    (other) =>
      may(first, other) &&
      canAllBePaired(
        rest.filter((each) => each !== other),
        may,
      ),
  )
}

test('Swiss, with odd numbers, latecomers, rests and withdrawals: nobody meets twice or has two byes, and all are paired if they can be', () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.integer({ min: 2, max: 9 }), fc.integer({ min: 25, max: 45 })),
      fc.string(),
      (size, seed) => {
        const random = new Random(seed)
        const field = fieldOf(size)
        for (let round = 1; round <= Math.min(size, 9); round++) {
          const active = pastsOf(field).filter(isActive)
          const pairings = atOnce(swissRound(field, round))
          const paired = pairings.flatMap(sidesOf).sort()
          expect(new Set(paired).size).toBe(paired.length)
          const everybody = active.map(({ playerId }) => playerId).sort()
          expect(everybody).toEqual(expect.arrayContaining(paired))
          const isPossible =
            active.length > 20 || canAllBePaired(active, (a, b) => !a.met.has(b?.playerId ?? null))
          if (isPossible && active.length > 1) expect(paired).toEqual(everybody)
          field.games.push(
            ...pairings.map((pairing) =>
              ended(pairing, random.pick([0, 0.5, 1, 1, null, 0].map((score) => ({ score }))).score),
            ),
          )
          if (random.chance(0.3)) field.entrants.push(entrant(field.entrants.length, true))
          if (random.chance(0.5))
            random.pick(field.entrants).status = random.pick(['active', 'resting', 'withdrawn'] as const)
        }
        // A bye is a meeting with nobody.
        expect(new Set(meetings(field.games)).size).toBe(field.games.length)
      },
    ),
    RUNS,
  )
})

test('a long list is paired whole even where that means undoing its top', () => {
  const players = Array.from({ length: 60 }, (_, at) => at)
  const costs = {
    ofMeeting: (a: number, b: number) => (b === 59 ? (a === 0 ? 99 : null) : b - a),
    ofSparing: () => null,
  }
  const { pairs } = atOnce(pairUp(players, costs))
  expect(pairs).toHaveLength(30)
  expect(pairs).toContainEqual([0, 59])
})

test('Swiss begins with the top half against the bottom, and the last seed has the bye', () => {
  expect(atOnce(swissRound(fieldOf(7), 1)).map(sidesOf)).toEqual([
    ['p0', 'p3'],
    ['p4', 'p1'],
    ['p2', 'p5'],
    ['p6'],
  ])
})

test.each([16, 64])('among %i, equal scores meet and first moves are shared', (size) => {
  const field = fieldOf(size)
  const random = new Random('even')
  for (let round = 1; round <= 3; round++) {
    const points = new Map(standingsOf('swiss', field).map((row) => [row.playerId, row.points]))
    const pairings = atOnce(swissRound(field, round))
    expect(pairings.filter(({ firstId, secondId }) => points.get(firstId) !== points.get(secondId!))).toEqual(
      [],
    )
    field.games.push(...pairings.map((pairing) => ended(pairing, random.int(0, 1))))
  }
  expect(Math.max(...pastsOf(field).map(({ firsts }) => Math.abs(firsts)))).toBe(1)
})

test('Swiss ties go by Buchholz, and then by Sonneborn–Berger', () => {
  const games = [
    game(0, 1, 1),
    game(2, 3, 0.5),
    game(4, null, 1),
    game(0, 2, 0, 2),
    game(4, 3, 0.5, 2),
    game(1, null, 1, 2),
  ]
  const rows = standingsOf('swiss', { ...fieldOf(5), games })
  expect(
    rows.map(({ playerId, place, points, tieBreaks }) => [playerId, place, points, ...tieBreaks]),
  ).toEqual([
    ['p2', 1, 1.5, 2, 1.5],
    ['p4', 2, 1.5, 1, 0.5],
    ['p3', 3, 1, 3, 1.5],
    ['p0', 4, 1, 2.5, 1],
    ['p1', 5, 1, 1, 0],
  ])
})

test.each([2, 3, 4, 7, 10, 11])(
  'in a round robin of %i everybody meets once, in the fewest rounds, with first moves shared',
  (size) => {
    const field = fieldOf(size)
    expect(play('round-robin', field, () => 1)).toMatchObject({
      round: size - 1 + (size % 2),
      last: 'finish',
    })
    const played = field.games.filter(({ secondId }) => secondId)
    expect([played.length, new Set(meetings(played)).size]).toEqual(Array(2).fill((size * (size - 1)) / 2))
    expect(Math.max(...pastsOf(field).map(({ firsts }) => Math.abs(firsts)))).toBeLessThanOrEqual(1)
    expect(standingsOf('round-robin', field).reduce((sum, { points }) => sum + points, 0)).toBe(played.length)
  },
)

test('a round robin makes up the games of a latecomer, and of one who sat a round out', () => {
  fc.assert(
    fc.property(fc.integer({ min: 4, max: 9 }), fc.integer({ min: 1, max: 2 }), (size, when) => {
      const field = fieldOf(size)
      play(
        'round-robin',
        field,
        () => 0.5,
        (round) => {
          field.entrants[1]!.status = round === when ? 'resting' : 'active'
          if (round === when) field.entrants.push(entrant(size, true))
        },
      )
      const played = meetings(field.games.filter(({ secondId }) => secondId))
      expect([played.length, new Set(played).size]).toEqual(Array(2).fill((size * (size + 1)) / 2))
    }),
    RUNS,
  )
})

test('a knockout gives the top seeds byes, and keeps the best two apart until the final', () => {
  const field = fieldOf(6)
  play('knockout', field, ({ firstId, secondId }) => Number(firstId < secondId!))
  expect(meetings(field.games)).toEqual(['p0', 'p3,p4', 'p1', 'p2,p5', 'p0,p3', 'p1,p2', 'p0,p1'])
  expect(standingsOf('knockout', field).map(({ place }) => place)).toEqual([1, 2, 3, 3, 5, 5])
})

test('a knockout replays a draw once with sides swapped, and then the higher seed goes on', () => {
  const field = fieldOf(2)
  play('knockout', field, () => 0.5)
  expect(field.games.map(sidesOf)).toEqual([
    ['p0', 'p1'],
    ['p1', 'p0'],
  ])
  expect([...knockedOut(field)]).toEqual(['p1'])
})

test('any knockout ends with one left, whoever withdraws or fails to turn up', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 40 }), fc.string(), (size, seed) => {
      const random = new Random(seed)
      const field = fieldOf(size)
      const { last } = play(
        'knockout',
        field,
        () => (random.chance(0.1) ? null : random.pick([0, 0.5, 1])),
        () => {
          if (random.chance(0.3)) random.pick(field.entrants).status = 'withdrawn'
        },
      )
      const out = knockedOut(field)
      expect(last).toBe('finish')
      expect(
        field.entrants.filter((each) => isActive(each) && !out.has(each.playerId)).length,
      ).toBeLessThanOrEqual(1)
    }),
    RUNS,
  )
})

test.each([
  ['win, win, draw', [1, 1, 0.5], [], 6],
  ['four wins', [1, 1, 1, 1], [], 12],
  ['a loss between wins', [1, 1, 0, 1], [], 6],
  ['a draw that ends a streak', [1, 1, 0.5, 1], [], 8],
  ['berserk wins, which are not doubled, and a berserk draw', [1, 1, 1, 0.5], ['p0'], 13],
])('in an arena, %s', (_, scores, daring, points) => {
  const games = scores.map((score) => ({ ...game(0, 1, score), daring }))
  expect(
    standingsOf('arena', { ...fieldOf(2), games }).find(({ playerId }) => playerId === 'p0')?.points,
  ).toBe(points)
})

test.each([
  ['near in rank, and not the last opponent', 4, [], 0, ['p0,p2', 'p1,p3']],
  ['nobody yet, while others may soon be free', 4, ['p2', 'p3'], 0, []],
  ['the last opponent after a long wait', 4, ['p2', 'p3'], 30_000, ['p0,p1']],
  ['the last opponent at once if there is no other', 2, [], 0, ['p0,p1']],
])('an arena pairs %s', (_, size, busy, now, pairs) => {
  const field = { ...fieldOf(size), games: [game(0, 1, 1), game(2, 3, 1)].slice(0, size / 2) }
  const pairings = atOnce(arenaPairings(field, 2, { now, restMs: 0, busy: new Set(busy) }))
  expect(pairings.map((pairing) => sidesOf(pairing).sort().join())).toEqual(pairs)
})

test('too few entrants, and more rounds than opponents, are refused with the reason', () => {
  expect(checkStart(progressOf('arena'), 1)?.message).toContain('at least 2 players')
  expect(checkStart(progressOf('swiss', 4), 4)?.message).toContain('only 3 opponents')
  expect(checkStart(progressOf('swiss', 3), 4)).toBeUndefined()
})
