'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { Abacus } from '@/components/abacus/Abacus'
import { PART_LOOKS } from '@/components/practice/looks'
import { Words } from '@/components/questions/Words'
import { Button } from '@/components/ui/Button'
import { cluster, heading, note, stack } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { t, worded } from '@/lib/language/words'
import type { PupilDetail } from '@/lib/practice/adult-view'
import { shownText } from '@/lib/questions/shown'
import { promptWords } from '@/lib/questions/wording'
import { writeSum } from '@/lib/soroban/step-wording'
import { Answers } from './Answers'
import { Controls } from './Controls'
import { groupApi, useChange } from './queries'
import { standingOf } from './standing'
import { StandingChip, StatusLine } from './StandingChip'

const desk = css({ justifyItems: 'center', p: '3', bg: 'sunken', borderRadius: 'panel', textAlign: 'center' })

/** What a pupil has in front of them, with its answer, and what they have answered so far. */
export function Watching({ detail }: { detail: PupilDetail }): ReactNode {
  const { status, problem, sessions } = detail
  const { playerId, progress, finished } = status
  const answers = sessions.find(({ id }) => id === finished?.id)?.attempts ?? detail.answers
  const session = useChange(() => groupApi.controlOne(playerId, { type: progress ? 'END' : 'START' }))
  return (
    <>
      <p className={cluster}>
        <StandingChip standing={standingOf(status)} />
        <StatusLine status={status} />
      </p>
      <Controls statuses={[status]} send={(control) => groupApi.controlOne(playerId, control)}>
        <Button disabled={session.isPending} onClick={() => session.mutate()}>
          {progress ? t('End the session') : t('Start a session')}
        </Button>
      </Controls>
      <ErrorText error={session.error} />
      {problem && progress ? (
        <div className={cx(stack, desk)}>
          <p className={note}>{worded(PART_LOOKS[progress.part].name)}</p>
          <p dir="auto" className={css({ textStyle: 'title' })}>
            <Words
              text={
                problem.question
                  ? shownText(promptWords(problem.question), problem.question)
                  : writeSum(problem.terms)
              }
            />{' '}
            <span className={css({ color: 'muted' })}>
              <Words
                text={`${problem.question ? '→' : '='} ${shownText(String(problem.answer), problem.question ?? {})}`}
              />
            </span>
          </p>
          {progress.part === 'abacus' && (
            <div className={css({ w: 'full', h: '220px' })}>
              <Abacus value={problem.beads} columns={3} showNumbers animated label={t('Their abacus')} />
            </div>
          )}
        </div>
      ) : (
        !finished && (
          <p className={cx(stack, desk)}>
            {t('Their question and their beads appear here while they practise.')}
          </p>
        )
      )}
      {answers.length > 0 && (
        <>
          <h3 className={heading}>{t('Answers, newest first')}</h3>
          <Answers playerId={playerId} answers={[...answers].reverse()} />
        </>
      )}
    </>
  )
}
