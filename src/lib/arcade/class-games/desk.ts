import { luckOf } from '@/lib/questions/marking'
import type { Given } from '@/lib/questions/question'
import type { GivenAnswer } from '@/lib/questions/record/answer'
import { answerStream, questionAt, type Pool, type StreamAnswer } from '@/lib/questions/stream'
import type { Random } from '../game/random'
import { isRefusal, type Refusal } from '../protocol/refusal'
import type { ClassState, Desk } from './state'

/** The seconds that a miss costs, by the desk's heat. */
const WAITS = [3, 5, 7, 12, 16, 20]
/** A miss that took some thought never costs more than this step. */
const THOUGHTFUL_HEAT = 2
const HASTY_MS = 2000
/** A team is shown who had the answer, which also lets the next question reach all its screens. */
const TEAM_CHEER_MS = 1500

function waitAfterMiss(heat: number, isHasty: boolean, luck: number): number {
  const step = Math.min(heat, isHasty ? WAITS.length - 1 : THOUGHTFUL_HEAT)
  // Tossing a coin is right twice as often as picking one of four.
  const factor = step > THOUGHTFUL_HEAT && luck >= 0.5 ? 2 : 1
  return 1000 * factor * (WAITS[step] ?? 0)
}

/** Marks an answer, goes on to the next question, and sets when that opens. */
export function answerAt(
  { pool, since }: ClassState,
  desk: Desk,
  given: Given,
  { playerId, now, random }: { playerId: string; now: number; random: Random },
): StreamAnswer | Refusal {
  const ms = Math.round(now - Math.max(since, desk.opensAt))
  const answer = answerStream(pool, desk.stream, { given, ms }, random)
  if (isRefusal(answer)) return answer
  desk.by?.push(playerId)
  if (answer.isRight) {
    desk.opensAt = now + (desk.by ? TEAM_CHEER_MS : 0)
    desk.heat = Math.max(0, desk.heat - 1)
  } else {
    const isHasty = ms < HASTY_MS
    desk.opensAt = now + waitAfterMiss(desk.heat, isHasty, luckOf(questionAt(pool, answer.question)))
    desk.heat = Math.min(isHasty ? WAITS.length : THOUGHTFUL_HEAT, desk.heat + (isHasty ? 2 : 1))
  }
  return answer
}

/** A player's own answers. A question that came back is left out, since its answer had just been shown. */
export function answersBy(desk: Desk | undefined, playerId: string): StreamAnswer[] {
  return (desk?.stream.answers ?? []).filter(
    ({ isRetry }, at) => !isRetry && (desk?.by?.[at] ?? playerId) === playerId,
  )
}

/** What a team has talked over says less about the one who pressed. */
export function forTheRecord(pool: Pool, desk: Desk | undefined, playerId: string): GivenAnswer[] {
  return answersBy(desk, playerId).map((answer) => ({
    ...answer,
    question: questionAt(pool, answer.question),
    ...(desk?.by && { isHelped: true }),
  }))
}
