import { compare, type Decision, type Proposal, type Sight } from './automaton'
import { grid } from './board'
import { isBlocked } from './moving'
import type { Fate, Kind, Move, Position } from './types'

export const PIECE_NAMES: Record<Kind, string> = { attractor: 'heart', repulsor: 'spike' }

export const FATES: Record<Fate, string> = {
  moved: 'moved',
  blocked: 'was blocked',
  'no piece': 'had no piece',
  cancelled: 'was cancelled',
}

export const WAYS = ['up', 'right', 'down', 'left'] as const
export type Way = (typeof WAYS)[number]

const PLACES: Record<Way, string> = { up: 'above', right: 'on the right', down: 'below', left: 'on the left' }

/** The way that a sight points on a board that has been turned. */
export function wayOf({ sights }: Decision, sight: Sight, turns: number): Way {
  return WAYS[(sights.indexOf(sight) + turns) % WAYS.length] ?? 'up'
}

export interface Explanation {
  step: string
  reason: string
}

function whyStronger(chosen: Proposal, other: Proposal): string {
  if (chosen.urge !== other.urge)
    return chosen.urge === 'pair'
      ? 'A heart and a spike in line come first.'
      : 'Running comes before chasing.'
  if (compare(chosen, other) === 0) return 'It was a tie, so it kept to its column.'
  const isByHeart = chosen.urge !== 'flee' && chosen.ahead.distance < other.ahead.distance
  const piece = isByHeart ? 'heart' : 'spike'
  return chosen.urge === 'pair'
    ? `That line has the nearer ${piece}.`
    : `That is the nearest ${piece} it sees.`
}

/** Why the automaton did as it did, with the directions as they are on the screen. */
export function explain(decision: Decision, turns: number): Explanation {
  const { chosen, proposals, sights, to } = decision
  const way = (sight: Sight): Way => wayOf(decision, sight, turns)
  const name = (sight: Sight): string => `the ${sight.kind && PIECE_NAMES[sight.kind]} ${PLACES[way(sight)]}`
  const obstacle = ({ ahead }: Proposal): string =>
    `It cannot go ${way(ahead)}: ${ahead.kind ? `a ${PIECE_NAMES[ahead.kind]} is in the way` : 'the board ends'}.`
  const stopped = proposals.filter((proposal) => proposal.to === undefined)

  if (!chosen) {
    const step = 'The robot stays still.'
    if (stopped.length > 0) return { step, reason: stopped.map(obstacle).join(' ') }
    if (proposals.length > 0) return { step, reason: 'Its row and its column tie, so it cannot choose.' }
    const seesAny = sights.some(({ kind }) => kind)
    return {
      step,
      reason: seesAny ? 'What it sees is the same on opposite sides.' : 'It sees no piece at all.',
    }
  }
  const { urge, ahead, behind } = chosen
  const other = proposals.find((proposal) => proposal !== chosen)
  const ofTwo = ahead.kind && behind.kind && !other ? ', the nearer of two' : ''
  const urges = {
    pair: `It runs from ${name(behind)} to ${name(ahead)}.`,
    flee: `It runs from ${name(behind)}${ofTwo}.`,
    approach: `It chases ${name(ahead)}${ofTwo}.`,
  }
  const rest = other && (stopped.includes(other) ? obstacle(other) : whyStronger(chosen, other))
  return {
    step: `The robot steps ${way(ahead)} to ${grid.nameOf(to)}.`,
    reason: rest ? `${urges[urge]} ${rest}` : urges[urge],
  }
}

/** What is doubtful about a move that is allowed. */
export function warningFor(position: Position, move: Move): string | undefined {
  if (!position.cells[move.from])
    return `${grid.nameOf(move.from)} is empty. This works only if a piece is sent there.`
  if (isBlocked(position, move, [move])) return 'Something is in the way. This works only if it is lifted.'
}
