import type { Random } from 'abacade/sdk/rules'
import type { Difficulty } from './difficulty'
import type { Desk, Question, Sum } from './types'

export const MISS_PAUSE_MS = 1500
const MISSED_WEIGHT = 3
const RIGHT_TO_MEND = 2
const RECENT = 10
const ENOUGH_FOR_A_RATE = 5

export const answerTo = ({ target, given }: Sum): number => target - given

const isSame = (a: Sum, b: Sum | null): boolean => a.target === b?.target && a.given === b.given

export function newDesk(): Desk {
  const counts = { answered: 0, right: 0, bestStreak: 0, extraQuarters: 0 }
  return { ...counts, question: null, previous: null, lastRight: null, recent: [], missed: [] }
}

export function drawSum({ previous, missed }: Desk, mode: Difficulty['mode'], random: Random): Sum {
  const target = mode === 'friends5' || (mode === 'mixed' && random.chance(0.5)) ? 5 : 10
  const hat = Array.from({ length: target - 1 }, (_, index): Sum => ({ target, given: index + 1 }))
    .filter((sum) => !isSame(sum, previous))
    .flatMap((sum) => {
      const isShaky = missed.some((miss) => isSame(miss, sum) && miss.rightSince < RIGHT_TO_MEND)
      return Array.from({ length: isShaky ? MISSED_WEIGHT : 1 }, () => sum)
    })
  return random.pick(hat)
}

export function millisecondsAllowed({ extraQuarters }: Desk, { seconds }: Difficulty): number {
  return 1000 * seconds * (1 + extraQuarters / 4)
}

/** `took` is null where speed earns nothing. */
export function pointsFor(streak: number, took: number | null): number {
  return 100 + 50 * streak + (took === null ? 0 : Math.max(0, 300 - Math.floor(took / 100)))
}

function remember(desk: Desk, isRight: boolean, took: number): void {
  desk.answered++
  desk.recent.push({ isRight, took })
  if (desk.recent.length > RECENT) desk.recent.shift()
}

export function noteRight(desk: Desk, question: Question, streak: number, now: number): void {
  remember(desk, true, now - question.askedAt)
  desk.right++
  desk.bestStreak = Math.max(desk.bestStreak, streak)
  if (streak % 3 === 0) desk.extraQuarters = Math.max(0, desk.extraQuarters - 1)
  const earlier = desk.missed.find((miss) => isSame(miss, question))
  if (earlier) earlier.rightSince++
}

export function noteMiss(desk: Desk, { target, given, askedAt }: Question, now: number): void {
  if (desk.recent.at(-1)?.isRight === false) desk.extraQuarters = Math.min(4, desk.extraQuarters + 1)
  remember(desk, false, now - askedAt + MISS_PAUSE_MS)
  const earlier = desk.missed.find((miss) => isSame(miss, { target, given }))
  if (earlier) Object.assign(earlier, { times: earlier.times + 1, rightSince: 0 })
  else desk.missed.push({ target, given, times: 1, rightSince: 0 })
}

/** Right answers a second, lately, held within what the pace expects. */
export function rateOf({ recent }: Pick<Desk, 'recent'>, seconds: number): number {
  if (recent.length < ENOUGH_FOR_A_RATE) return 1.5 / seconds
  const took = recent.reduce((total, answer) => total + answer.took, 0)
  const rate = (1000 * recent.filter(({ isRight }) => isRight).length) / Math.max(1, took)
  return Math.min(4 / seconds, Math.max(1 / seconds, rate))
}

export function mostMissed({ missed }: Desk): Sum[] {
  const worstFirst = [...missed].sort((a, b) => b.times - a.times)
  return worstFirst.slice(0, 3).map(({ target, given }) => ({ target, given }))
}
