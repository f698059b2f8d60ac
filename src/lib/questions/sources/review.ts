import type { Random } from '@/lib/arcade/game/random'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Question } from '../question'
import { keyOf } from '../record/answer'
import type { SourceOf } from '../source'
import type { Asking, Drawn, Shelf } from './shelf'

/** Each question once, those that are in the most lists first. */
export function commonestFirst(lists: readonly Question[][]): Question[] {
  const counts = new Map<string, { question: Question; count: number }>()
  for (const question of lists.flat()) {
    const key = keyOf(question)
    counts.set(key, { question, count: 1 + (counts.get(key)?.count ?? 0) })
  }
  return [...counts.values()].sort((a, b) => b.count - a.count).map(({ question }) => question)
}

/** So that the answer is not remembered by its colour. */
function reshuffled(question: Question, random: Random): Question {
  if (question.keepsOrder) return question
  const order = random.shuffle([...question.choices.keys()])
  const right = question.right.map((index) => order.indexOf(index))
  return { ...question, choices: order.flatMap((index) => question.choices[index] ?? []), right }
}

export function fromReview(
  { of }: SourceOf<'review'>,
  { random, pupils = [], missed }: Shelf,
  asking: Asking,
): Drawn | Refusal {
  const waiting =
    of === undefined
      ? commonestFirst(pupils.map(({ due }) => due))
      : (Object.entries(missed ?? {}).find(([id]) => id === of)?.[1] ?? [])
  if (waiting.length === 0)
    return refusal(
      'against-rules',
      phrase('Nothing is waiting to be asked again. Pick something else for now.'),
    )
  const questions = waiting.filter(asking.suits ?? Boolean).slice(0, asking.count)
  return {
    title: phrase('Another try'),
    questions: random.shuffle(questions).map((question) => reshuffled(question, random)),
  }
}
