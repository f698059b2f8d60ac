import type { BotContext, BotLevel, BotMove } from 'abacade/sdk/rules'
import type { Config } from './config'
import { answerTo } from './desk'
import { READING } from './difficulty'
import type { View } from './types'

const SKILLS: Record<BotLevel, { thinksFor: number; accuracy: number }> = {
  easy: { thinksFor: 3400, accuracy: 0.75 },
  medium: { thinksFor: 2100, accuracy: 0.88 },
  hard: { thinksFor: 1200, accuracy: 0.96 },
}
/** Like a child, a bot is slower at reading beads and at making 10. */
const HARDER = 1.15

export function bot(
  { desks }: View,
  { playerId, level, random }: BotContext<Config>,
): BotMove<{ type: 'ANSWER'; data: { questionId: number; digit: number } }> | null {
  const question = desks[playerId]?.question
  if (!question || question.miss) return null
  const { thinksFor, accuracy } = SKILLS[level]
  if (question.asked) {
    const known =
      question.right && random.chance(accuracy) ? question.right : [...question.asked.choices.keys()]
    const delay = READING * thinksFor * (0.7 + 0.6 * random.float())
    return { type: 'ANSWER', data: { questionId: question.id, digit: random.pick(known) }, delay }
  }
  const right = answerTo(question)
  const nearMisses = [right - 1, right + 1].filter((digit) => digit > 0 && digit < question.target)
  const digit = random.chance(accuracy) ? right : random.pick(nearMisses)
  const effort = (question.display === 'abacus' ? HARDER : 1) * (question.target === 10 ? HARDER : 1)
  const delay = thinksFor * effort * (0.7 + 0.6 * random.float())
  return { type: 'ANSWER', data: { questionId: question.id, digit }, delay }
}
