import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Random } from 'abacade/sdk/testing'
import { Simulation } from 'abacade/sdk/testing'
import type { Config } from './config'
import { START_MS } from './course'
import { answerTo, drawSum, newDesk, rateOf } from './desk'
import { coast, rivalAt, tickAt, timeReaching } from './motion'
import { drawRoute, lengthOf, seatPassengers } from './route'
import type { Rival, State, View } from './types'
import * as rules from './Validator'

type Game = Simulation<Config, State, View>

const SEEDED = { seed: 1, numRuns: 20 }

function start(config: Partial<Config> = {}, players = ['Ana'], seed?: string): Game {
  const game = new Simulation(rules, { players, config, seed })
  game.wait(START_MS)
  return game
}

function rig(game: Game, change: (state: State) => void): void {
  const state = structuredClone(game.state)
  change(state)
  game.rig(state)
}

const questionOf = (game: Game, id = 'Ana') => game.view(id).desks[id]!.question!
const racerOf = (game: Game, id = 'Ana') => game.state.racers[id]!
const trainOf = (game: Game, id = 'Ana') => coast(racerOf(game, id).train!, tickAt(game.now))
const allowed = (game: Game) => questionOf(game).deadline! - questionOf(game).askedAt
const places = (game: Game) =>
  game.result?.players.map(({ playerId, rank, outcome }) => [playerId, rank, outcome])
const send = (game: Game, digit: unknown, playerId = 'Ana', questionId = questionOf(game, playerId).id) =>
  game.send({ type: 'ANSWER', playerId, data: { questionId, digit } })

function right(game: Game, { times = 1, after = 0, id = 'Ana' } = {}): void {
  for (let count = 0; count < times; count++) {
    game.wait(after)
    expect(send(game, answerTo(questionOf(game, id)), id)).toMatchObject({ ok: true })
  }
}

function miss(game: Game, id = 'Ana'): void {
  send(game, 0, id)
  game.wait(1500)
}

describe('sums', () => {
  test('nobody has a sum until the countdown ends', () => {
    const game = new Simulation(rules, { players: ['Ana'] })
    game.wait(START_MS - 1)
    expect(questionOf(game)).toBeNull()
    game.wait(1)
    expect(questionOf(game)).toMatchObject({ id: 1, deadline: START_MS + 5000 })
  })

  test('a first answer in 4 seconds earns 410, and a third in 1.25 seconds earns 538', () => {
    const game = start()
    right(game, { after: 4000 })
    expect(racerOf(game).points).toBe(410)
    right(game, { times: 2, after: 1250 })
    expect(game.state.desks.Ana?.lastRight?.points).toBe(538)
  })

  test('a miss moves nobody, ends the streak, and ignores answers for 1.5 seconds', () => {
    const game = start()
    right(game)
    send(game, 0)
    game.wait(1499)
    expect(questionOf(game)).toMatchObject({ id: 2, miss: { digit: 0 } })
    expect(send(game, answerTo(questionOf(game)))).toMatchObject({ code: 'ignored' })
    expect(racerOf(game)).toMatchObject({ steps: 1, streak: 0 })
    game.wait(1)
    expect(questionOf(game)).toMatchObject({ id: 3, miss: null })
  })

  test('an answer to an old question is ignored, and one that is no digit is told so', () => {
    const game = start()
    right(game)
    expect(send(game, 1, 'Ana', 1)).toMatchObject({ code: 'ignored' })
    expect(send(game, 10)).toMatchObject({ message: expect.stringContaining('one digit') })
  })

  test('misses in a row stretch the time up to double, and three right answers shrink it', () => {
    const game = start({ aiOpponentCount: 0 })
    const afterMiss = () => (miss(game), allowed(game))
    expect([afterMiss(), afterMiss(), afterMiss()]).toEqual([5000, 6250, 7500])
    right(game, { times: 3 })
    expect(allowed(game)).toBe(6250)
    expect(Array.from({ length: 6 }, afterMiss).at(-1)).toBe(10_000)
  })

  test('every answer is one digit from 1, and no sum comes twice in a row', () => {
    const mode = fc.constantFrom('friends5', 'friends10', 'mixed')
    const property = fc.property(fc.string(), mode, (seed, mode) => {
      const game = start({ mode, style: 'survival' }, ['Ana'], seed)
      const targets = { friends5: [5], friends10: [10], mixed: [5, 10] }[mode]
      for (let count = 0; count < 20; count++) {
        const { given, target } = questionOf(game)
        expect(targets).toContain(target)
        expect(given > 0 && given < target).toBe(true)
        if (count % 3 === 0) miss(game)
        else right(game)
        expect(questionOf(game)).not.toMatchObject({ given, target })
      }
    })
    fc.assert(property, SEEDED)
  })

  test.each([
    [1, 3 / 6],
    [2, 1 / 4],
  ])('a missed sum that has since been right %i times is drawn with a chance of %f', (rightSince, chance) => {
    const desk = { ...newDesk(), missed: [{ target: 5 as const, given: 2, times: 1, rightSince }] }
    const random = new Random('hat')
    const drawn = Array.from({ length: 3000 }, () => drawSum(desk, 'friends5', random))
    expect(drawn.filter(({ given }) => given === 2).length / 3000).toBeCloseTo(chance, 1)
  })

  test("a player's sums and misses are shown to them alone", () => {
    const game = start({}, ['Ana', 'Ben'])
    const { given, target } = questionOf(game)
    miss(game)
    expect(game.view('Ana').desks.Ana?.mostMissed).toEqual([{ given, target }])
    expect(Object.keys(game.view('Ben').desks)).toEqual(['Ben'])
    expect(game.view().desks).toEqual({})
  })
})

