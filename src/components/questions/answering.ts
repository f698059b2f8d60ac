import type { Asked, Given, Solution } from '@/lib/questions/question'

/** The answer, and where there are others, how many picked each choice. */
export type Reveal = Solution & { counts?: number[]; playerCount?: number }

/** What every way of answering is given. */
export interface AnswerProps {
  question: Asked
  /** The order of its choices on this screen. */
  order: number[]
  reveal: Reveal | null
  /** The answer that was taken, and once that is known, whether it was right. */
  given?: Given | null
  isRight?: boolean
  /** What was ticked or typed before this screen opened. */
  draft?: Given
  onDraft?(given: Given): void
  /** Resolves to whether the answer was taken. Without it, the question is only shown. */
  onAnswer?(given: Given): Promise<boolean>
}
