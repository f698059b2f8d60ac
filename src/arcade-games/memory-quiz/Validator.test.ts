import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Simulation } from 'abacade/sdk/testing'
import { config, livesFor, RANGES, type Config } from './config'
import * as rules from './Validator'

type Players = ConstructorParameters<typeof Simulation>[1]['players']

const FIVE = [23, 47, 58, 71, 90]
const EIGHT = [11, 12, 13, 14, 15, 16, 17, 18]
const RACE = { playMode: 'competitive', selectedCount: 8 } as const

function afterShowing(shown: number[], settings: Partial<Config> = {}, players: Players = ['Ana', 'Ben']) {
  const game = new Simulation(rules, { players, config: settings })
  game.rig({ ...game.state, cards: shown.map((value) => ({ value, foundBy: null })) })
  while (game.state.phase === 'display') {
    for (const playerId of game.turn) game.send({ type: 'READY', playerId })
    game.next()
  }
  const guess = (playerId: string, ...numbers: number[]) =>
    numbers.map((number) => {
      const answer = game.send({ type: 'GUESS', playerId, data: { number } })
      return answer.ok
        ? game.state.sides.find((side) => side.playerIds.includes(playerId))!.last!.verdict
        : answer.message
    })
  const finish = () => {
    for (const playerId of game.turn) game.send({ type: 'DONE', playerId })
    return game.result!.players.map(({ playerId, score, outcome }) => `${playerId} ${score} ${outcome}`)
  }
  return { game, guess, finish, lives: () => game.view().sides.map(({ lives }) => lives) }
}

describe('settings', () => {
  test('2, 5, 8, 12 and 15 cards give 3, 7, 12, 18 and 22 lives', () => {
    expect([2, 5, 8, 12, 15].map((selectedCount) => livesFor(config.parse({ selectedCount })))).toEqual([
      3, 7, 12, 18, 22,
    ])
  })

  test('beginner lowers a larger count to 8', () => {
    const game = new Simulation(rules, {
      players: ['Ana'],
      config: { selectedDifficulty: 'beginner', selectedCount: 12 },
    })
    expect(game.session.config).toMatchObject({ selectedCount: 8 })
    expect(game.state.cards).toHaveLength(8)
  })

  test.each([0, 0.7, 10.5])('a card cannot be shown for %s seconds', (displayTime) => {
    expect(config.safeParse({ displayTime }).error?.message).toContain('0.5 to 10 seconds')
  })
})

describe('the display', () => {
  test('five cards at 2 seconds come at 3.0, 5.2, 7.4, 9.6 and 11.8, one at a time, and input opens at 14.0', () => {
    const game = new Simulation(rules, { players: ['Ana'] })
    const seen = []
    while (game.state.phase === 'display') {
      expect(game.send({ type: 'GUESS', playerId: 'Ana', data: { number: 50 } }).ok).toBe(false)
      game.next()
      const { showing, cards } = game.view('Ana')
      expect(cards.every(({ value }) => value === null)).toBe(true)
      if (showing !== null) seen.push([game.now, showing])
    }
    expect(seen).toEqual(
      [3000, 5200, 7400, 9600, 11_800].map((at, index) => [at, game.state.cards[index]!.value]),
    )
    expect(game.now).toBe(14_000)
  })

  test('a relaxed card stays until every side is ready or gone', () => {
    const game = new Simulation(rules, { players: ['Ana', 'Ben'], config: { relaxed: true } })
    game.wait(3000)
    game.send({ type: 'READY', playerId: 'Ana' })
    game.wait(600_000)
    expect(game.view()).toMatchObject({ position: 0, showing: game.state.cards[0]!.value })
    game.setStatus('Ben', 'left')
    game.wait(200)
    expect(game.view().position).toBe(1)
  })
})

describe('playing together', () => {
  test('three finds of five score 60% and no win, repeats are free, and the missed cards are revealed', () => {
    const { game, guess, finish, lives } = afterShowing(FIVE)
    expect(guess('Ana', 47, 32)).toEqual(['found', 'wrong'])
    expect(guess('Ben', 32, 47, 90, 23)).toEqual(['repeat', 'repeat', 'found', 'found'])
    expect(lives()).toEqual([6, 6])
    expect(finish()).toEqual(['Ana 60 played', 'Ben 60 played'])
    expect(game.view().cards.flatMap(({ value, foundBy }) => (foundBy ? [] : value))).toEqual([58, 71])
  })

  test('finding every card wins for everybody', () => {
    const { guess, finish } = afterShowing(FIVE)
    guess('Ana', ...FIVE)
    expect(finish()).toEqual(['Ana 100 won', 'Ben 100 won'])
  })

  test('a number that starts another is a guess of its own', () => {
    const { guess } = afterShowing([5, 55, 555, 12, 340], { selectedDifficulty: 'expert' })
    expect(guess('Ana', 555, 5, 55, 340, 1)).toEqual(['found', 'found', 'found', 'found', 'wrong'])
  })

  test.each([9, 100, 47.5])('%s is refused with the range, at no cost', (number) => {
    const { guess, lives } = afterShowing(FIVE)
    expect(guess('Ana', number)).toEqual(['The cards are whole numbers from 10 to 99.'])
    expect(lives()).toEqual([7, 7])
  })

  test('a minute without a guess ends the round, unless it is relaxed', () => {
    const { game, guess } = afterShowing(FIVE)
    game.wait(59_000)
    guess('Ana', 47)
    game.wait(59_999)
    expect(game.result).toBeNull()
    game.wait(1)
    expect(game.result).not.toBeNull()

    const relaxed = afterShowing(FIVE, { relaxed: true }).game
    relaxed.wait(600_000)
    expect(relaxed.turn).toEqual(['Ana', 'Ben'])
  })

  test('a side that leaves counts as done', () => {
    const { game } = afterShowing(FIVE)
    game.send({ type: 'DONE', playerId: 'Ana' })
    game.setStatus('Ben', 'left')
    expect(game.result?.headline).toBe('You remembered 0 of 5')
  })
})

