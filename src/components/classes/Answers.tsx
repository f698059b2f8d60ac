'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { note } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { formatDuration } from '@/lib/duration'
import type { Correction } from '@/lib/practice/commands'
import type { Attempt } from '@/lib/practice/mastery'
import { writeSum } from '@/lib/soroban/step-wording'
import { groupApi, useChange } from './queries'

const line = css({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  columnGap: '2',
  py: '1',
  borderTop: '1px solid {colors.line}',
})

export function Answers({ playerId, answers }: { playerId: string; answers: Attempt[] }): ReactNode {
  const correct = useChange((correction: Correction) => groupApi.controlOne(playerId, correction))
  return (
    <div>
      <ErrorText error={correct.error} />
      <ul aria-label="Answers">
        {answers.map(({ id: attemptId, terms, given, right, helped, excluded, retry, ms }) => (
          <li key={attemptId} className={line}>
            <span data-tint={excluded ? 'blue' : right ? 'green' : 'red'} className={chip()}>
              {excluded ? 'Left out' : right ? 'Right' : 'Wrong'}
            </span>
            <b>
              {writeSum(terms)} = {given}
            </b>
            <span className={note}>
              {[formatDuration(ms), retry > 0 && `try ${retry + 1}`, helped && 'with help']
                .filter(Boolean)
                .join(' · ')}
            </span>
            <span className={css({ ml: 'auto' })}>
              {!right && (
                <Button
                  look="ghost"
                  size="small"
                  onClick={() => correct.mutate({ type: 'MARK_RIGHT', attemptId })}
                >
                  Mark right
                </Button>
              )}
              <Button
                look="ghost"
                size="small"
                onClick={() => correct.mutate({ type: 'EXCLUDE', attemptId, excluded: !excluded })}
              >
                {excluded ? 'Count it' : 'Leave out'}
              </Button>
            </span>
          </li>
        ))}
      </ul>
    </div>
  )
}
