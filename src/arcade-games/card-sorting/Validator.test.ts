import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Simulation } from 'abacade/sdk/testing'
import { moveFor } from './components/drop'
import { layOut } from './components/layout'
import { ascending, valuesInRow } from './row'
import { marksOf } from './score'
import type { Config } from './types'
import * as rules from './Validator'

type Players = ConstructorParameters<typeof Simulation>[1]['players']

const FIVE = [45, 7, 91, 23, 68]
const EIGHT = [50, 3, 96, 12, 77, 25, 64, 38]
const SORTED = '7 23 45 68 91'
const TOGETHER = { gameMode: 'collaborative' } as const

/** A game whose row is written as values, with a dash for a gap. */
function table(written: string, config: Partial<Config> = {}, players: Players = ['Ana', 'Ben']) {
  const slots = written.split(' ')
  const [values, cardCount] = slots.length === 5 ? [FIVE, 5 as const] : [EIGHT, 8 as const]
  const game = new Simulation(rules, { players, config: { cardCount, ...config } })
  game.rig({
    ...game.state,
    values,
    row: slots.map((value) => (value === '-' ? null : values.indexOf(+value))),
  })
  return {
    game,
    move: (type: string, value: number, slot = 1, playerId = 'Ana') =>
      game.send({ type, playerId, data: { card: values.indexOf(value), slot: slot - 1 } }),
    check: (playerId = 'Ana', step?: number) => game.send({ type: 'CHECK', playerId, step }),
    row: () =>
      valuesInRow(game.state)
        .map((value) => value ?? '-')
        .join(' '),
  }
}

describe('the score', () => {
  test.each([
    [SORTED, 5, 5, 10, 100],
    ['7 45 23 68 91', 4, 3, 9, 76],
    ['23 45 68 91 7', 4, 0, 6, 52],
    ['91 23 45 68 7', 3, 3, 3, 54],
    ['91 68 45 23 7', 1, 1, 0, 16],
    ['7 23 - 91 -', 3, 2, 3, 48],
    ['- - - - -', 0, 0, 0, 0],
    ['12 3 25 50 38 64 96 77', 5, 2, 25, 57],
    ['3 12 25 50 96 77 64 38', 5, 3, 21, 58],
  ])('%s has %i in order, %i in place and %i rising pairs, and scores %i', (row, ...expected) => {
    const [inOrder, inPlace, risingPairs, score] = expected
    const { game, check } = table(row, { timeLimit: 30 })
    if (row.includes('-')) game.wait(30_000)
    else check()
    expect(marksOf(game.state)).toMatchObject({ inOrder, inPlace, risingPairs })
    expect(game.result?.players).toMatchObject([{ score, outcome: score === 100 ? 'won' : 'played' }])
  })

  test('the card 0 is a card, not a gap', () => {
    const { game, check } = table(SORTED)
    game.rig({ ...game.state, values: [45, 0, 91, 23, 68] })
    check()
    expect(game.result?.players[0]?.score).toBe(100)
  })

  test('a middling score is not praised', () => {
    const { game, check } = table('23 45 68 91 7')
    check()
    expect(game.result?.headline).toBe('Not in order yet')
    expect(game.result?.players[0]?.stars).toBeUndefined()
  })

  test('with numbers shown, 100 is kept but is no win', () => {
    const { game, check } = table(SORTED)
    game.send({ type: 'SHOW_NUMBERS', playerId: 'Ana' })
    check()
    expect(game.result).toMatchObject({ unrated: true, players: [{ score: 100, outcome: 'played' }] })
  })
})

