'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { OfflineBanner } from '@/components/room/RoomBanners'
import { useRoom } from '@/components/room/RoomTable'
import { GameMenu } from '@/components/session/GameMenu'
import { SessionScreen } from '@/components/session/SessionScreen'
import { useSession } from '@/components/session/table'
import { GameTitle, TopBar } from '@/components/session/TopBar'
import { Avatar } from '@/components/ui/Avatar'
import { Banner } from '@/components/ui/Banner'
import { LinkButton } from '@/components/ui/Button'
import { Loading, Notice } from '@/components/ui/Notice'
import { rich } from '@/components/ui/rich'
import type { MatchDetail } from '@/lib/clubs/views'
import { t, worded } from '@/lib/language/words'
import { useActing } from '../acting'
import { Countdown } from '../Countdown'
import { DialogButton } from '../DialogButton'
import { row } from '../pieces'
import { LIVE_MS, useMatch, useTournament } from '../queries'
import { Said, TalkBox, useTalk, type Talking } from '../TalkBox'
import { Stage } from '../tournament/parts'
import { sayOutcome, sayTerms } from '../wording'
import { MatchTools, RatingChanges } from './MatchTools'

const BUBBLE_MS = 4000
const SLOW_MS = 15_000

const meeting = css({
  display: 'grid',
  justifyItems: 'center',
  gap: '4',
  m: 'auto',
  p: '4',
  textAlign: 'center',
})
const bubble = css({
  position: 'fixed',
  top: '1',
  insetStart: '2',
  zIndex: 80,
  maxW: 'min(100vw - 7.5rem, 24rem)',
  maxH: '24',
  overflow: 'hidden',
  boxShadow: 'lifted',
  pointerEvents: 'none',
  animation: 'pop 300ms',
})

const homeOf = ({ clubId, tournamentId }: MatchDetail): string =>
  tournamentId ? `/tournaments/${tournamentId}` : `/clubs/${clubId}`

function WayBack({ match }: { match: MatchDetail }): ReactNode {
  return (
    <LinkButton
      look="solid"
      size="large"
      picture={match.tournamentId ? 'trophy' : 'castle'}
      href={homeOf(match)}
    >
      {match.tournamentId ? t('Standings') : t('Back to the club')}
    </LinkButton>
  )
}

/** Tells a child who has finished that there is nothing to do but wait. */
function WhatNext({ match }: { match: MatchDetail }): ReactNode {
  const { data: tournament } = useTournament(match.tournamentId)
  const entry = tournament?.standings.find(
    ({ playerId }) => match.mine.includes(playerId) && match.players.some(({ id }) => id === playerId),
  )
  if (!tournament || !entry) return null
  const isLast = tournament.round === tournament.rounds && tournament.format !== 'knockout'
  const goesOn = tournament.status === 'playing' && entry.status === 'active' && !entry.isOut && !isLast
  return (
    <p className={css({ fontWeight: 'extrabold' })}>
      {tournament.status === 'finished' ? (
        t('The tournament is over. See who won')
      ) : (
        <Stage tournament={tournament} />
      )}
      .{goesOn && ` ${t('Your next game will open by itself.')}`}
      {entry.status === 'resting' && ` ${t('You are sitting out. Go to the standings to come back.')}`}
    </p>
  )
}

function Meeting({ match }: { match: MatchDetail }): ReactNode {
  const { players, status, msToForfeit } = match
  if (status === 'over')
    return (
      <Notice picture="chequered-flag" title={sayOutcome(match)}>
        <div className={css({ w: 'full' })}>
          <WhatNext match={match} />
        </div>
        <WayBack match={match} />
      </Notice>
    )
  return (
    <div className={meeting}>
      <div className={css({ display: 'flex', alignItems: 'center', gap: '4', textStyle: 'title' })}>
        {players.flatMap((player, at) => [
          at > 0 && 'v',
          <span
            key={player.id}
            className={css({
              display: 'grid',
              justifyItems: 'center',
              overflowWrap: 'anywhere',
              animation: 'pop 500ms',
            })}
          >
            <Avatar looks={player} size="min(28vw, 9rem)" />
            <bdi>{player.name}</bdi>
          </span>,
        ])}
      </div>
      <p className={css({ color: 'muted' })}>{worded(sayTerms(match))}</p>
      <h1 className={css({ textStyle: 'heading' })}>{t('The game starts when both are here.')}</h1>
      {msToForfeit !== null && (
        <p>{rich('We will wait {countdown} more.', { countdown: <Countdown ms={msToForfeit} /> })}</p>
      )}
    </div>
  )
}

