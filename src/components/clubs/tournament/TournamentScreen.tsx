'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { stack } from '@/components/ui/layout'
import { Select } from '@/components/ui/Select'
import type { TournamentView } from '@/lib/clubs/views'
import { t, worded } from '@/lib/language/words'
import { useActing, WhoIsPlaying } from '../acting'
import { MatchRow } from '../MatchRow'
import { columns, Empty, Loaded, Masthead, rows, Section } from '../pieces'
import { useClubData, useTournament } from '../queries'
import { TalkBox } from '../TalkBox'
import { FORMAT_LOOKS, sayTerms } from '../wording'
import { OwnEntry } from './OwnEntry'
import { Entrants, leadersOf, pairingsOf, Podium, Stage, Standings } from './parts'
import { EntryMenu, Running } from './Running'

function Games({ tournament }: { tournament: TournamentView }): ReactNode {
  const [picked, setPicked] = useState<number | null>(null)
  const { format, round, mine } = tournament
  const whole = useClubData<TournamentView>(
    picked === null ? null : `tournaments/${tournament.id}`,
    false,
  ).data
  const shown = pairingsOf(whole ?? tournament, picked ?? round, format === 'arena' && picked !== null)
  const choices =
    format === 'arena'
      ? [
          { value: null, label: t('On now') },
          { value: 0, label: t('Finished') },
        ]
      : Array.from({ length: round }, (_, at) => ({
          value: at + 1 === round ? null : at + 1,
          label: t('Round {number} // of a tournament', { number: at + 1 }),
        }))
  return (
    <Section
      picture="crossed-swords"
      title={t('Games')}
      tools={
        choices.length > 1 && (
          <Select label={t('Show')} choices={choices} value={picked} onChange={setPicked} />
        )
      }
    >
      <ul className={rows}>
        {shown.map((pairing) => (
          <MatchRow key={pairing.id} match={pairing} mine={mine} />
        ))}
      </ul>
    </Section>
  )
}

function Tournament({ tournament }: { tournament: TournamentView }): ReactNode {
  const { id, clubId, clubName, name, format, status, isLeader, mine, standings } = tournament
  const playerId = useActing(mine)
  const top = leadersOf(tournament)
  // Only a leader sees who is at the bottom.
  const shown = standings.filter((entry) => isLeader || top.includes(entry) || mine.includes(entry.playerId))
  return (
    <div className={stack}>
      <Masthead
        back={{ href: `/clubs/${clubId}`, label: clubName }}
        title={name}
        detail={`${worded(FORMAT_LOOKS[format].label)} · ${worded(sayTerms(tournament))}`}
      >
        <p
          className={css({
            px: '4',
            py: '2',
            bg: 'tint.soft',
            color: 'tint.ink',
            borderRadius: 'full',
            textStyle: 'heading',
          })}
        >
          <Stage tournament={tournament} />
        </p>
      </Masthead>
      <WhoIsPlaying mine={mine} />
      {playerId && status !== 'finished' && <OwnEntry tournament={tournament} playerId={playerId} />}
      {isLeader && <Running tournament={tournament} />}
      {status === 'finished' && top.length > 0 && (
        <div className={cx(panel(), css({ pb: '0!', md: { fontSize: 'xl' } }))}>
          <Podium tournament={tournament} />
        </div>
      )}
      <div className={columns}>
        {status === 'waiting' ? (
          <Section picture="waving-hand" title={t('Who is in')}>
            <Empty>{worded(FORMAT_LOOKS[format].hint)}</Empty>
            {isLeader ? (
              <Standings shown={standings} after={(entry) => <EntryMenu tournamentId={id} entry={entry} />} />
            ) : (
              <Entrants tournament={tournament} />
            )}
          </Section>
        ) : (
          <Section picture="trophy" title={t('Standings')}>
            <Standings
              shown={shown}
              mine={mine}
              after={(entry) =>
                isLeader && status === 'playing' && <EntryMenu tournamentId={id} entry={entry} />
              }
            />
            {standings.some(({ tieBreaks }) => tieBreaks.some(Boolean)) && (
              <Empty>{t('With equal points, whoever had the stronger opponents comes first.')}</Empty>
            )}
          </Section>
        )}
        <div className={stack}>
          {status !== 'waiting' && <Games tournament={tournament} />}
          <Section picture="speech-balloon" title={t('Talk')}>
            <TalkBox clubId={clubId} place={`tournament:${id}`} playerId={playerId} />
          </Section>
        </div>
      </div>
    </div>
  )
}

export function TournamentScreen({ id }: { id: string }): ReactNode {
  return <Loaded query={useTournament(id)}>{(tournament) => <Tournament tournament={tournament} />}</Loaded>
}
