// Search for bots. Budgets count positions, never time, so a seed plays the same game on every machine.
import type { Random } from './random'
import type { BotLevel } from './seat'

/** The value of a won game. A lost one is its negative, and every estimate lies far between. */
export const WON = 1_000_000

export interface Tree<Position, Move, Side = unknown> {
  /** None once the game is over. The search goes deeper if the likeliest come first. */
  moves(position: Position): readonly Move[]
  /** Leaves `position` as it is. */
  play(position: Position, move: Move): Position
  mover(position: Position): Side
  /** How good it is for `side`: `WON`, `-WON`, or an estimate. */
  value(position: Position, side: Side): number
  /** Optional. Moves, such as captures, to follow past the depth, so that no exchange is judged half done. */
  sharpMoves?(position: Position): readonly Move[]
}

export interface Budget {
  /** How many moves ahead, at most. */
  depth: number
  /** How many positions to visit, at most. Looking one move ahead is always finished. */
  nodes: number
  /** Up to this much is added to the value of each first move, which makes for a weaker and livelier bot. */
  noise?: number
  /** Values a position by playing it out at random this many times, for a game that has no estimate. */
  playouts?: number
  random: Random
}

const SHARP_DEPTH = 4
const LONGEST_PLAYOUT = 200

class Search<Position, Move, Side> {
  visited = 0
  limit = Infinity

  constructor(
    readonly tree: Tree<Position, Move, Side>,
    readonly side: Side,
    readonly budget: Budget,
  ) {}

  get isSpent(): boolean {
    return this.visited > this.limit
  }

  /** Alpha-beta, with all other sides against this one. `depth` goes below zero along sharp moves. */
  valueOf(position: Position, depth: number, alpha: number, beta: number): number {
    const { tree } = this
    this.visited++
    const isOurs = tree.mover(position) === this.side
    const moves = depth > 0 ? tree.moves(position) : undefined
    let best = moves?.length ? (isOurs ? -Infinity : Infinity) : this.#judge(position, depth)
    if (Math.abs(best) >= WON / 2 && Number.isFinite(best)) return best
    if (isOurs ? best >= beta : best <= alpha) return best
    const followsSharp = depth > -SHARP_DEPTH && this.visited <= this.budget.nodes
    for (const move of moves ?? ((followsSharp && tree.sharpMoves?.(position)) || [])) {
      if (this.isSpent) break
      const next = tree.play(position, move)
      best = isOurs
        ? Math.max(best, this.valueOf(next, depth - 1, Math.max(alpha, best), beta))
        : Math.min(best, this.valueOf(next, depth - 1, alpha, Math.min(beta, best)))
      if (isOurs ? best >= beta : best <= alpha) break
    }
    return best
  }

  #judge(position: Position, depth: number): number {
    const value = this.tree.value(position, this.side)
    // A win is better the sooner it comes, and a loss the later.
    if (Math.abs(value) >= WON) return value + Math.sign(value) * depth * (WON / 1000)
    const { playouts = 0 } = this.budget
    let lead = 0
    for (let count = 0; count < playouts; count++) lead += this.#playOut(position) / WON / playouts
    return value + lead
  }

  #playOut(from: Position): number {
    const { tree } = this
    let position = from
    for (let length = 0; length < LONGEST_PLAYOUT; length++) {
      const moves = tree.moves(position)
      if (moves.length === 0) break
      position = tree.play(position, this.budget.random.pick(moves))
      this.visited++
    }
    return tree.value(position, this.side)
  }
}

// By name, since a game that was built elsewhere may have a copy of this module of its own.
const LISTENER = Symbol.for('abacade.search-listener')
type Listened = Random & { [LISTENER]?: (value: number) => void }

/** An analysis hands a bot randomness that hears what its search made of the position. */
export function listenedTo(random: Listened, listener: (value: number) => void): Random {
  return Object.assign(random, { [LISTENER]: listener })
}

/** For a bot with a search of its own: how good its best move is for it, where 0 is level. `bestMove` does this itself. */
export function tellValue(random: Random, value: number): void {
  const listened: Listened = random
  listened[LISTENER]?.(value)
}

/** Looks one move further each round until the budget is spent. Null if there is no move. */
export function bestMove<Position, Move, Side>(
  tree: Tree<Position, Move, Side>,
  position: Position,
  budget: Budget,
): Move | null {
  const { random, noise = 0 } = budget
  const search = new Search(tree, tree.mover(position), budget)
  const options = random
    .shuffle(tree.moves(position))
    .map((move) => ({ move, bias: noise * random.float(), value: 0 }))
  for (let depth = 1; depth <= budget.depth && options.length > 1 && !search.isSpent; depth++) {
    let best = -Infinity
    for (const option of options) {
      const value =
        option.bias +
        search.valueOf(tree.play(position, option.move), depth - 1, best - option.bias, Infinity)
      // The last round's best is tried first, so a round that is cut short is still no worse than that one.
      option.value = search.isSpent ? -Infinity : value
      best = Math.max(best, option.value)
    }
    if (best > -Infinity) {
      options.sort((a, b) => (a.value === b.value ? 0 : b.value - a.value))
      tellValue(random, best)
    }
    if (Math.abs(best) >= WON / 2) break
    search.limit = budget.nodes
  }
  return options[0]?.move ?? null
}

const LEVELS: Record<BotLevel, Omit<Budget, 'random'>> = {
  easy: { depth: 1, nodes: 0, noise: 1 },
  medium: { depth: 2, nodes: 5000, playouts: 2, noise: 0.2 },
  hard: { depth: 9, nodes: 60_000, playouts: 6 },
}

/** A move at one of three levels, for a game whose `value` only knows who has won and is otherwise 0. */
export function botMove<Position, Move, Side>(
  tree: Tree<Position, Move, Side>,
  position: Position,
  { level, random }: { level: BotLevel; random: Random },
): Move | null {
  return bestMove(tree, position, { ...LEVELS[level], random })
}