describe('computer racers', () => {
  const steady = (game: Game) => rig(game, ({ rivals }) => rivals.forEach((rival) => (rival.gusts = [1])))
  const swift = (fields: Partial<Rival>): Rival => ({
    ...start().state.rivals[0]!,
    speed: 1,
    gusts: [1],
    ...fields,
  })

  test('8 right of 10 in 25 seconds is a rate of 0.32, so Swift makes 0.304 and Math Bot 0.192', () => {
    const game = start()
    for (let count = 0; count < 2; count++) {
      game.wait(1000)
      miss(game)
    }
    right(game, { times: 8, after: 2500 })
    expect(game.state.rivals.map(({ speed }) => speed)).toEqual([
      expect.closeTo(0.304),
      expect.closeTo(0.192),
    ])
  })

  test.each([
    [4, true, 100, 0.3],
    [5, true, 100, 0.8],
    [5, false, 100, 0.2],
  ])('%i answers (right: %s) of %i ms each count as a rate of %f', (length, isRight, took, rate) => {
    expect(rateOf({ recent: Array.from({ length }, () => ({ isRight, took })) }, 5)).toBeCloseTo(rate)
  })

  test('a right answer every 3 seconds wins at 60 seconds, with Swift near 18.5', () => {
    const game = start()
    steady(game)
    right(game, { times: 20, after: 3000 })
    expect(game.state.ending?.at).toBe(START_MS + 60_000)
    expect(game.state.rivals[0]?.position).toBeCloseTo(18.525)
    expect(places(game)).toEqual([['Ana', 1, 'won']])
  })

  test('when Swift is first the race goes on, and no player wins it', () => {
    const game = start({ raceGoal: 10, aiOpponentCount: 1 })
    game.wait(120_000)
    while (questionOf(game).miss) game.next()
    expect(game.state.rivals[0]?.position).toBe(10)
    right(game, { times: 10 })
    expect(places(game)).toEqual([['Ana', 2, 'lost']])
    expect(game.result?.headline).toBe('Swift wins this time!')
  })

  test('one goes twice as fast while far behind, and a tenth faster each endless minute', () => {
    expect(rivalAt(swift({ hurryUntil: 3 }), START_MS + 4000, null)).toBeCloseTo(5.5)
    expect(rivalAt(swift({ gain: 0.1 }), START_MS + 70_000, null)).toBeCloseTo(71)
    const game = start({ style: 'survival' })
    right(game, { times: 14 })
    expect(game.state.rivals[0]?.hurryUntil).toBe(4)
  })

  test('one is at a mark at the time worked out for it', () => {
    const gusts = fc.array(fc.double({ min: 0.6, max: 1.4, noNaN: true }), { minLength: 1 })
    const property = fc.property(gusts, fc.nat(50), fc.nat(50), (gusts, hurryUntil, mark) => {
      const rival = swift({ gusts, hurryUntil })
      expect(rivalAt(rival, timeReaching(rival, mark), null)).toBeCloseTo(mark)
    })
    fc.assert(property, SEEDED)
  })

  test('they remark on being passed and on passing, at least 6 seconds apart', () => {
    const game = start({ timeoutSetting: 'slow', aiOpponentCount: 1 })
    steady(game)
    right(game)
    game.wait(6000)
    expect(game.state.rivals[0]?.leads).toEqual(['Ana'])
    expect(game.state.remark).toMatchObject({ by: 'Swift', at: START_MS })
    right(game)
    expect(game.state.remark?.at).toBe(START_MS + 6000)
  })

  test('an endless survival ends when the last player is lapped', () => {
    const game = start({ style: 'survival', timeLimit: 'endless' }, ['Ana', 'Ben'])
    right(game, { times: 3 })
    while (racerOf(game, 'Ben').status === 'racing') game.next()
    expect(game.state.rivals[0]?.position).toBeCloseTo(20)
    expect(game.turn).toEqual(['Ana'])
    game.wait(600_000)
    expect(game.state.rivals[0]?.position).toBeCloseTo(23)
    expect(game.result?.headline).toBe('Caught at last, after 3 steps!')
  })
})

