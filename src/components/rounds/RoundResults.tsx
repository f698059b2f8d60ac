'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { reportOf } from '@/lib/arcade/rounds/report'
import { t } from '@/lib/language/words'
import { isScored } from '@/lib/questions/question'
import { AskAgain } from './AskAgain'
import { ClassReport } from './ClassReport'
import { OwnAnswers } from './OwnAnswers'
import { RoundsProvider, useRounds } from './Provider'

function Review(): ReactNode {
  const { view, seats, mySeats, isHost, isShared, result } = useRounds()
  const { review, title } = view
  if (!review) return null
  const report = isHost ? reportOf(review, seats, result) : null
  return (
    <>
      {mySeats.map(({ playerId, name }) => {
        const sheet = review.sheets[playerId]
        return (
          sheet && (
            <section key={playerId} className={css({ display: 'grid', gap: '0.3em' })}>
              <h2 className={css({ fontWeight: 'black' })}>
                {isShared ? <bdi>{name}</bdi> : t('Your answers')}
              </h2>
              <OwnAnswers questions={review.questions} sheet={sheet} />
            </section>
          )
        )
      })}
      {report && report.pupils.length > mySeats.length && <ClassReport title={title} report={report} />}
      {result &&
        report?.questions.some(({ question, right, asked }) => isScored(question) && right < asked) && (
          <AskAgain resultId={result.id} />
        )}
    </>
  )
}

/** With the standings: each player's own answers, and the host's report. A game needs no Provider for it. */
export function RoundResults(): ReactNode {
  return (
    <RoundsProvider>
      <Review />
    </RoundsProvider>
  )
}
