import { describe, expect, test } from 'vitest'
import { Simulation } from 'abacade/sdk/testing'
import { arrange, BLACK, boardOf, grid, WHITE, type Side } from './pieces'
import { MOST_TURNS, startFrom } from './state'
import type { TurnData } from './turn'
import * as rules from './Validator'

type Extras = Omit<TurnData, 'from' | 'to'>

function start(config: object = {}, layout?: Record<string, string>, mover: Side = WHITE) {
  const game = new Simulation(rules, { players: ['Ana', 'Ben'], config })
  if (layout) game.rig(startFrom(arrange(layout), mover))
  const move = (step: string, extras: Extras = {}) => {
    const [from = '', to = ''] = step.split('-')
    return game.send({ type: 'MOVE', playerId: game.turn[0], data: { from, to, ...extras } })
  }
  const play = (steps: string) => {
    for (const step of steps.split(' ')) expect(move(step), step).toMatchObject({ ok: true })
  }
  const claim = (claim: 'repetition' | 'fifty-moves', playerId = 'Ana') =>
    game.send({ type: 'CLAIM_DRAW', playerId, data: { claim } })
  const outcomes = () =>
    game.result?.players.map(({ playerId, outcome, score }) => [playerId, outcome, score])
  return { game, move, play, claim, outcomes }
}

const refusal = (words: string) => ({ ok: false, message: expect.stringContaining(words) })

test('White starts, and only White', () => {
  const { game } = start()
  expect(game.send({ type: 'MOVE', playerId: 'Ben', data: { from: 'M3', to: 'L2' } }).ok).toBe(false)
  expect(game.turn).toEqual(['Ana'])
})

test.each<[string, Extras, string]>([
  ['A2-A3', {}, 'You have no piece on A2'],
  ['M3-L3', {}, 'A circle slides diagonally'],
  ['N1-M2', {}, 'A triangle slides along a row or a column'],
  ['O2-Q2', {}, 'A square is named from A1 to P8'],
  ['O2-O2', {}, 'your own piece'],
  ['O8-L8', {}, 'The piece on N8 is in the way'],
  ['N1-C1', { capture: { relation: 'multiple' } }, '16 does not go into 81, and you have no helper 65 or 97'],
  ['N8-C8', {}, '9 cannot take 100'],
  ['N2-C2', {}, 'Say which sum'],
  ['N2-C2', { capture: { relation: 'divisor' } }, 'do not make a capture by "divisor"'],
  ['N2-C2', { capture: { relation: 'product' } }, 'needs a helper'],
  ['N2-C2', { capture: { relation: 'multiple', helper: 'M4' } }, 'has no helper'],
  ['N2-C2', { capture: { relation: 'product', helper: 'N2' } }, 'its own helper'],
  ['N2-C2', { capture: { relation: 'product', helper: 'D3' } }, 'no piece on D3 to help'],
  ['N2-C2', { capture: { relation: 'product', helper: 'O2' } }, 'never a helper'],
  ['N2-C2', { capture: { relation: 'equal', face: 12 } }, 'Only a pyramid has faces'],
  ['N2-D2', { capture: { relation: 'equal' } }, 'nothing to take on D2'],
  ['M3-L2', { ambush: { target: 'C2', helpers: ['M5', 'L2'] } }, 'M5 has no clear path to C2'],
  ['M3-L2', { ambush: { target: 'C2', helpers: ['N2', 'N2'] } }, 'two different helpers'],
  ['M3-L2', { ambush: { target: 'M4', helpers: ['N2', 'N1'] } }, 'no enemy on M4'],
  ['M3-L2', { harmony: { squares: ['M4', 'M5', 'M6'] } }, "the other side's half"],
  ['M3-L2', { harmony: { squares: ['D3', 'D4', 'D5'] } }, 'your own pieces'],
])('%s with %j is refused whole: %s', (step, extras, words) => {
  const { game, move } = start()
  const before = game.state
  expect(move(step, extras)).toMatchObject(refusal(words))
  expect(game.state).toEqual(before)
})

test.each(['product', 'ratio'] as const)(
  '"%s" takes 12 with 72 and the helper 6, which stays',
  (relation) => {
    const { game, move } = start()
    move('N2-C2', { capture: { relation, helper: 'M4' } })
    expect(game.view()).toMatchObject({ log: ['N2×C2'], last: { capture: { sum: '12 × 6 = 72' } } })
    expect(boardOf(game.state.places)[grid.named('M4')]?.values).toEqual([6])
  },
)

test('a pyramid takes one step, with a face that it has', () => {
  const { move } = start()
  move('N7-C7', { capture: { relation: 'divisor' } })
  expect(move('B8-E5')).toMatchObject(refusal('one step'))
  for (const face of [undefined, 12])
    expect(move('B8-C7', { capture: { relation: 'multiple', face } })).toMatchObject(refusal('36, 25, 16, 4'))
  expect(move('B8-C7', { capture: { relation: 'multiple', face: 25 } })).toMatchObject({ ok: false })
  expect(move('B8-C7', { capture: { relation: 'multiple', face: 36 } })).toMatchObject({ ok: true })
})

