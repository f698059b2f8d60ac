'use client'
import { memo, useEffect, useRef, type FC, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { column } from '@styled/recipes'
import { AnswerInput } from '@/components/questions/AnswerInput'
import { QuestionStage } from '@/components/questions/QuestionStage'
import { Words } from '@/components/questions/Words'
import { useTable } from '@/components/session/table'
import type { LastAnswer } from '@/lib/arcade/class-games/view'
import { t } from '@/lib/language/words'
import type { Asked, Given } from '@/lib/questions/question'

/** The second half of a double tap would land on the next question. */
const DOUBLE_TAP_MS = 300

const everyChoice = ({ choices }: Asked): number[] => [...choices.keys()]

interface AskingProps {
  at: number
  question: Asked
  hand?: number[]
  canAnswer: boolean
}

/** It needs a new `key` for each question. Nothing that moves in the scene draws it again. */
export const Asking: FC<AskingProps> = memo(function Asking({ at, question: whole, hand, canAnswer }) {
  const { send } = useTable()
  const shownAt = useRef(0)
  useEffect(() => void (shownAt.current = performance.now()), [])
  const answer = async (picked: Given): Promise<boolean> =>
    performance.now() - shownAt.current > DOUBLE_TAP_MS &&
    (
      await send({
        type: 'ANSWER',
        data: { at, given: hand?.filter((_, place) => place === picked[0]) ?? picked },
      })
    ).ok
  // A hand is shown as a question of its own, so that no two of its tiles look alike.
  const question = hand ? { ...whole, choices: hand.flatMap((choice) => whole.choices[choice] ?? []) } : whole
  const order = everyChoice(question)
  return (
    <div data-question={at} className={column()}>
      <QuestionStage {...{ question, order }} hasManyControls={question.kind === 'number'}>
        {order.length === 0 && hand ? (
          <p className={css({ m: 'auto', fontWeight: 'black', textAlign: 'center' })}>
            {t('The answers are on the other screens. Help your team to find the right one!')}
          </p>
        ) : (
          <AnswerInput {...{ question, order }} reveal={null} onAnswer={canAnswer ? answer : undefined} />
        )}
      </QuestionStage>
    </div>
  )
})

/** The right answer beside the one that was given. Of a team's choices it shows only those two. */
export const Miss: FC<{ miss: NonNullable<LastAnswer['miss']>; isShared: boolean }> = memo(function Miss({
  miss,
  isShared,
}) {
  const { question, solution, given } = miss
  const order = everyChoice(question).filter(
    (choice) => !isShared || solution.right.includes(choice) || [given].flat().includes(choice),
  )
  return (
    <div className={cx(column(), css({ animation: 'shake 350ms' }))}>
      <QuestionStage {...{ question, order }} explanation={solution.explanation} isOver>
        <AnswerInput {...{ question, order, given }} reveal={solution} isRight={false} />
      </QuestionStage>
    </div>
  )
})

/** Tells a screen reader of each new question. */
export function Prompted({ prompt }: { prompt: string }): ReactNode {
  return (
    <p aria-live="polite" className={css({ srOnly: true })}>
      <Words text={prompt} />
    </p>
  )
}
