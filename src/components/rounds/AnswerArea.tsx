'use client'
import type { ReactNode } from 'react'
import { AnswerInput } from '@/components/questions/AnswerInput'
import { Prompt } from '@/components/session/Prompt'
import { rich } from '@/components/ui/rich'
import { useRounds } from './Provider'
import { SharedRows } from './SharedRows'

/** The choices or the typing box, as this screen's players may use them. */
export function AnswerArea({ order }: { order: number[] }): ReactNode {
  const { view, mover, isShared, own, answer, keepDraft } = useRounds()
  const { phase, question, reveal } = view
  const hasRows = phase === 'question' && isShared && (question.kind === 'one' || question.kind === 'poll')
  const answerer = phase === 'question' && !hasRows ? mover : undefined
  return (
    <>
      {answerer && isShared && (
        <Prompt seat={answerer} size="2em" tint={answerer.color}>
          {rich('{name} answers. No peeking!', { name: <bdi>{answerer.name}</bdi> })}
        </Prompt>
      )}
      <AnswerInput
        key={isShared ? answerer?.playerId : undefined}
        {...{ question, order, reveal }}
        given={own?.given}
        isRight={own?.mark?.isRight}
        draft={own?.draft}
        onDraft={keepDraft}
        onAnswer={answerer && answer}
      />
      {hasRows && <SharedRows />}
    </>
  )
}