describe('a pyramid is taken whole, for 5 points, and play goes on', () => {
  const layout = { A1: 'white triangle 9', D4: 'white circle 16', A7: 'black pyramid', P8: 'black circle 3' }
  test.each<[string, Extras]>([
    ['A1-A7', { capture: { relation: 'divisor', targetFace: 36 } }],
    ['A1-A2', { ambush: { target: 'A7', helpers: ['A2', 'D4'], face: 25 } }],
  ])('%s %j', (step, extras) => {
    const { game, move } = start({}, layout)
    expect(move(step, extras)).toMatchObject({ ok: true })
    expect(game.turn).toEqual(['Ben'])
    game.send({ type: 'RESIGN', playerId: 'Ben' })
    // The pieces left out of the layout were worth 44.
    expect(game.result?.players[0]).toMatchObject({ playerId: 'Ana', score: 44 + 5 })
  })
})

test('the piece that moved can join an ambush', () => {
  const { game, move, play } = start()
  play('M5-J2')
  expect(move('C1-J1', { ambush: { target: 'J2', helpers: ['J1', 'C2'] } })).toMatchObject({ ok: true })
  expect(game.state.last?.ambush?.sum).toBe('16 − 12 = 4')
  expect(boardOf(game.state.places)[grid.named('J2')]).toBeUndefined()
})

describe('a declared harmony', () => {
  function declare() {
    const table = start()
    table.play('M3-H8 A2-A3 N7-H7 A3-A4 M5-K3 A4-A5')
    expect(table.move('K3-H6', { harmony: { squares: ['H8', 'H7', 'H6'] } })).toMatchObject({ ok: true })
    expect(table.game.result).toBeNull()
    return table
  }

  test('wins if it stands for a turn', () => {
    const { game, play, outcomes } = declare()
    play('A5-A6')
    expect(game.result?.headline).toBe('Ana wins by harmony!')
    expect(outcomes()).toEqual([
      ['Ana', 'won', 0],
      ['Ben', 'lost', 0],
    ])
  })

  test.each<[string, Extras['capture']]>([
    ['C7-H7', { relation: 'multiple' }],
    ['D3-H7', { relation: 'divisor' }],
    ['D4-H8', { relation: 'sum', helper: 'D3' }],
  ])('is broken by %s', (step, capture) => {
    const { game, move } = declare()
    expect(move(step, { capture })).toMatchObject({ ok: true })
    expect(game.turn).toEqual(['Ana'])
  })

  const four = {
    A1: 'white circle 2',
    A2: 'white circle 4',
    A3: 'white circle 6',
    B5: 'white circle 8',
    H1: 'black triangle 12',
    P1: 'black circle 3',
    P2: 'black circle 5',
    O4: 'black circle 7',
  }
  const harmony = { squares: ['A1', 'A2', 'A3'] }

  test.each([
    [true, 'Ana wins by harmony!'],
    [false, undefined],
  ])('is replaced by another if any set counts (%s)', (allowAnySetOnRecheck, headline) => {
    const { game, move } = start({ allowAnySetOnRecheck }, four)
    move('B5-A4', { harmony })
    expect(move('H1-A1', { capture: { relation: 'multiple' } })).toMatchObject({ ok: true })
    expect(game.result?.headline).toBe(headline)
  })

  test('comes before an answering one', () => {
    const { game, move } = start({}, four)
    move('B5-C6', { harmony })
    expect(move('O4-P3', { harmony: { squares: ['P1', 'P2', 'P3'] } })).toMatchObject({ ok: true })
    expect(game.result?.headline).toBe('Ana wins by harmony!')
  })

  test('comes after a win on points', () => {
    // Black has taken all but four circles, for 46 points.
    const { game, move } = start({ pointWinEnabled: true, pointWinThreshold: 47 }, four)
    move('B5-A4', { harmony })
    move('H1-A1', { capture: { relation: 'multiple' } })
    expect(game.result?.headline).toBe('Ben wins on points!')
  })

  test('is needed: an undeclared one wins nothing', () => {
    const { game, play } = start({}, four)
    play('B5-A4 H1-H2')
    expect(game.result).toBeNull()
  })

  test('may hold a pyramid, by the right face', () => {
    const { game, move, play } = start(
      {},
      { D2: 'white pyramid', E3: 'white triangle 20', F3: 'white square 15', P8: 'black circle 3' },
    )
    const squares = ['D3', 'E3', 'F3']
    expect(move('D2-D3', { harmony: { squares, face: 36 } })).toMatchObject(refusal('in proportion'))
    expect(move('D2-D3', { harmony: { squares, face: 25 } })).toMatchObject({ ok: true })
    play('P8-O7')
    expect(game.state.ending).toMatchObject({ harmony: { kind: 'arithmetic', values: [25, 20, 15] } })
  })
})

