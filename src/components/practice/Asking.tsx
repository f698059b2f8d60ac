import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { column } from '@styled/recipes'
import { AnswerInput } from '@/components/questions/AnswerInput'
import { QuestionStage } from '@/components/questions/QuestionStage'
import { Button } from '@/components/ui/Button'
import { t } from '@/lib/language/words'
import type { ProblemView } from '@/lib/practice/pupil-view'
import type { Asked, Given } from '@/lib/questions/question'
import type { SendMove } from './use-practice'

const frame = css({ containerType: 'size' })
const screen = css({
  gap: '0.5em',
  w: 'full',
  maxW: '52em',
  mx: 'auto',
  fontSize: 'clamp(15px, 3.3cqmin, 36px)',
})
const footer = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'space-between',
  gap: '3',
  minH: '12',
  color: 'muted',
  fontWeight: 'bold',
})

interface AskingProps {
  problem: ProblemView
  question: Asked
  onAnswer(given: Given): Promise<boolean>
  send: SendMove
}

/** A question from a source, and after a miss, its answer worked out. */
export function Asking({ problem, question, onAnswer, send }: AskingProps): ReactNode {
  const { id: problemId, miss, solution = null, explanation, hasHelp } = problem
  const order = [...question.choices.keys()]
  const given = typeof miss?.given === 'number' ? undefined : miss?.given
  return (
    <div className={cx(column(), frame)}>
      <div className={cx(column(), screen)}>
        <QuestionStage isOver={miss !== null} {...{ question, order, explanation }}>
          <AnswerInput
            {...{ question, order }}
            reveal={solution}
            {...(miss ? { given, isRight: false } : { onAnswer })}
          />
        </QuestionStage>
        <div className={footer}>
          {miss ? (
            <>
              <p>{miss.comesBack ? t('Not quite. It will come back for another try.') : t('Not quite.')}</p>
              <Button
                look="solid"
                size="large"
                autoFocus
                onClick={() => send({ type: 'MOVE_ON', problemId })}
              >
                {t('Carry on')}
              </Button>
            </>
          ) : (
            hasHelp &&
            !explanation && (
              <Button
                picture="light-bulb"
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => send({ type: 'HELP', problemId })}
              >
                {t('Help')}
              </Button>
            )
          )}
        </div>
      </div>
    </div>
  )
}
