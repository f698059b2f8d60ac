'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { Picture } from '@/components/ui/Picture'
import { rich } from '@/components/ui/rich'
import { topPlaces } from '@/lib/clubs/top-places'
import type { Face, TournamentView } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { Countdown } from '../Countdown'
import { figure, Named, Place, row, rows } from '../pieces'
import { MEDALS, sayPoints } from '../wording'

export type Entry = TournamentView['standings'][number]
export type Paired = TournamentView['pairings'][number] & { players: Face[] }

/** A round's pairings. An arena has no rounds, so it gives the games that are on, or those that are over. */
export function pairingsOf(
  { format, pairings, standings, round: current }: TournamentView,
  round = current,
  areOver = false,
): Paired[] {
  const faces = new Map(standings.map(({ playerId, player }) => [playerId, player]))
  return pairings
    .filter((pairing) =>
      format === 'arena' ? (pairing.status === 'over') === areOver : pairing.round === round,
    )
    .map((pairing) => ({
      ...pairing,
      players: pairing.playerIds.flatMap((playerId) => faces.get(playerId) ?? []),
    }))
}

/** Those whom everybody may be shown. Before anybody has scored there is no order to show. */
export const leadersOf = ({ standings }: TournamentView): Entry[] =>
  topPlaces(standings).filter(({ points }) => points > 0)

export function Stage({ tournament }: { tournament: TournamentView }): ReactNode {
  const { status, format, round, rounds, msLeft, standings } = tournament
  if (status === 'waiting')
    return t('{count, plural, one {# player} other {# players}} so far', { count: standings.length })
  if (status === 'finished') return t('Finished')
  if (msLeft === null) return t('Round {round} of {rounds}', { round, rounds })
  return format === 'arena' ? (
    <>{rich('{countdown} to go', { countdown: <Countdown ms={msLeft} /> })}</>
  ) : (
    <>
      {rich('Round {number} starts in {countdown}', {
        number: round + 1,
        countdown: <Countdown ms={msLeft} />,
      })}
    </>
  )
}

export function Standings({
  shown,
  mine = [],
  after,
}: {
  shown: Entry[]
  mine?: string[]
  after?(entry: Entry): ReactNode
}): ReactNode {
  return (
    <ol className={rows}>
      {shown.map((entry) => (
        <li key={entry.playerId} data-own={mine.includes(entry.playerId) || undefined} className={row}>
          {entry.points > 0 ? (
            <Place place={entry.place} />
          ) : (
            <span className={css({ flexShrink: 0, w: '1.7em' })} />
          )}
          <Named face={entry.player} away={entry.status !== 'active'} />
          {entry.isOnStreak && <Picture name="fire" label={t('on a streak')} />}
          <span className={figure}>{sayPoints(entry.points)}</span>
          {after?.(entry)}
        </li>
      ))}
    </ol>
  )
}

const STEP_HEIGHTS = ['4.2em', '3.2em', '2.6em']
const MOST_ON_PODIUM = 5

export function Podium({ tournament }: { tournament: TournamentView }): ReactNode {
  const winners = leadersOf(tournament)
    .filter(({ place }) => place <= MEDALS.length)
    .slice(0, MOST_ON_PODIUM)
  return (
    <ol
      aria-label={t('Winners')}
      className={css({ display: 'flex', alignItems: 'end', justifyContent: 'center', gap: '0.5em' })}
    >
      {winners.map(({ player, place, points }, at) => (
        <li
          key={player.id}
          data-tint={player.color}
          style={{ order: at % 2 === 1 ? -at : at }}
          className={css({
            display: 'grid',
            gridTemplateColumns: 'minmax(0, 1fr)',
            justifyItems: 'center',
            flex: '0 1 7em',
            minW: '0',
            fontWeight: 'black',
            animation: 'rise 500ms',
          })}
        >
          <Avatar looks={player} size={place === 1 ? '4.2em' : '3.2em'} />
          <bdi className={css({ maxW: 'full', truncate: true })}>{player.name}</bdi>
          <span
            style={{ height: STEP_HEIGHTS[place - 1] }}
            className={css({
              display: 'flex',
              alignItems: 'center',
              justifyContent: 'center',
              w: 'full',
              bg: 'tint.soft',
              color: 'tint.ink',
              borderTopRadius: 'control',
            })}
          >
            <Place place={place} /> {sayPoints(points)}
          </span>
        </li>
      ))}
    </ol>
  )
}

export function Entrants({ tournament }: { tournament: TournamentView }): ReactNode {
  return (
    <ul
      aria-label={t('Players')}
      className={css({ display: 'flex', flexWrap: 'wrap', justifyContent: 'center', gap: '0.35em' })}
    >
      {tournament.standings.map(({ player }) => (
        <li
          key={player.id}
          data-tint={player.color}
          className={css({
            maxW: '11em',
            pe: '0.7em',
            bg: 'tint.soft',
            borderRadius: 'full',
            animation: 'pop 400ms',
          })}
        >
          <Named face={player} />
        </li>
      ))}
    </ul>
  )
}