describe('trains', () => {
  const SPRINT = { style: 'sprint', timeLimit: 60 } as const
  const stops = [
    [0, 2],
    [0, 1],
    [1, 3],
    [2, 5],
    [3, 4],
    [4, 5],
  ] as const
  const EXAMPLE = seatPassengers(stops.map(([from, to], who) => ({ who, from, to, isUrgent: who === 2 })))

  test('from a momentum of 25 a train moves 3.0075 in a second, and stops at 5.022', () => {
    const game = start(SPRINT)
    right(game)
    game.wait(1000)
    expect(trainOf(game)).toMatchObject({ momentum: expect.closeTo(16), position: expect.closeTo(3.0075, 6) })
    game.wait(20_000)
    expect(trainOf(game)).toMatchObject({ momentum: 0, position: expect.closeTo(5.022, 6) })
  })

  test('a coast comes to the same as taking each tick in turn', () => {
    const property = fc.property(
      fc.nat(100),
      fc.constantFrom(2, 3.5, 13),
      fc.nat(600),
      (steam, loss, ticks) => {
        let [momentum, position] = [steam, 0]
        for (let tick = 0; tick < ticks; tick++) {
          momentum = Math.max(0, momentum - loss / 10)
          position += 0.015 * momentum
        }
        expect(coast({ tick: 0, position: 0, momentum: steam, loss }, ticks).position).toBeCloseTo(
          position,
          6,
        )
      },
    )
    fc.assert(property, SEEDED)
  })

  test('momentum stops at 100, and a wrong answer takes 10 but a late one nothing', () => {
    const game = start(SPRINT)
    right(game, { times: 8 })
    game.wait(5000)
    expect(questionOf(game).miss).toEqual({ digit: null })
    expect(trainOf(game).momentum).toBeCloseTo(55)
    game.wait(1500)
    send(game, 0)
    expect(trainOf(game).momentum).toBeCloseTo(31.5)
  })

  test('a route of 2 cars is 114 long and pays 70, to each train that drives it', () => {
    expect([EXAMPLE.cars, lengthOf(EXAMPLE)]).toEqual([2, 114])
    const game = start({ ...SPRINT, timeoutSetting: 'preschool' }, ['Ana', 'Ben'])
    rig(game, (state) => (state.routes = [EXAMPLE]))
    for (const id of ['Ana', 'Ben']) {
      right(game, { times: 6, id })
      while (racerOf(game, id).train?.route === 0) game.next()
      expect(racerOf(game, id).train).toMatchObject({ route: 1, position: 0, deliveryPoints: 70 })
      expect(trainOf(game, id).momentum).toBeGreaterThan(70)
    }
  })

  test('a route has as many cars as its busiest stretch, and nobody shares one', () => {
    const property = fc.property(fc.string(), (seed) => {
      const { passengers, cars } = drawRoute(new Random(seed))
      const loads = [0, 1, 2, 3, 4].map((at) => passengers.filter(({ from, to }) => from <= at && at < to))
      expect(new Set(loads.flat()).size).toBe(6)
      expect(cars).toBe(Math.max(...loads.map(({ length }) => length)))
      for (const load of loads) expect(new Set(load.map(({ car }) => car)).size).toBe(load.length)
    })
    fc.assert(property, SEEDED)
  })

  test.each([
    [0, 'played'],
    [6, 'won'],
  ])('the clock ends a lone drive, logging no ticks: %i right answers have %s', (times, outcome) => {
    const game = start(SPRINT)
    rig(game, (state) => (state.routes = [EXAMPLE]))
    right(game, { times })
    game.wait(60_000)
    expect(places(game)).toEqual([['Ana', 1, outcome]])
    expect(game.log.length).toBeLessThan(35)
  })
})

