import { expect, test } from 'vitest'
import { Simulation } from 'abacade/sdk/testing'
import { grid } from './board'
import * as rules from './Validator'

const TWO = ['Ana', 'Ben']
const FOUR = [...TWO, 'Cy', 'Di']

function start(players = TWO, config = {}) {
  const game = new Simulation(rules, { players, config })
  const enter = (playerId: string, move: string, step = {}) => {
    const [from, to] = move.split('-')
    const data = { round: game.state.rounds.length + 1, entry: game.state.entry, from, to, ...step }
    return game.send({ type: 'ENTER', playerId, data })
  }
  /** Those awaited enter these moves, in seat order. */
  const play = (moves: string) => {
    const turn = [...game.turn]
    moves.split(' ').forEach((move, index) => expect(enter(turn[index]!, move)).toMatchObject({ ok: true }))
  }
  /** Leaves the automaton with a single repulsor. */
  const rig = (automaton: string, repulsor: string) => {
    const cells = grid.squares.map((square) => (square === grid.named(repulsor) ? -1 : 0))
    game.rig({ ...game.state, position: { cells, automaton: grid.named(automaton) } })
  }
  const winners = () => game.result?.players.filter(({ rank }) => rank === 1).map(({ playerId }) => playerId)
  return { game, enter, play, rig, winners }
}

test('three cannot start', () => {
  expect(() => start(['Ana', 'Ben', 'Cy'])).toThrow('Automatafl needs 2 or 4 players.')
})

test.each([
  ['f10-f8 f2-f4', true, 'f6'],
  ['f10-f8 b6-d6', true, 'f5'],
  ['f10-f8 b6-d6', false, 'f6'],
  ['f10-f8 d2-d6', true, 'e6'],
])('from the opening, %s with the column rule %s takes the automaton to %s', (moves, columnRule, to) => {
  const { game, play } = start(TWO, { columnRule })
  play(moves)
  expect(grid.nameOf(game.state.position.automaton)).toBe(to)
})

test('conflicts mark squares and lock the others, and a locked move can be lost later', () => {
  const { game, enter, play } = start(FOUR)
  const marks = () => game.view().marks.map(grid.nameOf)
  play('a1-a4 a1-d1 e5-e2 b5-b4')
  expect([marks(), game.turn]).toEqual([['a1'], ['Ana', 'Ben']])
  expect(enter('Ana', 'a2-a1')).toMatchObject({ message: 'a1 is crossed out until this round ends.' })
  expect(enter('Cy', 'e5-e4')).toMatchObject({ message: expect.stringContaining('Your move stands') })
  play('b2-e2 d4-d5')
  expect([marks(), game.turn]).toEqual([
    ['a1', 'e2'],
    ['Ana', 'Cy'],
  ])
  expect(game.view().locked.map(({ playerId }) => playerId)).toEqual(['Ben', 'Di'])
  play('d2-d4 j5-j4')
  expect([marks(), game.turn]).toEqual([[], FOUR])
  expect(game.state.rounds[0]?.played.map(({ fate }) => fate)).toEqual(['moved', 'moved', 'moved', 'moved'])
})

test('a locked move stays valid though it touches a marked square', () => {
  const { game, play } = start(FOUR)
  play('b5-c5 b5-b4 a5-b5 j5-j4')
  play('b7-b8 j7-j8')
  expect(game.state.rounds[0]?.played[2]).toMatchObject({ playerId: 'Cy', fate: 'blocked' })
})

test.each([
  ['a1-b2', 'Move to another square in the same row or column.'],
  ['a1-a1', 'Move to another square in the same row or column.'],
  ['f6-f7', 'A move cannot start or end on the robot.'],
  ['b6-f6', 'A move cannot start or end on the robot.'],
  ['a1-a12', 'A square is named from a1 to k11.'],
])('%s is refused', (move, message) => {
  expect(start().enter('Ana', move)).toMatchObject({ ok: false, message: expect.stringContaining(message) })
})

