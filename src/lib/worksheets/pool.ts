import { regroupingPlaces, type Problem, type Sign } from './problem'

/** `ones` is a single regrouping that has to be in the ones column. */
export type Kind = 'none' | 'ones' | 'single' | 'multiple'

export interface Span {
  min: number
  max: number
}

/** The problems whose operands have one pair of lengths. */
interface Shelf {
  isEmpty(): boolean
  take(random: () => number): Problem
}

/** With more digits than this in its two operands, a shelf of any kind holds more than a worksheet can use. */
const LISTED_DIGITS = 4

const leastOf = (digits: number): number => Number('1'.padEnd(digits, '0'))

function isOfKind(problem: Problem, kind: Kind): boolean {
  if (problem.operator === '-' && problem.a < problem.b) return false
  const places = regroupingPlaces(problem)
  if (kind === 'none') return places.length === 0
  if (kind === 'multiple') return places.length >= 2
  return places.length === 1 && (kind === 'single' || places[0] === 0)
}

/** One of the items, which leaves the list. */
function takeOne<Item>(items: Item[], random: () => number): Item {
  const [item] = items.splice(Math.floor(random() * items.length), 1)
  if (item === undefined) throw new RangeError('There is nothing left to take.')
  return item
}

function listedShelf(operator: Sign, kind: Kind, top: number, bottom: number): Shelf {
  const unused: Problem[] = []
  for (let a = top; a < top * 10; a++)
    for (let b = bottom; b < bottom * 10; b++)
      if (isOfKind({ a, b, operator }, kind)) unused.push({ a, b, operator })
  return {
    isEmpty: () => unused.length === 0,
    take: (random) => takeOne(unused, random),
  }
}

function endlessShelf(operator: Sign, kind: Kind, top: number, bottom: number): Shelf {
  const used = new Set<string>()
  return {
    isEmpty: () => false,
    take(random) {
      for (;;) {
        const a = top + Math.floor(random() * top * 9)
        const b = bottom + Math.floor(random() * bottom * 9)
        if (used.has(`${a} ${b}`) || !isOfKind({ a, b, operator }, kind)) continue
        used.add(`${a} ${b}`)
        return { a, b, operator }
      }
    },
  }
}

function stock(operator: Sign, kind: Kind, { min, max }: Span): Shelf[] {
  const shelves: Shelf[] = []
  for (let top = min; top <= max; top++)
    for (let bottom = min; bottom <= (operator === '+' ? max : top); bottom++) {
      const make = top + bottom <= LISTED_DIGITS ? listedShelf : endlessShelf
      shelves.push(make(operator, kind, leastOf(top), leastOf(bottom)))
    }
  return shelves.filter((shelf) => !shelf.isEmpty())
}

export interface Pool {
  isImpossible: boolean
  /** How many different problems it had, once it has had to repeat one. */
  usedUpAt: number | null
  take(random: () => number): Problem
}

/** Deals every problem of a kind before any twice. Lengths are drawn first, or long numbers would crowd out short. */
export function poolOf(operator: Sign, kind: Kind, digits: Span): Pool {
  let shelves = stock(operator, kind, digits)
  let taken = 0
  let last: Problem | undefined
  const takeAny = (random: () => number): Problem => {
    const problem = takeOne([...shelves], random).take(random)
    shelves = shelves.filter((shelf) => !shelf.isEmpty())
    return problem
  }
  const pool: Pool = {
    isImpossible: shelves.length === 0,
    usedUpAt: null,
    take(random) {
      let problem = shelves.length > 0 ? takeAny(random) : undefined
      while (!problem || (problem.a === last?.a && problem.b === last.b)) {
        pool.usedUpAt ??= taken
        shelves = stock(operator, kind, digits)
        problem = takeAny(random)
      }
      taken++
      return (last = problem)
    },
  }
  return pool
}
