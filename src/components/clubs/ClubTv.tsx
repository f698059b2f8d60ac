'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { RoomTable } from '@/components/room/RoomTable'
import { useRoomConnection } from '@/components/room/WithRoom'
import { SessionScreen } from '@/components/session/SessionScreen'
import { Banner } from '@/components/ui/Banner'
import { Confetti } from '@/components/ui/Confetti'
import { fullScreen } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { isOverDays } from '@/lib/clubs/terms'
import type { Boards, ClubView, TournamentView } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { Invitation } from './Invitation'
import { Board, BOARDS_MS } from './Leaderboards'
import { Versus } from './MatchRow'
import { Loaded, row } from './pieces'
import { useClub, useClubData, useTournament } from './queries'
import { Entrants, leadersOf, pairingsOf, Podium, Stage, Standings } from './tournament/parts'

/** A game stays this long after its end, and a tournament's winners this long after theirs. */
const RESULT_MS = 5000
const PODIUM_MS = 20 * 60_000
const MOST_PAIRINGS = 20
const MOST_STANDINGS = 8

const wall = css({ gap: '1.5vmin', p: '2vmin', fontSize: '2.3vmin' })
const top = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.4em',
  flexShrink: 0,
  fontSize: '2em',
  fontWeight: 'black',
  lineHeight: 'tight',
})
const middle = css({ display: 'flex', gap: '2vmin', flex: '1', minH: '0' })
const stage = css({
  display: 'flex',
  flexDirection: 'column',
  flex: '1',
  minW: '0',
  overflow: 'hidden',
  '& [data-stage]': { pointerEvents: 'none' },
  '& [data-tool]': { display: 'none' },
})
const centre = css({ display: 'grid', gap: '1em', m: 'auto', maxW: 'full', textAlign: 'center' })
const side = css({
  flex: '0 0 25%',
  minW: '0',
  overflow: 'hidden',
  fontSize: '1.1em',
  '& h2': { mb: '0.3em', fontSize: '1.2em', fontWeight: 'black' },
})
const strip = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(5, minmax(0, 1fr))',
  gap: '0.3em',
  flexShrink: 0,
  fontSize: '0.85em',
})

/** The best game, which is kept until it is over, so that the wall does not jump from one to another. */
function useFeatured(rooms: string[]): string | undefined {
  const [featured, setFeatured] = useState<string>()
  const [best] = rooms
  if (!featured && best) setFeatured(best)
  const isOver = featured !== undefined && !rooms.includes(featured)
  useEffect(() => {
    const timer = isOver ? setTimeout(() => setFeatured(undefined), RESULT_MS) : undefined
    return () => clearTimeout(timer)
  }, [isOver])
  return featured
}

function Featured({ code }: { code: string }): ReactNode {
  const connection = useRoomConnection(code, true)
  if (!connection || isRefusal(connection)) return <Loading />
  return (
    <RoomTable connection={connection} mode="projector">
      <SessionScreen setup={<Loading />} />
    </RoomTable>
  )
}

function Between({
  club,
  tournament,
}: {
  club: ClubView
  tournament: TournamentView | undefined
}): ReactNode {
  if (tournament?.status === 'finished')
    return (
      <div className={css({ m: 'auto', w: 'full', fontSize: '2.2em' })}>
        <Podium tournament={tournament} />
        <Confetti />
      </div>
    )
  if (tournament?.status === 'playing')
    return (
      <p
        className={cx(
          centre,
          css({
            display: 'block!',
            fontSize: '3.6em',
            fontWeight: 'black',
            '& b': { display: 'block', fontSize: '2.6em', lineHeight: '1', color: 'tint.ink' },
          }),
        )}
      >
        {tournament.msLeft === null ? t('Get ready!') : <Stage tournament={tournament} />}
      </p>
    )
  return (
    <div className={centre}>
      <div className={css({ fontSize: '1.7em', textAlign: 'start' })}>
        {club.desk ? <Invitation desk={club.desk} /> : <Picture name="castle" size="8em" />}
      </div>
      {tournament && <Entrants tournament={tournament} />}
    </div>
  )
}

/** As a member with no player of their own would see it, whoever has opened the wall. */
function TopOfTheClub({ club }: { club: ClubView }): ReactNode {
  const boards = useClubData<{ boards: Boards[] }>(`clubs/${club.id}/boards?public`, BOARDS_MS).data
    ?.boards[0]
  const kind = boards?.rating.length ? 'rating' : 'wins'
  if (!boards?.[kind].length) return null
  return (
    <aside className={side}>
      <h2>{boards.title}</h2>
      <Board kind={kind} shown={boards[kind].slice(0, MOST_STANDINGS)} />
    </aside>
  )
}

function Wall({ club }: { club: ClubView }): ReactNode {
  const { tournaments, playing } = club
  const latest = tournaments.find(({ status }) => status === 'playing') ?? tournaments[0]
  const { data, dataUpdatedAt } = useTournament(latest?.id ?? null)
  const tournament = data && dataUpdatedAt - (data.finishedAt ?? Infinity) < PODIUM_MS ? data : undefined
  const isOn = tournament?.status === 'playing'
  const games = playing.filter((match) =>
    isOn ? match.tournamentId === tournament.id : !isOverDays(match.config),
  )
  const featured = useFeatured(games.flatMap(({ room }) => room ?? []))
  const leaders = tournament ? leadersOf(tournament).slice(0, MOST_STANDINGS) : []
  const pairings = isOn ? pairingsOf(tournament).slice(0, MOST_PAIRINGS) : []
  return (
    <div className={cx(fullScreen, wall)}>
      <header className={top}>
        <Picture name={tournament ? 'trophy' : 'television'} />
        <h1 className={css({ me: 'auto', truncate: true })}>
          <bdi>{(tournament ?? club).name}</bdi>
        </h1>
        <p className={css({ color: 'tint.ink', whiteSpace: 'nowrap' })}>
          {tournament && <Stage tournament={tournament} />}
        </p>
      </header>
      <div className={middle}>
        <div className={stage}>
          {featured ? (
            <Featured key={featured} code={featured} />
          ) : (
            <Between club={club} tournament={tournament} />
          )}
        </div>
        {leaders.length > 0 && (
          <aside className={side}>
            <h2>{t('Standings')}</h2>
            <Standings shown={leaders} />
          </aside>
        )}
        {!tournament && <TopOfTheClub club={club} />}
      </div>
      <ul aria-label={t('Pairings')} className={strip}>
        {pairings.map(({ id, players, score }) => (
          <li key={id} className={row}>
            <Versus players={players} score={score} />
          </li>
        ))}
      </ul>
    </div>
  )
}

/** The club for a wall: public views, the top of the standings, and no controls. */
export function ClubTv({ id }: { id: string }): ReactNode {
  const club = useClub(id)
  return (
    <>
      {club.data && club.error && (
        <div className={css({ position: 'fixed', insetX: '0', zIndex: 1 })}>
          <Banner picture="trophy" color="red" text={t('Reconnecting… Nothing is lost.')} />
        </div>
      )}
      <Loaded query={club}>{(data) => <Wall club={data} />}</Loaded>
    </>
  )
}
