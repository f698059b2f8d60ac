'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { Words } from '@/components/questions/Words'
import { Button } from '@/components/ui/Button'
import { note } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { formatDuration } from '@/lib/duration'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import type { Correction } from '@/lib/practice/commands'
import { outcomeOf, type Attempt } from '@/lib/practice/mastery'
import { shownText } from '@/lib/questions/shown'
import { writeSum } from '@/lib/soroban/step-wording'
import { totalOf } from '@/lib/soroban/steps'
import { groupApi, useChange } from './queries'

const line = css({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  columnGap: '2',
  py: '1',
  borderTop: '1px solid {colors.line}',
})

const VERDICTS = {
  right: { label: phrase('Right'), color: 'green' },
  helped: { label: phrase('With help'), color: 'gold' },
  wrong: { label: phrase('Wrong'), color: 'red' },
  excluded: { label: phrase('Left out'), color: 'blue' },
}

function Answer({
  attempt,
  onCorrect,
}: {
  attempt: Attempt
  onCorrect(correction: Correction): void
}): ReactNode {
  const { id: attemptId, terms, given, right, helped, excluded, retry, ms, asked } = attempt
  const [total, verdict] = [totalOf(terms), excluded ? 'excluded' : outcomeOf(attempt)] as const
  const remarks = [
    right &&
      (asked ? !asked.isRight : given !== total) &&
      t('typed {given}, marked right', { given: asked?.given ?? given }),
    !right && worded(asked?.mistake),
    formatDuration(ms),
    retry > 0 && t('try {number}', { number: retry + 1 }),
    helped && verdict !== 'helped' && t('with help'),
  ]
  return (
    <li className={line}>
      <span data-tint={VERDICTS[verdict].color} className={chip()}>
        {worded(VERDICTS[verdict].label)}
      </span>
      <b dir="auto">
        {asked ? (
          <Words
            text={`${shownText(asked.prompt, asked)} ${right ? `→ ${shownText(asked.answer, asked)}` : `≠ ${shownText(asked.given ?? '', asked)}`}`}
          />
        ) : (
          `${writeSum(terms)} ${right ? `= ${total}` : `≠ ${given}`}`
        )}
      </b>
      <span className={note}>{remarks.filter(Boolean).join(' · ')}</span>
      <span className={css({ ms: 'auto' })}>
        {!right && (
          <Button look="ghost" size="small" onClick={() => onCorrect({ type: 'MARK_RIGHT', attemptId })}>
            {t('Mark right')}
          </Button>
        )}
        <Button
          look="ghost"
          size="small"
          onClick={() => onCorrect({ type: 'EXCLUDE', attemptId, excluded: !excluded })}
        >
          {excluded ? t('Count it') : t('Leave out')}
        </Button>
      </span>
    </li>
  )
}

export function Answers({ playerId, answers }: { playerId: string; answers: Attempt[] }): ReactNode {
  const correct = useChange((correction: Correction) => groupApi.controlOne(playerId, correction))
  return (
    <div>
      <ErrorText error={correct.error} />
      <ul aria-label={t('Answers')}>
        {answers.map((attempt) => (
          <Answer key={attempt.id} attempt={attempt} onCorrect={correct.mutate} />
        ))}
      </ul>
    </div>
  )
}
