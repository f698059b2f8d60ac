'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { callout } from '@styled/recipes'
import { ConfirmButton } from '@/components/classes/ConfirmButton'
import { Button, LinkButton } from '@/components/ui/Button'
import { cluster, stack } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import type { TournamentView } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { WatchButton } from '../MatchRow'
import { useSend } from '../queries'
import { pairingsOf, type Entry, type Paired } from './parts'

function sayWhatNext({ status }: TournamentView, entry: Entry, pairing: Paired | undefined): string {
  if (pairing && pairing.status !== 'over') return t('Your game is ready!')
  if (entry.isOut) return t('Well played! You are out of the cup, and free to play friendly games.')
  if (entry.status === 'withdrawn') return t('You have left this tournament.')
  if (entry.status === 'resting') return t('You are sitting out. Tell us when you are back.')
  if (status === 'waiting') return t('You are in! Your first game will open by itself.')
  return pairing?.ending === 'bye'
    ? t('You have a rest this round. Your next game will open by itself.')
    : t('Your next game will open by itself.')
}

/** What a child needs of a tournament that is not over: a way in, what happens next, and a way to step out. */
export function OwnEntry({
  tournament,
  playerId,
}: {
  tournament: TournamentView
  playerId: string
}): ReactNode {
  const path = `tournaments/${tournament.id}/join`
  const [join, change] = [useSend(path), useSend(path, 'PATCH')]
  const entry = tournament.standings.find((each) => each.playerId === playerId)
  const pairing = pairingsOf(tournament).findLast(({ playerIds }) => playerIds.includes(playerId))
  const isIn = entry?.status === 'active' && !entry.isOut
  return (
    <div data-tint={isIn || !entry ? 'green' : 'gold'} className={cx(callout(), stack)}>
      {entry && (
        <p role="status" className={css({ textStyle: 'heading' })}>
          {sayWhatNext(tournament, entry, pairing)}
        </p>
      )}
      {!isIn && !entry?.isOut && (
        <Button look="solid" size="large" picture="raised-hand" onClick={() => join.mutate({ playerId })}>
          {entry ? t('I am back') : t('Join in')}
        </Button>
      )}
      {entry?.isOut && (
        <LinkButton look="solid" href={`/clubs/${tournament.clubId}`}>
          {t('Find a game')}
        </LinkButton>
      )}
      {isIn && tournament.allowsBerserk && (
        <Toggle
          label={t('Go berserk')}
          hint={t('Half the time from your next game on, and one more point for a win.')}
          checked={entry.isBerserk}
          onChange={(isBerserk) => change.mutate({ playerId, isBerserk })}
        />
      )}
      {isIn && (
        <div className={cluster}>
          {pairing?.room && pairing.status !== 'over' && <WatchButton room={pairing.room} isOwn />}
          {tournament.status === 'playing' && tournament.format !== 'knockout' && (
            <Button picture="pause-button" onClick={() => change.mutate({ playerId, status: 'resting' })}>
              {t('Sit out')}
            </Button>
          )}
          <ConfirmButton
            action={t('Leave')}
            picture="door"
            question={t('Leave this tournament?')}
            onConfirm={() => change.mutate({ playerId, status: 'withdrawn' })}
          >
            {t('You get no more games in it. You keep your points.')}
          </ConfirmButton>
        </div>
      )}
      <ErrorText error={join.error ?? change.error} />
    </div>
  )
}