describe('moving cards', () => {
  test.each([
    ['7 45 68 - 91', 'INSERT_CARD', 23, 2, SORTED],
    ['7 - 23 45 68', 'INSERT_CARD', 91, 5, SORTED],
    ['91 7 23 45 68', 'INSERT_CARD', 91, 5, SORTED],
    ['- 45 - 68 -', 'INSERT_CARD', 23, 2, '- 23 45 68 -'],
    ['7 45 - - -', 'PLACE_CARD', 23, 2, '7 23 - - -'],
    ['7 45 23 - -', 'PLACE_CARD', 23, 2, '7 23 45 - -'],
    ['7 45 23 - -', 'REMOVE_CARD', 45, 1, '7 - 23 - -'],
  ])('on %s, %s of %i at slot %i gives %s', (before, type, value, slot, after) => {
    const { move, row } = table(before)
    move(type, value, slot)
    expect(row()).toBe(after)
  })

  test.each([
    ['PLACE_CARD', { card: 5, slot: 0 }, 'no such card'],
    ['INSERT_CARD', { card: 0, slot: 5 }, 'no such slot'],
    ['PLACE_CARD', { card: 0, slot: 1.5 }, 'whole number'],
    ['PLACE_CARD', { card: 0, slot: -1 }, 'whole number'],
    ['REMOVE_CARD', { card: 0 }, 'already there'],
    ['CHECK', {}, 'Fill every slot'],
    ['SHOW_NUMBERS', {}, 'without numbers'],
  ])('%s with %j is refused and changes nothing', (type, data, why) => {
    const { game } = table('7 - - - -', { showNumbers: false })
    const before = game.state
    const answer = game.send({ type, playerId: 'Ana', data })
    expect(answer).toMatchObject({ ok: false, message: expect.stringContaining(why) })
    expect(game.state).toBe(before)
  })

  test('after any moves each card is in exactly one place, and an insert sends none to the tray', () => {
    const index = fc.nat(7)
    const moves = fc.array(
      fc.tuple(fc.constantFrom('PLACE_CARD', 'INSERT_CARD', 'REMOVE_CARD'), index, index),
      {
        maxLength: 60,
        size: 'max',
      },
    )
    const property = fc.property(moves, (list) => {
      const game = new Simulation(rules, { players: ['Ana'] })
      for (const [type, card, slot] of list) {
        const others = () => game.state.row.filter((other) => other !== null && other !== card)
        const before = others()
        game.send({ type, playerId: 'Ana', data: { card, slot } })
        const { row } = game.state
        const placed = row.filter((other) => other !== null)
        expect(row).toHaveLength(8)
        expect(new Set(placed).size).toBe(placed.length)
        expect(row.indexOf(card)).toBe(type === 'REMOVE_CARD' ? -1 : slot)
        if (type !== 'PLACE_CARD') expect(others()).toEqual(before)
      }
    })
    fc.assert(property, { seed: 1, numRuns: 60 })
  })

  test.each([
    ['7 45 68 - 91', 1, 'before'],
    ['7 45 68 - 91', 0, 'after'],
    ['- 7 45 68 91', 2, 'before'],
    ['23 7 45 68 91', 1, 'after'],
  ] as const)('on %s, 23 dropped at index %i, %s, lands between 7 and 45', (before, index, side) => {
    const { game, row } = table(before)
    const move = moveFor(game.state.row, FIVE.indexOf(23), { zone: 'row', index, side }, false)
    if (move) game.send({ ...move, playerId: 'Ana' })
    expect(row()).toBe(SORTED)
  })
})

test('a deal has different values from 0 to 99, and is never already in order', () => {
  for (let seed = 0; seed < 600; seed++) {
    const { values } = new Simulation(rules, { players: ['Ana'], config: { cardCount: 5 }, seed: `${seed}` })
      .state
    expect(new Set(values.filter((value) => value >= 0 && value <= 99)).size).toBe(5)
    expect(values).not.toEqual(ascending(values))
  }
})

test.each([5, 8, 12, 15])('%i cards fit a phone, each with a target of 44 px', (count) => {
  for (const { x, y, width, height } of layOut({ width: 352, height: 400 }, count).cells) {
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(44)
    expect(Math.min(x, y, 352 - x - width, 400 - y - height)).toBeGreaterThanOrEqual(0)
  }
})

