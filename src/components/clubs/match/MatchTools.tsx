'use client'
import type { ReactNode } from 'react'
import { chip, shelf } from '@styled/recipes'
import { css, cx } from '@styled/css'
import type { MatchDetail } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { AskingActButton } from '../ActButton'
import { ReportButton } from '../ReportButton'
import { sayChange } from '../wording'

export function RatingChanges({ match: { players, ratingChanges } }: { match: MatchDetail }): ReactNode {
  return (
    <p className={cx(shelf(), css({ gap: '2' }))}>
      {players.map(({ id, name, color }) => {
        const changed = ratingChanges[id]
        return (
          changed && (
            <span key={id} data-tint={color} className={cx(chip(), css({ fontSize: '1em!' }))}>
              <bdi>{name}</bdi> {changed.rating} ({sayChange(changed.change)})
            </span>
          )
        )
      })}
    </p>
  )
}

/** What a player can report of a game, and what a leader can do about it. */
export function MatchTools({ match }: { match: MatchDetail }): ReactNode {
  const { id: matchId, clubId, players, mine, isLeader, status, score, ending } = match
  const own = players.find(({ id }) => mine.includes(id))
  const other = players.find((player) => player !== own)
  const results = ([1, 0, 0.5] as const).filter((each) => each !== score)
  return (
    <>
      {own && other && <ReportButton clubId={clubId} playerId={own.id} about={other} matchId={matchId} />}
      {isLeader &&
        results.map((given) => (
          <AskingActButton
            key={given}
            clubId={clubId}
            label={
              given === 0.5
                ? t('Make it a draw')
                : t('Give {name} the win', { name: players[1 - given]?.name })
            }
            field={t('Reason')}
            act={(reason) => ({ type: 'SET_RESULT', matchId, score: given, reason })}
          >
            {t('The standings follow your result, and the game no longer counts for ratings.')}
          </AskingActButton>
        ))}
      {isLeader && status !== 'over' && (
        <AskingActButton
          clubId={clubId}
          label={t('End this game')}
          field={t('Reason')}
          act={(reason) => ({ type: 'END_GAME', matchId, reason })}
        >
          {t('It stops at once, and nobody wins. This is for a game that is stuck.')}
        </AskingActButton>
      )}
      {isLeader && status === 'over' && ending !== 'voided' && (
        <AskingActButton
          clubId={clubId}
          label={t('Void this game')}
          field={t('Reason')}
          act={(reason) => ({ type: 'VOID_GAME', matchId, reason })}
        >
          {t('Nobody gets points for it, and its change of ratings is reversed.')}
        </AskingActButton>
      )}
    </>
  )
}