describe('a race', () => {
  test.each([
    [
      [11, 12, 13, 14, 15, 91, 92, 93],
      [16, 17, 18],
      ['Ana 3.5 won', 'Ben 3 lost'],
    ],
    [
      [11, 12, 13, 14, 15, 91, 92, 93, 94],
      [16, 17, 18],
      ['Ben 3 won', 'Ana 3 lost'],
    ],
    [[11, 91, 92, 93, 94], [], ['Ana 0 won', 'Ben 0 lost']],
    [[11], [12], ['Ana 1 drawn', 'Ben 1 drawn']],
    [[91], [], ['Ben 0 played', 'Ana 0 played']],
  ])('guesses %j against %j end %j', (ana, ben, standings) => {
    const { guess, finish } = afterShowing(EIGHT, RACE)
    guess('Ana', ...ana)
    guess('Ben', ...ben)
    expect(finish()).toEqual(standings)
  })

  test('each side has its own lives, and keeps its wrong numbers to itself', () => {
    const { game, guess, lives } = afterShowing([11, 12], { ...RACE, selectedCount: 2 })
    guess('Ana', 91, 92, 93)
    expect(game.turn).toEqual(['Ben'])
    expect(game.view('Ben').sides[0]).toMatchObject({ wrong: [], last: null, wrongCount: 3 })
    expect(guess('Ben', 91)).toEqual(['wrong'])
    expect(lives()).toEqual([0, 2])
  })

  test('players at one device win as one side, and alone they are a team', () => {
    const family = ['Ana', { name: 'Cy', owner: 'Ana' }]
    const race = afterShowing(EIGHT, RACE, [...family, 'Ben'])
    race.guess('Cy', 11)
    expect(race.finish()).toEqual(['Ana 1 won', 'Cy 1 won', 'Ben 0 lost'])
    const alone = afterShowing(EIGHT, RACE, family)
    alone.guess('Cy', 11, 12)
    expect(alone.finish()).toEqual(['Ana 25 played', 'Cy 25 played'])
  })

  test('with lots of help, three finds in a head start beat five', () => {
    const { game, guess, finish } = afterShowing(EIGHT, { ...RACE, help: { Ana: 'lots' } })
    expect(game.view('Ana').cards).toEqual(game.view().cards)
    guess('Ana', 11, 12, 13, 91)
    game.wait(9999)
    expect(game.turn).toEqual(['Ana'])
    game.wait(1)
    guess('Ben', 14, 15, 16, 17, 18)
    expect(finish()).toEqual(['Ana 6 won', 'Ben 5 lost'])
  })
})

test('every deal is of different numbers within the range', () => {
  const levels = fc.constantFrom('beginner', 'easy', 'medium', 'hard', 'expert')
  fc.assert(
    fc.property(
      fc.string(),
      levels,
      fc.constantFrom(2, 5, 8, 12, 15),
      (seed, selectedDifficulty, selectedCount) => {
        const { cards } = new Simulation(rules, {
          players: ['Ana'],
          seed,
          config: { selectedDifficulty, selectedCount },
        }).state
        const { min, max } = RANGES[selectedDifficulty]
        const fitting = new Set(
          cards.map(({ value }) => value).filter((value) => value >= min && value <= max),
        )
        expect(fitting.size).toBe(Math.min(selectedCount, selectedDifficulty === 'beginner' ? 8 : 15))
      },
    ),
    { seed: 1, numRuns: 60 },
  )
})

test('a team loses one life for each different wrong number, and no more than it has', () => {
  const guesses = fc.array(fc.tuple(fc.constantFrom('Ana', 'Ben'), fc.integer({ min: 5, max: 25 })), {
    maxLength: 25,
  })
  fc.assert(
    fc.property(guesses, (tries) => {
      const { guess, lives } = afterShowing(FIVE)
      for (const [playerId, number] of tries) guess(playerId, number)
      const wrong = new Set(
        tries.map(([, number]) => number).filter((number) => number >= 10 && number !== 23),
      )
      expect(lives()[0]).toBe(Math.max(0, 7 - wrong.size))
    }),
    { seed: 1, numRuns: 60 },
  )
})

test('a better bot remembers more', () => {
  const [easy, medium, hard] = (['easy', 'medium', 'hard'] as const).map((bot) => {
    let total = 0
    for (let seed = 0; seed < 10; seed++) {
      const game = new Simulation(rules, {
        players: [{ name: 'Bot', bot }],
        seed: `${seed}`,
        config: { selectedCount: 8 },
      })
      game.wait(600_000)
      total += game.result!.players[0]!.score!
    }
    return total
  })
  expect(easy).toBeLessThan(medium!)
  expect(medium).toBeLessThan(hard!)
})
