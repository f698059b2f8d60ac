import type { Square } from 'abacade/sdk/grid'
import type { BotContext, BotLevel, Random } from 'abacade/sdk/rules'
import { tellValue } from 'abacade/sdk/search'
import { decide } from './automaton'
import { grid, raysFrom } from './board'
import type { Config } from './config'
import { conflictOf, movePieces } from './moving'
import { goalsOf, orderOf } from './players'
import { hasMoveFrom, isFree, targetsFrom } from './round'
import type { Move, Position, View } from './types'

/** How many of its own moves a bot looks at, and against how many guesses at the others' moves. */
const SKILLS: Record<BotLevel, { moves: number; guesses: number }> = {
  easy: { moves: 8, guesses: 0 },
  medium: { moves: 40, guesses: 0 },
  hard: { moves: 400, guesses: 16 },
}
/** A rival is expected to make one of their best few moves. */
const LIKELY_MOVES = 20
/** A piece in the way costs about as much as this many steps. */
const DETOUR = 1.5
const WIN = 3

interface Table {
  view: View
  position: Position
  columnRule: boolean
  /** Each player's corners. */
  goals: Square[][]
  locked: Move[]
}

/** The moves that work if nobody interferes. */
function plainMoves({ view, position: { cells, automaton } }: Table): Move[] {
  const moves: Move[] = []
  for (const from of grid.squares) {
    if (!cells[from] || !isFree(view, from)) continue
    for (const ray of raysFrom(from)) {
      for (const to of ray) {
        if (cells[to] || to === automaton) break
        if (isFree(view, to)) moves.push({ from, to })
      }
    }
  }
  return moves
}

function costOfLine(cells: number[], from: Square, to: Square, unit: number): number {
  const stride = Math.sign(to - from) * unit
  let cost = 0
  for (let square = from; square !== to; square += stride) cost += cells[square + stride] ? 1 + DETOUR : 1
  return cost
}

/** The cheaper of the two ways to a corner that turn only once. */
function costOfWay(cells: number[], from: Square, corner: Square): number {
  const across = grid.columnOf(corner) - grid.columnOf(from)
  return Math.min(
    costOfLine(cells, from, from + across, 1) + costOfLine(cells, from + across, corner, grid.columns),
    costOfLine(cells, from, corner - across, grid.columns) + costOfLine(cells, corner - across, corner, 1),
  )
}

/** How much nearer the automaton is to this player's corners than to anybody else's. */
function lead({ goals }: Table, cells: number[], automaton: Square, player: number): number {
  let [mine, theirs] = [0, 0]
  goals.forEach((corners, owner) => {
    for (const corner of corners) {
      const nearness = automaton === corner ? WIN : 6 / (5 + costOfWay(cells, automaton, corner))
      if (owner === player) mine = Math.max(mine, nearness)
      else theirs = Math.max(theirs, nearness)
    }
  })
  return mine - theirs
}

/** Plays a round, then lets the automaton drift one more. Moves in conflict are taken to be lost. */
function valueOf(table: Table, entered: Move[], player: number): number {
  const { position, columnRule, locked, goals } = table
  const all = [...locked, ...entered]
  const moves = all.filter((move) => all.every((other) => conflictOf(move, other) === undefined))
  const { cells } = movePieces(position, moves)
  const { to } = decide({ cells, automaton: position.automaton }, columnRule)
  const now = lead(table, cells, to, player)
  if (goals.some((corners) => corners.includes(to))) return 2 * now
  return now + lead(table, cells, decide({ cells, automaton: to }, columnRule).to, player) / 3
}

const totalOf = (table: Table, move: Move, player: number, guesses: Move[][]): number =>
  guesses.reduce((sum, others) => sum + valueOf(table, [move, ...others], player), 0)

/** Best first, by the total over `guesses`, each of which has the others' moves. */
function rank(table: Table, moves: Move[], player: number, guesses: Move[][]): Move[] {
  return moves
    .map((move) => ({ move, value: totalOf(table, move, player, guesses) }))
    .sort((a, b) => b.value - a.value)
    .map(({ move }) => move)
}

function anyMove(view: View, random: Random): Move {
  const from = random.pick(grid.squares.filter((square) => hasMoveFrom(view, square)))
  return { from, to: random.pick(targetsFrom(view, from)) }
}

export function chooseMove(view: View, { config, seats, playerId, level, random }: BotContext<Config>): Move {
  const sides = goalsOf(view, seats)
  const table: Table = {
    view,
    position: { ...view.position, cells: [...view.position.cells] },
    columnRule: config.columnRule,
    goals: sides.map(({ corners }) => corners),
    locked: view.locked.flatMap(({ move }) => move ?? []),
  }
  const skill = SKILLS[level]
  const me = sides.findIndex(({ seat }) => seat.playerId === playerId)
  const moves = plainMoves(table)
  if (moves.length === 0) return anyMove(view, random)

  const likely = sides.flatMap(({ seat }, rival) =>
    skill.guesses === 0 || rival === me || orderOf(view.locked, seat.playerId)
      ? []
      : [rank(table, random.shuffle(moves), rival, [[]]).slice(0, LIKELY_MOVES)],
  )
  // Squaring favours the top of each rival's list.
  const guess = (): Move[] =>
    likely.flatMap((best) => best[Math.floor(random.float() ** 2 * best.length)] ?? [])
  const guesses = Array.from({ length: Math.max(1, skill.guesses) }, guess)
  const [best] = rank(table, random.sample(moves, Math.min(skill.moves, moves.length)), me, guesses)
  if (best) tellValue(random, totalOf(table, best, me, guesses) / guesses.length)
  return best ?? anyMove(view, random)
}