test('a move can be replaced until the last is in, and a late one does not land in the next round', () => {
  const { game, enter } = start()
  enter('Ana', 'b5-c5')
  enter('Ana', 'b5-b4')
  enter('Ben', 'j5-j4')
  expect(game.state.rounds[0]?.played[0]?.move.to).toBe(grid.named('b4'))
  expect(enter('Ana', 'b5-d5', { round: 1 })).toMatchObject({ message: expect.stringContaining('too late') })
  expect(game.turn).toEqual(TWO)
})

test('an entered move is sent to its own player alone, and never to a shared screen', () => {
  const { game, enter } = start()
  enter('Ana', 'b5-c5')
  const context = { config: rules.validator.defaultConfig, seats: [], now: 0 }
  const known = (playerIds: string[], seesAll = false) =>
    rules.validator.view(game.state, { playerIds, isHost: true, seesAll }, context).entered.length
  expect([known(['Ana']), known(['Ben']), known([]), known(TWO), known([], true)]).toEqual([1, 0, 0, 0, 1])
  expect(game.view('Ben').ready).toEqual(['Ana'])
})

test.each([
  [TWO, 'b1', 'd1', 'Ana'],
  [TWO, 'j1', 'h1', 'Ana'],
  [TWO, 'a10', 'a8', 'Ben'],
  [FOUR, 'j1', 'h1', 'Ben'],
  [FOUR, 'k10', 'k8', 'Cy'],
  [FOUR, 'a10', 'a8', 'Di'],
])('among %j, fleeing from %s with a repulsor on %s wins for %s', (players, automaton, repulsor, winner) => {
  const { play, rig, winners } = start(players)
  rig(automaton, repulsor)
  play(players.map(() => 'e5-e6').join(' '))
  expect(winners()).toEqual([winner])
})

test('resigning withdraws a move and makes a corner ordinary', () => {
  const { game, enter, play, rig } = start(FOUR)
  rig('b1', 'd1')
  enter('Ana', 'd1-d5')
  game.send({ type: 'RESIGN', playerId: 'Ana' })
  play('e5-e6 e5-e6 e5-e6')
  expect([grid.nameOf(game.state.position.automaton), game.result]).toEqual(['a1', null])
})

test('the move timer passes for whoever is late, starts afresh after a conflict, and yields to a clock', () => {
  const { game, enter, play } = start(TWO, { moveTimer: 30 })
  game.wait(20_000)
  play('b5-c5 b5-b4')
  enter('Ana', 'j5-j4')
  game.wait(29_999)
  expect(game.state.rounds).toEqual([])
  game.wait(1)
  expect(game.state.rounds[0]?.played.map(({ playerId }) => playerId)).toEqual(['Ana'])
  expect(start(TWO, { moveTimer: 30, turnClock: 'days' }).game.state.deadline).toBeNull()
})

test('a player who is away passes, and loses after three rounds running', () => {
  const { game, enter, play, winners } = start()
  const miss = (rounds: number) => {
    game.setStatus('Ben', 'away')
    for (let round = 0; round < rounds; round++) {
      enter('Ana', 'c3-c4')
      game.next()
    }
  }
  miss(2)
  game.setStatus('Ben', 'here')
  play('c3-c4 c3-c4')
  miss(2)
  expect([game.state.rounds.length, game.result]).toEqual([5, null])
  miss(1)
  expect(winners()).toEqual(['Ana'])
})

test('when conflicts leave no legal move, those in them pass', () => {
  const { game, play } = start()
  const open = ['a1', 'b1', 'a2'].map(grid.named)
  game.rig({ ...game.state, marks: grid.squares.filter((square) => !open.includes(square)) })
  play('a1-b1 a1-a2')
  expect(game.state.rounds).toEqual([{ played: [], automaton: grid.named('f6') }])
})

test('the last round ends in a draw', () => {
  const { game, play } = start(TWO, { maxRounds: 10 })
  for (let round = 0; round < 10; round++) play('c3-c4 c3-c4')
  expect(game.result?.players.map(({ outcome }) => outcome)).toEqual(['drawn', 'drawn'])
})
