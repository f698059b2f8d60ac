'use client'
import { useRouter } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip, panel } from '@styled/recipes'
import { ConfirmButton } from '@/components/classes/ConfirmButton'
import { Avatar } from '@/components/ui/Avatar'
import { Button } from '@/components/ui/Button'
import { cluster, note, stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { rich } from '@/components/ui/rich'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import type { ClubView, Profile, Tally, Tie } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { ActButton, AskingActButton, Sanctions } from './ActButton'
import { useActing } from './acting'
import { ChallengeRow, NewChallenge } from './Challenges'
import { DialogButton } from './DialogButton'
import { Form } from './Form'
import { LineGraph } from './LineGraph'
import { MatchRow } from './MatchRow'
import { columns, figure, grow, Loaded, Masthead, Named, row, rows, Section } from './pieces'
import { useClub, useClubData, useMemberAct } from './queries'
import { ReportButton } from './ReportButton'
import { TalkBox } from './TalkBox'
import { sayTime } from './wording'

interface Props {
  club: ClubView
  profile: Profile
}

const sayTally = ({ won, drawn, lost }: Tally): string =>
  t('{won} won · {drawn} drawn · {lost} lost', { won, drawn, lost })

function Bio({ club, profile, onDone }: Props & { onDone(): void }): ReactNode {
  const [bio, setBio] = useState(profile.bio)
  const send = useMemberAct(club.id)
  return (
    <Form
      action={t('Save')}
      sending={send}
      onSubmit={() => send.mutate({ type: 'SET_BIO', playerId: profile.id, bio }, { onSuccess: onDone })}
    >
      <TextField
        label={t('Everybody in the club can read this')}
        data-autofocus
        maxLength={CLUB_LIMITS.bioLength}
        value={bio}
        onChange={({ target }) => setBio(target.value)}
      />
    </Form>
  )
}

function OwnTools(props: Props): ReactNode {
  const router = useRouter()
  const send = useMemberAct(props.club.id)
  const leave = (): void =>
    void send.mutateAsync({ type: 'LEAVE', playerId: props.profile.id }).then(
      () => router.push('/clubs'),
      () => {},
    )
  return (
    <>
      <DialogButton icon="edit" label={t('About me')}>
        {(close) => <Bio {...props} onDone={close} />}
      </DialogButton>
      <ConfirmButton
        action={t('Leave the club')}
        picture="door"
        question={t('Leave this club?')}
        onConfirm={leave}
      >
        {t('You lose any game that you are playing here. You keep your ratings.')}
      </ConfirmButton>
      <ErrorText error={send.error} />
    </>
  )
}

function FriendTools({ club, profile, playerId }: Props & { playerId: string }): ReactNode {
  const send = useMemberAct(club.id)
  const tie = profile.ties[playerId]
  const toggle = (wanted: Tie) => (): void =>
    send.mutate({ type: 'SET_TIE', playerId, otherId: profile.id, tie: tie === wanted ? null : wanted })
  return (
    <>
      {tie !== 'blocks' && (
        <>
          <DialogButton
            look="solid"
            picture="crossed-swords"
            label={t('Challenge')}
            heading={t('Challenge {name}', { name: profile.name })}
          >
            {(close) => <NewChallenge club={club} playerId={playerId} to={profile} onDone={close} />}
          </DialogButton>
          <Button picture="bell" onClick={toggle('follows')}>
            {tie === 'follows' ? t('Stop following') : t('Follow')}
          </Button>
        </>
      )}
      <Button look="ghost" size="small" picture="raised-hand" onClick={toggle('blocks')}>
        {tie === 'blocks' ? t('Unblock') : t('Block')}
      </Button>
      <ReportButton clubId={club.id} playerId={playerId} about={profile} />
      <ErrorText error={send.error} />
    </>
  )
}

function LeaderTools({
  club: { id: clubId },
  profile: { id: playerId, name, bio, muted },
}: Props): ReactNode {
  return (
    <Section picture="shield" title={t('For leaders')}>
      {muted && (
        <p>
          {rich('Muted until {sayTime}: {reason}', {
            sayTime: sayTime(muted.until),
            reason: <bdi>{muted.reason}</bdi>,
          })}
        </p>
      )}
      <div className={cluster}>
        <AskingActButton
          clubId={clubId}
          label={t('Give a title')}
          field={t('Title // an honour, such as Captain')}
          act={(title) => ({ type: 'GIVE_TITLE', playerId, title })}
        >
          {t('It is shown beside their name, such as “Captain”. Leave it empty to take it away.')}
        </AskingActButton>
        {bio && (
          <ActButton clubId={clubId} act={{ type: 'CLEAR_BIO', playerId }}>
            {t('Clear their bio')}
          </ActButton>
        )}
        {muted && (
          <ActButton clubId={clubId} act={{ type: 'UNMUTE', playerId }}>
            {t('Unmute')}
          </ActButton>
        )}
        <Sanctions {...{ clubId, playerId, name }} />
        <AskingActButton
          clubId={clubId}
          label={t('Make a leader')}
          act={() => ({ type: 'MAKE_LEADER', playerId })}
        >
          {rich(
            'Whoever uses {name}’s device or account can then do all that you can, and read all that is typed. Do this only for a grown-up.',
            { name: <bdi>{name}</bdi> },
          )}
        </AskingActButton>
      </div>
    </Section>
  )
}

function Ratings({ ratings }: Pick<Profile, 'ratings'>): ReactNode {
  return ratings.map(({ title, rating, isProvisional, games, graph }) => (
    <div key={title} className={rows}>
      <p className={cluster}>
        <b className={grow}>{title}</b>
        <span className={note}>{t('{count, plural, one {# game} other {# games}}', { count: games })}</span>
        <span className={figure}>
          {Math.round(rating)}
          {isProvisional && <abbr title={t('Provisional')}>?</abbr>}
        </span>
      </p>
      <LineGraph
        label={t('From {graph} to {graph2}', { graph: graph[0], graph2: graph.at(-1) })}
        values={graph}
        range={[Math.min(...graph), Math.min(...graph), Math.max(...graph)]}
      />
    </div>
  ))
}

function MemberPage({ club, profile }: Props): ReactNode {
  const { id, name, title, bio, ratings, totals, headToHead, recent } = profile
  const playerId = useActing(club.mine)
  const other = playerId && playerId !== id ? playerId : undefined
  return (
    <div data-tint={profile.color} className={stack}>
      <Masthead back={{ href: `/clubs/${club.id}`, label: club.name }} title={name} />
      <div className={columns}>
        <div className={stack}>
          <div className={cx(panel(), stack)}>
            <div className={cluster}>
              <Avatar looks={profile} size={88} />
              <div className={grow}>
                {title && (
                  <bdi data-tint="gold" className={chip()}>
                    {title}
                  </bdi>
                )}
                <p dir="auto" className={css({ fontSize: 'lg' })}>
                  {bio}
                </p>
                <p className={note}>{sayTally(totals)}</p>
              </div>
            </div>
            <div className={cluster}>
              {playerId === id && <OwnTools club={club} profile={profile} />}
              {other && <FriendTools club={club} profile={profile} playerId={other} />}
            </div>
            {club.challenges
              .filter(({ from, to }) => from.id === other && to?.id === id)
              .map((challenge) => (
                <ChallengeRow key={challenge.id} challenge={challenge} playerId={other} />
              ))}
          </div>
          {other && profile.ties[other] !== 'blocks' && (
            <Section picture="speech-balloon" title={t('Messages')}>
              <TalkBox clubId={club.id} place={`member:${id}`} playerId={other} />
            </Section>
          )}
          {club.isLeader && <LeaderTools club={club} profile={profile} />}
        </div>
        <div className={stack}>
          {ratings.length > 0 && (
            <Section picture="chart-increasing" title={t('Ratings')}>
              <Ratings ratings={ratings} />
            </Section>
          )}
          {headToHead.length > 0 && (
            <Section picture="crossed-swords" title={t('{name} against…', { name })}>
              <ul className={rows}>
                {headToHead.map((each) => (
                  <li key={each.opponent.id} className={row}>
                    <Named face={each.opponent} />
                    <span className={note}>{sayTally(each)}</span>
                  </li>
                ))}
              </ul>
            </Section>
          )}
          {recent.length > 0 && (
            <Section picture="chequered-flag" title={t('Latest games')}>
              <ul className={rows}>
                {recent.map((match) => (
                  <MatchRow key={match.id} match={match} mine={club.mine} />
                ))}
              </ul>
            </Section>
          )}
        </div>
      </div>
    </div>
  )
}

export function ProfileScreen({ clubId, playerId }: { clubId: string; playerId: string }): ReactNode {
  const [club, profile] = [
    useClub(clubId),
    useClubData<Profile>(`clubs/${clubId}/members/${playerId}`, false),
  ]
  return (
    <Loaded query={club}>
      {(inClub) => (
        <Loaded query={profile}>{(member) => <MemberPage club={inClub} profile={member} />}</Loaded>
      )}
    </Loaded>
  )
}
