import type { Random } from '@/lib/arcade/game/random'
import { workSum, workTerm } from '@/lib/soroban/steps'
import { skillById, type SkillId } from './skills'

export interface Problem {
  terms: number[]
  /** Those that its bead steps really use. */
  skills: SkillId[]
}

export interface Wanted {
  target: SkillId
  active: readonly SkillId[]
  largestTerm: number
  /** How many terms it should have, and the most that it may have if the target needs more. */
  length: number
  longest: number
}

const FEWEST_TERMS = 2

interface Move {
  term: number
  usesTarget: boolean
}

/** The terms that can follow each total with active skills alone. */
function movesFor({ target, active, largestTerm }: Wanted): (total: number) => Move[] {
  const largest = skillById(target).group.id === 'cascade' ? 99 : largestTerm
  const allowed = new Set(active)
  const known = new Map<number, Move[]>()
  return (total) => {
    const moves = known.get(total) ?? []
    if (known.has(total)) return moves
    for (let term = -Math.min(total, largest); term <= largest; term++) {
      const { skills } = workTerm(total, term)
      if (term !== 0 && skills.every((id) => allowed.has(id)))
        moves.push({ term, usesTarget: skills.includes(target) })
    }
    known.set(total, moves)
    return moves
  }
}

/** The wanted length, then longer ones, then shorter. */
function lengthsToTry({ length, longest }: Wanted): number[] {
  const all = Array.from({ length: longest - FEWEST_TERMS + 1 }, (_, extra) => FEWEST_TERMS + extra)
  return [...all.filter((each) => each >= length), ...all.filter((each) => each < length).reverse()]
}

/**
 * A sum from 0 that uses only active skills, and the target among them unless no such sum exists. The search tries
 * terms in a random order and remembers dead ends, so it always ends and never misses a rare sum.
 */
export function generateProblem(wanted: Wanted, random: Random): Problem {
  const movesFrom = movesFor(wanted)
  const deadEnds = new Set<string>()

  function search(total: number, left: number, needsTarget: boolean, previous: number): number[] | null {
    if (left === 0) return needsTarget ? null : []
    const key = `${total} ${left} ${needsTarget}`
    if (deadEnds.has(key)) return null
    // Otherwise the target would nearly always be left to the last term.
    const isEager = random.chance(0.5)
    const rank = ({ term, usesTarget }: Move): number =>
      term === -previous ? 2 : isEager && usesTarget ? 0 : 1
    for (const { term, usesTarget } of random.shuffle(movesFrom(total)).sort((a, b) => rank(a) - rank(b))) {
      const rest = search(total + term, left - 1, needsTarget && !usesTarget, term)
      if (rest) return [term, ...rest]
    }
    deadEnds.add(key)
    return null
  }

  for (const needsTarget of [true, false]) {
    for (const length of lengthsToTry(wanted)) {
      const terms = search(0, length, needsTarget, 0)
      if (terms) return { terms, skills: workSum(terms).skills }
    }
  }
  throw new Error('No sum can be made without adding 1 to 4.')
}
