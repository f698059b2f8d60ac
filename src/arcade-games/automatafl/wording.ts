import { phrase } from 'abacade/sdk/rules'
import { compare, type Decision, type Proposal, type Sight } from './automaton'
import { grid } from './board'
import { isBlocked } from './moving'
import type { Fate, Kind, Move, Position } from './types'

export const PIECE_NAMES: Record<Kind, string> = { attractor: phrase('heart'), repulsor: phrase('spike') }

export const FATES: Record<Fate, string> = {
  moved: phrase('moved'),
  blocked: phrase('was blocked'),
  'no piece': phrase('had no piece'),
  cancelled: phrase('was cancelled'),
}

export const WAYS = ['up', 'right', 'down', 'left'] as const
export type Way = (typeof WAYS)[number]

export const WAY_WORDS: Record<Way, string> = {
  up: phrase('up'),
  right: phrase('to the right'),
  down: phrase('down'),
  left: phrase('to the left'),
}
const SEEN: Record<Kind, Record<Way, string>> = {
  attractor: {
    up: phrase('the heart above'),
    right: phrase('the heart on the right'),
    down: phrase('the heart below'),
    left: phrase('the heart on the left'),
  },
  repulsor: {
    up: phrase('the spike above'),
    right: phrase('the spike on the right'),
    down: phrase('the spike below'),
    left: phrase('the spike on the left'),
  },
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
  if (chosen.urge === 'pair')
    return isByHeart ? phrase('That line has the nearer heart.') : phrase('That line has the nearer spike.')
  return isByHeart
    ? phrase('That is the nearest heart it sees.')
    : phrase('That is the nearest spike it sees.')
}

/** Why the automaton did as it did, with the directions as they are on the screen. */
export function explain(decision: Decision, turns: number): Explanation {
  const { chosen, proposals, sights, to } = decision
  const way = (sight: Sight): Way => wayOf(decision, sight, turns)
  const seen = (sight: Sight): string | undefined => SEEN[sight.kind ?? 'attractor'][way(sight)]
  function obstacle({ ahead }: Proposal): string {
    const values = { way: WAY_WORDS[way(ahead)] }
    if (ahead.kind === 'attractor') return phrase('It cannot go {way}: a heart is in the way.', values)
    if (ahead.kind === 'repulsor') return phrase('It cannot go {way}: a spike is in the way.', values)
    return phrase('It cannot go {way}: the board ends.', values)
  }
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
  const isOfTwo = ahead.kind && behind.kind && !other
  const values = { spike: seen(behind), heart: seen(ahead) }
  const urges = {
    pair: phrase('It runs from {spike} to {heart}.', values),
    flee: isOfTwo
      ? phrase('It runs from {spike}, the nearer of two.', values)
      : phrase('It runs from {spike}.', values),
    approach: isOfTwo
      ? phrase('It chases {heart}, the nearer of two.', values)
      : phrase('It chases {heart}.', values),
  }
  const rest = other && (stopped.includes(other) ? obstacle(other) : whyStronger(chosen, other))
  return {
    step: phrase('The robot steps {way} to {square}.', {
      way: WAY_WORDS[way(ahead)],
      square: grid.nameOf(to),
    }),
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
