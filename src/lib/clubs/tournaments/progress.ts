import { phrase } from '@/lib/language/phrase'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { Job } from '@/lib/slices'
import { arenaPairings } from './arena'
import { isActive, type Field, type Format, type Pairing } from './field'
import { knockoutRound, knockoutRounds, replaysDue } from './knockout'
import { hasGamesLeft, roundRobinRound } from './round-robin'
import { swissRound } from './swiss'

/** How far a tournament that is being played has got. */
export interface Progress {
  format: Format
  round: number
  /** Swiss. */
  rounds: number | null
  restSeconds: number
  /** Arena. */
  endsAt: number | null
  /** Between rounds. */
  nextRoundAt: number | null
}

export type Step =
  | { kind: 'wait' | 'finish' }
  | { kind: 'rest'; until: number }
  | { kind: 'pair'; round: number; pairings: Pairing[] }

const WAIT: Step = { kind: 'wait' }
const FINISH: Step = { kind: 'finish' }
/** A round robin's last games wait this long for somebody who is sitting out. */
const LAST_CALL_MS = 120_000

export function checkStart({ format, rounds }: Progress, entrants: number): Refusal | undefined {
  if (entrants < 2)
    return refusal(
      'wrong-player-count',
      phrase('A tournament needs at least 2 players, and this one has {entrants}.', { entrants }),
    )
  if (format === 'swiss' && rounds !== null && rounds >= entrants)
    return refusal(
      'wrong-player-count',
      phrase(
        '{rounds} rounds need {number} players, since nobody meets twice. With {entrants} players each has only {count, plural, one {# opponent} other {# opponents}}. Wait for more, or play fewer rounds.',
        { rounds, number: rounds + 1, entrants, count: entrants - 1 },
      ),
    )
}

function isOver({ format, round, rounds }: Progress, field: Field): boolean {
  if (format === 'knockout') return round >= knockoutRounds(field)
  return round >= (rounds ?? Infinity) || !hasGamesLeft(field)
}

/** What is to be done now. `busy` has those who are in a game. */
export function* nextStep(
  progress: Progress,
  field: Field,
  now: number,
  busy: ReadonlySet<string>,
): Job<Step> {
  const { format, round, restSeconds, endsAt, nextRoundAt } = progress
  const pair = (pairings: Pairing[], number = round + 1): Step =>
    pairings.length > 0 ? { kind: 'pair', round: number, pairings } : WAIT
  if (format === 'arena') {
    if (now >= (endsAt ?? 0)) return FINISH
    return pair(yield* arenaPairings(field, round + 1, { now, restMs: restSeconds * 1000, busy }))
  }
  const replays = format === 'knockout' ? replaysDue(field, round) : []
  if (replays.length > 0) return pair(replays, round)
  if (field.games.some(({ finishedAt }) => finishedAt === null)) return WAIT
  if (isOver(progress, field)) return FINISH
  if (round > 0 && restSeconds > 0 && nextRoundAt === null)
    return { kind: 'rest', until: now + restSeconds * 1000 }
  if (now < (nextRoundAt ?? 0)) return WAIT

  if (format === 'knockout')
    return { kind: 'pair', round: round + 1, pairings: knockoutRound(field, round + 1) }
  // A whole class can lose its Wi-Fi, and that should not end its tournament.
  if (field.entrants.filter(isActive).length < 2) return WAIT
  const pairings = yield* (format === 'swiss' ? swissRound : roundRobinRound)(field, round + 1)
  if (pairings.length > 0) return pair(pairings)
  const lastEnded = Math.max(...field.games.map(({ finishedAt }) => finishedAt ?? 0))
  return now - lastEnded > LAST_CALL_MS ? FINISH : WAIT
}
