import { phrase } from 'abacade/sdk/rules'
import { compare, type Decision, type Proposal, type Sight } from './automaton'
import { grid } from './board'
import { isBlocked } from './moving'
import type { Fate, Kind, Move, Position } from './types'

export const PIECE_NAMES: Record<Kind, string> = { attractor: 'heart', repulsor: 'spike' }

export const FATES: Record<Fate, string> = {
  moved: 'moved',
  blocked: phrase('was blocked'),
  'no piece': phrase('had no piece'),
  cancelled: phrase('was cancelled'),
}

export const WAYS = ['up', 'right', 'down', 'left'] as const
export type Way = (typeof WAYS)[number]

const PLACES: Record<Way, string> = {
  up: 'above',
  right: phrase('on the right'),
  down: 'below',
  left: phrase('on the left'),
}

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
      ? phrase('A heart and a spike in line come first.')
      : phrase('Running comes before chasing.')
  if (compare(chosen, other) === 0) return phrase('It was a tie, so it kept to its column.')
  const isByHeart = chosen.urge !== 'flee' && chosen.ahead.distance < other.ahead.distance
  const piece = isByHeart ? 'heart' : 'spike'
  return chosen.urge === 'pair'
    ? phrase('That line has the nearer {piece}.', { piece })
    : phrase('That is the nearest {piece} it sees.', { piece })
}

/** Why the automaton did as it did, with the directions as they are on the screen. */
export function explain(decision: Decision, turns: number): Explanation {
  const { chosen, proposals, sights, to } = decision
  const way = (sight: Sight): Way => wayOf(decision, sight, turns)
  const name = (sight: Sight): string =>
    phrase('the {kind} {place}', { kind: sight.kind && PIECE_NAMES[sight.kind], place: PLACES[way(sight)] })
  const obstacle = ({ ahead }: Proposal): string =>
    ahead.kind
      ? phrase('It cannot go {way}: a {pieceName} is in the way.', {
          way: way(ahead),
          pieceName: PIECE_NAMES[ahead.kind],
        })
      : phrase('It cannot go {way}: the board ends.', { way: way(ahead) })
  const stopped = proposals.filter((proposal) => proposal.to === undefined)

  if (!chosen) {
    const step = phrase('The robot stays still.')
    if (stopped.length > 0) return { step, reason: stopped.map(obstacle).join(' ') }
    if (proposals.length > 0)
      return { step, reason: phrase('Its row and its column tie, so it cannot choose.') }
    const seesAny = sights.some(({ kind }) => kind)
    return {
      step,
      reason: seesAny
        ? phrase('What it sees is the same on opposite sides.')
        : phrase('It sees no piece at all.'),
    }
  }
  const { urge, ahead, behind } = chosen
  const other = proposals.find((proposal) => proposal !== chosen)
  const ofTwo = ahead.kind && behind.kind && !other ? `, ${phrase('the nearer of two')}` : ''
  const urges = {
    pair: phrase('It runs from {name} to {name2}.', { name: name(behind), name2: name(ahead) }),
    flee: phrase('It runs from {name}{ofTwo}.', { name: name(behind), ofTwo }),
    approach: phrase('It chases {name}{ofTwo}.', { name: name(ahead), ofTwo }),
  }
  const rest = other && (stopped.includes(other) ? obstacle(other) : whyStronger(chosen, other))
  return {
    step: phrase('The robot steps {way} to {name}.', { way: way(ahead), name: grid.nameOf(to) }),
    reason: rest ? `${urges[urge]} ${rest}` : urges[urge],
  }
}

/** What is doubtful about a move that is allowed. */
export function warningFor(position: Position, move: Move): string | undefined {
  if (!position.cells[move.from])
    return phrase('{name} is empty. This works only if a piece is sent there.', {
      name: grid.nameOf(move.from),
    })
  if (isBlocked(position, move, [move]))
    return phrase('Something is in the way. This works only if it is lifted.')
}
