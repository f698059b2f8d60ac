'use client'
import { useMemo, type ReactNode } from 'react'
import { css } from '@styled/css'
import { AskAgain } from '@/components/rounds/AskAgain'
import { ClassReport } from '@/components/rounds/ClassReport'
import { OwnAnswers } from '@/components/rounds/OwnAnswers'
import { useTable } from '@/components/session/table'
import { classReportOf, sheetOf } from '@/lib/arcade/class-games/review'
import { headlineOf } from '@/lib/arcade/game/standings'
import { t, worded } from '@/lib/language/words'
import { Ending } from './Overlays'
import { useSharedSession } from './use-shared-session'

const picture = css({
  position: 'relative',
  aspectRatio: '2',
  borderRadius: 'panel',
  overflow: 'hidden',
  containerType: 'size',
})
const wall = css({ position: 'absolute', inset: '0', zIndex: 1, overflow: 'hidden', containerType: 'size' })

/** With the standings: the last scene, what each player missed, and the host's report. */
export function ClassResults({ children }: { children: ReactNode }): ReactNode {
  const { state, seats, mySeats, isHost, result } = useSharedSession()
  const { review, title } = state
  const report = useMemo(
    () => isHost && review && result && classReportOf(review, seats, result),
    [isHost, review, seats, result],
  )
  const { mode } = useTable()
  if (!review || !result) return null
  // From the back of a room the scene says more than the standings that it covers.
  if (mode === 'projector')
    return (
      <div aria-hidden className={wall}>
        {children}
        <Ending headline={worded(headlineOf(result, seats))} />
      </div>
    )
  const paper = review.papers[mySeats[0]?.playerId ?? '']
  const misses = paper?.marks.filter(([, , isRight]) => !isRight) ?? []
  // A teacher wants the report first.
  const hasPicture = !isHost || seats.length === 1
  return (
    <>
      {hasPicture && <div className={picture}>{children}</div>}
      {paper && paper.asked > 0 && (
        <section className={css({ display: 'grid', gap: '0.3em' })}>
          <h2 className={css({ fontWeight: 'black' })}>
            {t('You got {right} of {asked} right at the first try', {
              right: paper.right,
              asked: paper.asked,
            })}
          </h2>
          <OwnAnswers questions={review.questions} sheet={sheetOf(review, misses)} />
        </section>
      )}
      {report && report.pupils.length > mySeats.length && <ClassReport title={title} report={report} />}
      {report && report.questions.some(({ right, asked }) => right < asked) && (
        <AskAgain resultId={result.id} />
      )}
    </>
  )
}
