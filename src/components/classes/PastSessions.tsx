'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { useGames } from '@/components/data/queries'
import { sayTally } from '@/components/practice/say-tally'
import { sayDay } from '@/components/records/wording'
import { heading, note } from '@/components/ui/layout'
import { formatDuration } from '@/lib/duration'
import { currentLocale } from '@/lib/language/current'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import type { PupilDetail } from '@/lib/practice/adult-view'
import type { BreakReason } from '@/lib/practice/learner'
import { Answers } from './Answers'

const ENDINGS: Record<BreakReason, string> = {
  timeout: phrase('time ran out'),
  gameFinished: phrase('finished the game'),
  skipped: phrase('ended early'),
}

const summary = css({ py: '2.5', fontWeight: 'extrabold', cursor: 'pointer' })

const sayTime = (time: number): string =>
  `${sayDay(time)}, ${new Date(time).toLocaleTimeString(currentLocale(), { timeStyle: 'short' })}`

export function PastSessions({ detail: { status, sessions, breaks } }: { detail: PupilDetail }): ReactNode {
  const games = useGames().data ?? []
  return (
    <>
      <section>
        <h3 className={heading}>{t('Sessions')}</h3>
        {sessions.length === 0 && <p className={note}>{t('A session is listed here once it has ended.')}</p>}
        {sessions.map(({ id, startedAt, spentMs, attempts, ...tally }) => (
          <details key={id}>
            <summary className={summary}>
              {sayTime(startedAt)} · {sayTally(tally)} · {formatDuration(spentMs)}
            </summary>
            <Answers playerId={status.playerId} answers={attempts} />
          </details>
        ))}
      </section>
      <section>
        <h3 className={heading}>{t('Breaks')}</h3>
        {breaks.length === 0 && <p className={note}>{t('There have been none yet.')}</p>}
        {breaks.map(({ id, startedAt, endedAt, game, reason }) => (
          <p key={id} className={css({ py: '1' })}>
            {sayTime(startedAt)} ·{' '}
            {worded(games.find(({ name }) => name === game)?.displayName) ?? t('No game')} ·{' '}
            {formatDuration(endedAt - startedAt)} · {worded(ENDINGS[reason])}
          </p>
        ))}
      </section>
    </>
  )
}
