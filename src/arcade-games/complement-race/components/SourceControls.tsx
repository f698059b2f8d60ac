import type { ReactNode } from 'react'
import { css } from 'abacade/sdk'
import { AnswerInput, QuestionCard } from 'abacade/sdk/question-screens'
import type { Asked } from 'abacade/sdk/questions'
import { useRace } from '../Provider'
import type { Question } from '../types'
import { TimeLeft } from './QuestionCard'

const half = css({
  position: 'relative',
  display: 'grid',
  gridTemplate: 'minmax(0, 1fr) / minmax(0, 1fr)',
  minH: '0',
  fontSize: 'clamp(13px, 2.6cqmin, 28px)',
  '&:has(> section)': { overflow: 'hidden', borderRadius: 'panel' },
  '&:not(:has(> section))': { display: 'flex', flexDirection: 'column' },
})

/** A question from a source, and its choices. It fills the two places of the sum and the number pad. */
export function SourceControls({ question, asked }: { question: Question; asked: Asked }): ReactNode {
  const { canAnswer, answer } = useRace()
  const { miss, right = [], askedAt, deadline } = question
  const order = [...asked.choices.keys()]
  return (
    <>
      <div className={half}>
        <QuestionCard question={asked} order={order} />
        {!miss && deadline !== null && <TimeLeft askedAt={askedAt} deadline={deadline} />}
      </div>
      <div className={half}>
        <AnswerInput
          question={asked}
          order={order}
          reveal={miss && { right, accepted: [] }}
          given={typeof miss?.digit === 'number' ? [miss.digit] : null}
          onAnswer={canAnswer ? ([choice]) => answer(Number(choice)) : undefined}
        />
      </div>
    </>
  )
}
