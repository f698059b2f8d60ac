'use client'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { Avatar } from '@/components/ui/Avatar'
import { note, stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import type { ClubView, TournamentSummary } from '@/lib/clubs/views'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { useActing } from './acting'
import { ChallengeRow, NewChallenge } from './Challenges'
import { DialogButton } from './DialogButton'
import { Invitation } from './Invitation'
import { MatchRow } from './MatchRow'
import { columns, Empty, grow, row, rows, Section } from './pieces'
import { NewTournament } from './tournament/NewTournament'
import { FORMAT_LOOKS, sayTerms } from './wording'

const STATUS_WORDS = { waiting: phrase('Join in'), playing: phrase('On now'), finished: phrase('Results') }
const STATUS_TINTS = { waiting: 'green', playing: 'orange', finished: 'blue' }

const faces = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(4.6rem, 1fr))',
  gap: '1',
})
const face = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  justifyItems: 'center',
  p: '1',
  borderRadius: 'control',
  fontSize: 'sm',
  fontWeight: 'extrabold',
  _hover: { bg: 'sunken' },
  '& > *': { maxW: 'full' },
})

function TournamentRow({ tournament }: { tournament: TournamentSummary }): ReactNode {
  const { id, name, format, status } = tournament
  return (
    <li>
      <Link
        href={`/tournaments/${id}`}
        prefetch={false}
        data-tint={STATUS_TINTS[status]}
        data-own={status !== 'finished' || undefined}
        className={row}
      >
        <Picture name={FORMAT_LOOKS[format].picture} size={36} />
        <span className={grow}>
          <bdi className={css({ display: 'block', fontWeight: 'black' })}>{name}</bdi>
          <span className={note}>{worded(sayTerms(tournament))}</span>
        </span>
        <span className={chip()}>{worded(STATUS_WORDS[status])}</span>
      </Link>
    </li>
  )
}

function Tournaments({ club, shown }: { club: ClubView; shown: TournamentSummary[] }): ReactNode {
  return (
    <ul className={rows}>
      {shown.map((tournament) => (
        <TournamentRow key={tournament.id} tournament={tournament} />
      ))}
      {shown.length === 0 && club.isLeader && (
        <li>
          <Empty>{t('Each child’s device takes them to their next game by itself.')}</Empty>
        </li>
      )}
    </ul>
  )
}

function Members({ club }: { club: ClubView }): ReactNode {
  const here = club.members.filter(({ isHere }) => isHere)
  return (
    <Section
      picture="waving-hand"
      title={t('{count} of {count2} here', { count: here.length, count2: club.members.length })}
    >
      <ul className={faces}>
        {[...here, ...club.members.filter(({ isHere }) => !isHere)].map((member) => (
          <li key={member.id}>
            <Link href={`/clubs/${club.id}/members/${member.id}`} prefetch={false} className={face}>
              <Avatar looks={member} size={52} away={!member.isHere} />
              <bdi className={css({ truncate: true })}>{member.name}</bdi>
              {member.title && (
                <bdi className={css({ truncate: true, fontSize: 'xs', color: 'gold.ink' })}>
                  {member.title}
                </bdi>
              )}
            </Link>
          </li>
        ))}
      </ul>
    </Section>
  )
}

export function Lobby({ club }: { club: ClubView }): ReactNode {
  const { mine, isLeader, desk, challenges, playing, recent, tournaments } = club
  const playerId = useActing(mine)
  const open = tournaments.filter(({ status }) => status !== 'finished')
  const past = tournaments.filter(({ status }) => status === 'finished')
  return (
    <div className={columns}>
      <div className={stack}>
        {(isLeader || open.length > 0) && (
          <Section picture="trophy" title={t('Tournaments')}>
            <Tournaments club={club} shown={open} />
            {isLeader && (
              <DialogButton look="solid" icon="plus" label={t('New tournament')}>
                {() => <NewTournament clubId={club.id} />}
              </DialogButton>
            )}
          </Section>
        )}
        {(playerId || challenges.length > 0) && (
          <Section picture="crossed-swords" title={t('Challenges')}>
            {challenges.map((challenge) => (
              <ChallengeRow key={challenge.id} challenge={challenge} playerId={playerId} />
            ))}
            {playerId && (
              <>
                <DialogButton look="solid" size="large" icon="play" label={t('Play a game')}>
                  {(close) => <NewChallenge club={club} playerId={playerId} onDone={close} />}
                </DialogButton>
                <Empty>{t('Or tap a friend’s face to challenge them.')}</Empty>
              </>
            )}
          </Section>
        )}
      </div>
      <div className={stack}>
        {desk && club.members.length === 0 && (
          <Section picture="admission-tickets" title={t('Invite your members')}>
            <Invitation desk={desk} />
          </Section>
        )}
        {club.members.length > 0 && <Members club={club} />}
        {[
          { title: t('Being played'), picture: 'eyes' as const, games: playing },
          { title: t('Latest results'), picture: 'chequered-flag' as const, games: recent },
        ].map(
          ({ games, ...about }) =>
            games.length > 0 && (
              <Section key={about.title} {...about}>
                <ul className={rows}>
                  {games.map((match) => (
                    <MatchRow key={match.id} match={match} mine={mine} />
                  ))}
                </ul>
              </Section>
            ),
        )}
        {past.length > 0 && (
          <Section picture="sports-medal" title={t('Past tournaments')}>
            <Tournaments club={club} shown={past} />
          </Section>
        )}
      </div>
    </div>
  )
}
