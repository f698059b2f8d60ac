'use client'
import Link from 'next/link'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { chip, panel } from '@styled/recipes'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { formatDuration } from '@/lib/duration'
import { t, worded } from '@/lib/language/words'
import type { PastGame, PlayerRecords } from '@/lib/players/records'
import { Button } from '@/components/ui/Button'
import { Picture } from '@/components/ui/Picture'
import { looksOfGame } from './game-looks'
import { OUTCOME_LOOKS } from './outcomes'
import { sayDay, sayPercent, sayScore } from './wording'

const SHOWN_AT_FIRST = 6
const NO_BREAK = '\u00A0'

const line = css({
  display: 'flex',
  alignItems: 'center',
  gap: '3',
  py: '2',
  '& + &': { borderTop: '2px solid {colors.line}' },
})

function detailsOf(past: PastGame, scoreLabel: string | null | undefined): string {
  const { score, accuracy, duration, playerCount, unrated } = past
  return [
    score !== null && sayScore(score, scoreLabel, `${t('Score')} `),
    accuracy !== null && t('{sayPercent} right', { sayPercent: sayPercent(accuracy) }),
    formatDuration(duration),
    playerCount === 1 ? t('alone') : t('{playerCount} players', { playerCount }),
    unrated && t('sets no best'),
  ]
    .flatMap((detail) => (detail ? detail.replaceAll(' ', NO_BREAK) : []))
    .join(', ')
}

export function RecentGames({
  records,
  manifests,
}: {
  records: PlayerRecords
  manifests: GameManifest[]
}): ReactNode {
  const [showsAll, setShowsAll] = useState(false)
  const { recent, games } = records
  return (
    <div className={panel()}>
      <ol aria-label={t('Recent games')}>
        {recent.slice(0, showsAll ? undefined : SHOWN_AT_FIRST).map((past, index) => {
          const { displayName, icon } = looksOfGame(manifests, past.game)
          const { picture, label } = OUTCOME_LOOKS[past.outcome]
          return (
            <li key={index} className={line}>
              <Picture name={icon} size={32} />
              <div className={css({ flex: '1', minW: '0' })}>
                <p>
                  <Link
                    href={`/replay/${past.id}`}
                    prefetch={false}
                    title={t('Replay')}
                    className={css({ me: '1', fontWeight: 'extrabold', textDecoration: 'underline' })}
                  >
                    {worded(displayName)}
                  </Link>{' '}
                  <span className={css({ textStyle: 'note' })}>{sayDay(past.finishedAt)}</span>
                </p>
                <p className={css({ textStyle: 'note' })}>
                  {detailsOf(past, games.find(({ game }) => game === past.game)?.scoreLabel)}
                </p>
              </div>
              <span data-tint={past.outcome === 'won' ? 'gold' : 'teal'} className={chip()}>
                <Picture name={picture} />
                {worded(label)}
              </span>
            </li>
          )
        })}
      </ol>
      {recent.length > SHOWN_AT_FIRST && (
        <Button
          look="ghost"
          icon={showsAll ? 'up' : 'down'}
          className={css({ w: 'full' })}
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? t('Show fewer') : t('Show the last {count}', { count: recent.length })}
        </Button>
      )}
    </div>
  )
}