test.each([
  [2, 'Ana wins on points!'],
  [3, undefined],
])('a triangle reaches a threshold of %i: %s', (pointWinThreshold, headline) => {
  const { game, move } = start({ pointWinEnabled: true, pointWinThreshold })
  move('N2-C2', { capture: { relation: 'multiple' } })
  expect(game.result?.headline).toBe(headline)
})

test.each([
  [
    'no way out',
    {},
    [
      ['Ana', 'won', expect.any(Number)],
      ['Ben', 'lost', expect.any(Number)],
    ],
  ],
  ['a capture with a helper', { P1: 'black circle 9', O2: 'white triangle 20' }, undefined],
])('a boxed-in side with %s', (_name, more, expected) => {
  const { play, outcomes } = start({}, { A1: 'black circle 7', C3: 'white circle 16', ...more })
  play('C3-B2')
  expect(outcomes()).toEqual(expected)
})

describe('draws', () => {
  const THERE_AND_BACK = 'N1-M1 C1-D1 M1-N1 D1-C1'

  test.each([true, false])(
    'the third time round can be claimed out of turn, if the rule is on (%s)',
    (repetitionRule) => {
      const { game, play, claim } = start({ repetitionRule })
      play(THERE_AND_BACK)
      expect(claim('repetition')).toMatchObject(refusal('three times'))
      play(THERE_AND_BACK)
      expect(game.result).toBeNull()
      expect(claim('repetition', 'Ben').ok).toBe(repetitionRule)
      expect(game.result?.players.map(({ outcome }) => outcome)).toEqual(
        repetitionRule ? ['drawn', 'drawn'] : undefined,
      )
    },
  )

  test('twins that swap squares repeat the position', () => {
    const { game, play } = start(
      {},
      { A1: 'white triangle 20', B2: 'white triangle 20', P8: 'black triangle 56' },
    )
    const swap = 'A1-B1 P8-O8 B2-A2 O8-P8 B1-B2 P8-O8 A2-A1 O8-P8'
    play(`${swap} ${swap}`)
    expect(game.view().claims).toEqual(['repetition'])
  })

  test.each([true, false])('fifty moves are 100 turns, if the rule is on (%s)', (fiftyMoveRule) => {
    const { game, play, claim } = start({ fiftyMoveRule })
    game.rig({ ...game.state, quiet: 98 })
    play('N1-M1')
    expect(claim('fifty-moves')).toMatchObject(refusal('50 turns each'))
    play('C1-D1')
    expect(claim('fifty-moves').ok).toBe(fiftyMoveRule)
  })

  test('a capture starts the count again', () => {
    const { game, move } = start()
    game.rig({ ...game.state, quiet: 120 })
    move('N2-C2', { capture: { relation: 'multiple' } })
    expect(game.view().claims).toEqual([])
  })

  test('the longest game ends by itself', () => {
    const { game, play } = start()
    game.rig({ ...game.state, log: Array(MOST_TURNS - 1).fill('A1-A2') })
    play('N1-M1')
    expect(game.result?.headline).toBe('A draw after 500 moves each')
  })
})

describe('bots', () => {
  function botGame(bot: 'easy' | 'medium' | 'hard', state: ReturnType<typeof startFrom>) {
    const game = new Simulation(rules, { players: ['Ana', { name: 'Bot', bot }] })
    game.rig(state)
    return game
  }

  test.each(['easy', 'medium', 'hard'] as const)('the %s one breaks a harmony', (level) => {
    const game = botGame(
      level,
      startFrom(
        arrange({
          A1: 'white circle 2',
          A2: 'white circle 4',
          B4: 'white circle 6',
          H1: 'black triangle 12',
          H8: 'white square 45',
          H7: 'black square 225',
        }),
      ),
    )
    game.send({
      type: 'MOVE',
      playerId: 'Ana',
      data: { from: 'B4', to: 'A3', harmony: { squares: ['A1', 'A2', 'A3'] } },
    })
    game.next()
    expect(game.state.log.at(-1)).toBe('H1×A1')
  })

  test('one that is behind claims a draw', () => {
    const game = botGame('easy', {
      ...startFrom(arrange({ A1: 'white square 45', A2: 'white square 81', P7: 'black circle 7' }), WHITE),
      quiet: 99,
    })
    game.send({ type: 'MOVE', playerId: 'Ana', data: { from: 'A1', to: 'B1' } })
    expect(game.state.mover).toBe(BLACK)
    game.next()
    expect(game.state.ending?.reason).toBe('fifty-moves')
  })
})
