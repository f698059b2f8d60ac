import { guess, rightAnswer } from '@/lib/questions/marking'
import type { Given } from '@/lib/questions/question'
import type { BotContext, BotMove, GameMove } from '../game/validator'
import type { ClassView } from './view'

const SKILLS = {
  easy: { accuracy: 0.55, ms: 10_000 },
  medium: { accuracy: 0.75, ms: 8000 },
  hard: { accuracy: 0.9, ms: 5500 },
}

/** In a team, a bot keeps still unless the answer is in its own hand. */
export function botAnswer(
  { at, question, hand, key, last }: ClassView,
  { level, random, now }: BotContext<unknown, unknown>,
): BotMove<GameMove> | null {
  if (!question || hand?.length === 0) return null
  if (hand && key && !key.right.some((choice) => hand.includes(choice))) return null
  const { accuracy, ms } = SKILLS[level]
  const wild = (): Given => (hand ? [random.pick(hand)] : guess(question, random))
  const given =
    key && random.chance(accuracy)
      ? rightAnswer({ ...question, ...key, key: null, seconds: null }, random)
      : wild()
  const wait = Math.max(0, (last?.miss?.opensAt ?? last?.cheerUntil ?? 0) - now)
  return { type: 'ANSWER', data: { at, given }, delay: wait + random.int(ms / 2, 1.5 * ms) }
}