describe('sorting alone', () => {
  test('the other seats cannot move, and are left out of the result', () => {
    const { game, move, check } = table(SORTED)
    expect(move('REMOVE_CARD', 7, 1, 'Ben')).toMatchObject({ ok: false, code: 'not-your-turn' })
    check()
    expect(game.result).toMatchObject({ players: [{ playerId: 'Ana' }], watchers: ['Ben'] })
  })

  test('a sorter may think for as long as they like', () => {
    const { game } = table(SORTED)
    game.wait(3_600_000)
    game.send({ type: 'SKIP_TURN', playerId: 'Ana' })
    expect(game.turn).toEqual(['Ana'])
  })

  test('the next seat looks after the cards of a sorter who stays away, and wins nothing by them', () => {
    const { game, move, check } = table('7 23 45 68 -')
    move('PLACE_CARD', 91, 5)
    game.setStatus('Ana', 'away')
    game.wait(30_000)
    expect(game.turn).toEqual(['Ben'])
    game.setStatus('Ana', 'here')
    expect(game.turn).toEqual(['Ana'])
    game.send({ type: 'RESIGN', playerId: 'Ana' })
    check('Ben')
    expect(game.result).toMatchObject({ unrated: true, players: [{ playerId: 'Ben', outcome: 'played' }] })
  })
})

describe('sorting together', () => {
  test('everybody has to check, a change clears the checks, and the win is shared', () => {
    const { game, move, check } = table('23 7 45 68 91', TOGETHER)
    check('Ana')
    move('PLACE_CARD', 7, 1, 'Ben')
    check('Ben')
    expect(game.result).toBeNull()
    check('Ana')
    expect(game.result?.players).toMatchObject([{ outcome: 'won' }, { outcome: 'won' }])
  })

  test('a Check for a row that has since changed is late, but a card moved at the same moment is not', () => {
    const { game, move, check } = table(SORTED, TOGETHER)
    const step = game.session.revision
    move('PLACE_CARD', 7, 2, 'Ben')
    expect(check('Ana', step)).toMatchObject({ ok: false, code: 'stale' })
    expect(game.send({ type: 'REMOVE_CARD', playerId: 'Ana', data: { card: 0 }, step }).ok).toBe(true)
  })

  test('a Check does not wait for a sorter who has gone', () => {
    const { game, check } = table(SORTED, TOGETHER)
    check('Ana')
    game.setStatus('Ben', 'away')
    expect(game.result?.players[0]?.score).toBe(100)
  })
})

describe('bots', () => {
  test.each(['easy', 'medium', 'hard'] as const)(
    'beside a child, a bot on %s does its share, leaves their cards alone and checks after them',
    (bot) => {
      const { game, move, check } = table('- - - - - - - -', TOGETHER, ['Ana', { name: 'Bot', bot }])
      move('PLACE_CARD', 96, 1)
      game.wait(600_000)
      expect(valuesInRow(game.state)[0]).toBe(96)
      expect(game.state.movedBy.filter((playerId) => playerId === 'Bot')).toHaveLength(4)
      for (const value of EIGHT.filter((value) => !valuesInRow(game.state).includes(value)))
        move('PLACE_CARD', value, game.state.row.indexOf(null) + 1)
      const { row } = game.state
      game.wait(600_000)
      expect(game.state).toMatchObject({ row, checkedBy: [] })
      check()
      game.wait(1000)
      expect(game.state.ending).toBe('checked')
    },
  )

  test('a harder bot scores more', () => {
    const [easy = 0, medium = 0, hard = 0] = (['easy', 'medium', 'hard'] as const).map((bot) => {
      let total = 0
      for (let seed = 0; seed < 40; seed++) {
        const game = new Simulation(rules, { players: [{ name: 'Bot', bot }], seed: `${seed}` })
        game.wait(600_000)
        total += game.result?.players[0]?.score ?? 0
      }
      return total
    })
    expect(easy).toBeLessThan(medium)
    expect(medium).toBeLessThan(hard)
  })
})
