import type { Entry } from '../../engine/entry'
import type { GameRules } from '../../game/manifest'
import { Random } from '../../game/random'
import type { Play, Session } from '../../engine/session'
import type { ReadContext, Viewer } from '../../game/validator'
import { SPECTATOR } from '../../engine/view'
import { explain, playTrials, type Trial } from './trials'

const SNAPSHOTS_PER_TRIAL = 16
const MOST_VIEWERS = 4

/** A game as it is registered. */
export interface Listing {
  /** Its key in the registry. */
  key: string
  /** The files in the folder of that name. */
  files: readonly string[]
  rules: GameRules
}

/** One point in a trial, with the entry that came next. */
export interface Snapshot {
  trial: Trial
  session: Session
  play: Play
  context: ReadContext<object>
  next: { entry: Entry; session: Session } | null
}

/** A game with the trials that every check looks at. */
export interface Subject extends Listing {
  trials: Trial[]
  snapshots: Snapshot[]
}

/** Returns the first thing that is wrong, in words that lead an author to it. */
export type Check = (subject: Subject) => string | undefined

export function snapshotsOf(trial: Trial): Snapshot[] {
  return trial.history.flatMap((session, revision) => {
    const { play, config, time } = session
    if (!play) return []
    const [entry, after] = [trial.log[revision], trial.history[revision + 1]]
    const next = entry && after ? { entry, session: after } : null
    return { trial, session, play, context: { config, seats: play.seats, now: time }, next }
  })
}

/** The first, the last, and some between. */
function sampled(snapshots: Snapshot[], random: Random): Snapshot[] {
  const between = random.sample(snapshots.slice(1, -1), SNAPSHOTS_PER_TRIAL - 2)
  return [...snapshots.slice(0, 1), ...between, ...snapshots.slice(1).slice(-1)]
}

export function examine(listing: Listing): Subject {
  const trials = playTrials(listing.rules)
  const snapshots = trials.flatMap((trial) => sampled(snapshotsOf(trial), new Random(trial.label)))
  return { ...listing, trials, snapshots }
}

/** A spectator, a host without a seat, single players, and everybody at one screen. */
export function viewersOf({ seats }: Play): Viewer[] {
  const playerIds = seats.map(({ playerId }) => playerId)
  const alone = playerIds.slice(0, MOST_VIEWERS).map((playerId) => ({ playerIds: [playerId], isHost: false }))
  return [SPECTATOR, { playerIds: [], isHost: true }, ...alone, { playerIds, isHost: true }]
}

export function nameOf({ playerIds, isHost }: Viewer): string {
  return playerIds.join(' and ') || (isHost ? 'the host' : 'a spectator')
}

export function firstProblem<Item>(
  items: Iterable<Item>,
  inspect: (item: Item) => string | undefined,
): string | undefined {
  for (const item of items) {
    const problem = inspect(item)
    if (problem) return problem
  }
}

/** The first problem at any of the snapshots, with where to find it. A throw is a problem too. */
export function inspectEach(
  snapshots: readonly Snapshot[],
  inspect: (snapshot: Snapshot) => string | undefined,
): string | undefined {
  return firstProblem(snapshots, (snapshot) => {
    const where = `\nAt revision ${snapshot.session.revision} of: ${snapshot.trial.label}`
    try {
      const problem = inspect(snapshot)
      return problem && problem + where
    } catch (fault) {
      return `The rules threw ${explain(fault)}${where}`
    }
  })
}