describe('players', () => {
  test('a beginner who takes 5 seconds over a sum beats somebody who takes 2', () => {
    const game = start({ levels: { Ana: 'beginner' }, aiOpponentCount: 0 }, ['Ana', 'Ben'])
    expect(questionOf(game)).toMatchObject({ target: 5, display: 'number', deadline: START_MS + 20_000 })
    for (let second = 1; !game.result; second++) {
      game.wait(1000)
      if (second % 2 === 0) right(game, { id: 'Ben' })
      if (second % 5 === 0) right(game)
    }
    expect(places(game)?.[0]).toEqual(['Ana', 1, 'won'])
  })

  test('with no hurry nothing runs out, everybody finishes, and the fewest misses wins', () => {
    const game = start({ noHurry: true, raceGoal: 10 }, ['Ana', 'Ben'])
    miss(game, 'Ben')
    right(game, { times: 10, id: 'Ben' })
    right(game, { times: 10, after: 600_000 })
    expect(places(game)).toEqual([
      ['Ana', 1, 'won'],
      ['Ben', 2, 'lost'],
    ])
  })

  test('somebody away gets no sums, and a new one when they or a bot take the seat', () => {
    const game = start({}, ['Ana', 'Ben'])
    game.setStatus('Ana', 'away')
    game.wait(60_000)
    expect(game.state.desks.Ana).toMatchObject({ question: null, answered: 0 })
    game.setStatus('Ana', 'here')
    expect(questionOf(game).id).toBe(2)
    game.setStatus('Ana', 'away')
    game.apply({ kind: 'stand-in', playerId: 'Ana' })
    expect(questionOf(game).id).toBe(3)
  })

  test('only the host finishes a race early, and then points break a tie', () => {
    const game = start({ aiOpponentCount: 0 }, ['Ana', 'Ben'])
    right(game, { id: 'Ben' })
    right(game, { after: 2000 })
    expect(game.send({ type: 'FINISH', playerId: 'Ana' }).ok).toBe(false)
    game.send({ type: 'FINISH' })
    expect(places(game)).toEqual([
      ['Ben', 1, 'won'],
      ['Ana', 2, 'lost'],
    ])
    expect(game.result?.unrated).toBe(true)
  })

  test('a harder bot goes further', () => {
    const players = (['easy', 'medium', 'hard'] as const).map((bot) => ({ name: bot, bot }))
    const game = new Simulation(rules, { players, config: { style: 'survival' } })
    game.wait(200_000)
    expect(game.result?.players.map(({ playerId }) => playerId)).toEqual(['hard', 'medium', 'easy'])
  })
})