/** What somebody else has just said, over the title for a moment. */
function Bubble(talking: Talking): ReactNode {
  const { data } = useTalk(talking)
  const latest = data?.messages.at(-1)
  const [seen, setSeen] = useState<{ id?: string }>()
  if (data && !seen) setSeen({ id: latest?.id })
  const id = latest?.id
  useEffect(() => {
    const timer = setTimeout(() => setSeen((before) => before && { id }), BUBBLE_MS)
    return () => clearTimeout(timer)
  }, [id])
  const isNews = latest && seen && id !== seen.id && latest.from?.id !== talking.playerId
  return (
    <div role="status">
      {isNews && (
        <div className={cx(row, bubble)}>
          <Said message={latest} />
        </div>
      )}
    </div>
  )
}

function Away(): ReactNode {
  const { room, memberId } = useRoom()
  const { phase, clocks } = useSession('phase', 'clocks')
  const absent = room.players.find((player) => player.away && player.memberId !== memberId)
  if (phase !== 'playing' || !absent) return null
  return (
    <Banner
      picture="zzz"
      color="gold"
      text={
        <>
          {clocks
            ? rich('{name} is away. The clocks keep running.', { name: <bdi>{absent.name}</bdi> })
            : rich('{name} is away.', { name: <bdi>{absent.name}</bdi> })}
        </>
      }
    />
  )
}

function Bar({ match }: { match: MatchDetail }): ReactNode {
  const own = match.players.find(({ id }) => match.mine.includes(id))
  const acting = useActing(match.mine)
  const talking = { clubId: match.clubId, place: `match:${match.id}`, playerId: own?.id ?? acting }
  const heading = (
    <>
      <LinkButton
        look="ghost"
        size="icon"
        icon="back"
        aria-label={match.tournamentId ? t('Standings') : t('Back to the club')}
        href={homeOf(match)}
        prefetch={false}
      />
      <GameTitle />
    </>
  )
  return (
    <TopBar heading={heading} canExit={false}>
      <Bubble {...talking} />
      <DialogButton look="ghost" size="icon" picture="speech-balloon" label={t('Talk')}>
        {() => <TalkBox {...talking} />}
      </DialogButton>
      <GameMenu>{() => <MatchTools match={match} />}</GameMenu>
    </TopBar>
  )
}

/** In place of a room's own bar and lobby, for a club's game. */
export function MatchRoom(): ReactNode {
  const { code } = useRoom().room
  const { phase } = useSession('phase')
  const { data: match, refetch } = useMatch(code, phase === 'playing' ? SLOW_MS : LIVE_MS)
  useEffect(() => void refetch(), [phase, refetch])
  // The game does not wait for the club's part of the page, since its clock is running.
  return (
    <>
      {match ? <Bar match={match} /> : <TopBar heading={<GameTitle />}>{null}</TopBar>}
      <OfflineBanner />
      <Away />
      <SessionScreen
        setup={match ? <Meeting match={match} /> : <Loading />}
        afterResults={
          match?.status === 'over' && (
            <>
              {(match.score === null || match.ending === 'decided') && <p>{sayOutcome(match)}.</p>}
              <RatingChanges match={match} />
              <WhatNext match={match} />
            </>
          )
        }
        resultActions={
          match ? (
            <>
              {match.replayId && (
                <LinkButton
                  picture="magnifying-glass-tilted-left"
                  href={`/matches/${match.id}`}
                  prefetch={false}
                >
                  {t('Look back')}
                </LinkButton>
              )}
              <WayBack match={match} />
            </>
          ) : (
            false
          )
        }
      />
    </>
  )
}
