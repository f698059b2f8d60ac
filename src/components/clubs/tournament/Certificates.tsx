'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { Button } from '@/components/ui/Button'
import { Picture } from '@/components/ui/Picture'
import { Select } from '@/components/ui/Select'
import { rich } from '@/components/ui/rich'
import type { TournamentView } from '@/lib/clubs/views'
import { currentLocale } from '@/lib/language/current'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { Loaded, Masthead } from '../pieces'
import { useTournament } from '../queries'
import { MEDALS } from '../wording'
import { leadersOf, type Entry } from './parts'

const PLACES = [
  phrase('came first in {tournament}'),
  phrase('came second in {tournament}'),
  phrase('came third in {tournament}'),
]

/** Two fill a sheet of A4 or Letter. */
const sheet = css({
  display: 'grid',
  justifyItems: 'center',
  alignContent: 'center',
  gap: '1',
  w: 'full',
  maxW: '180mm',
  minH: '118mm',
  mx: 'auto',
  mb: '5mm',
  p: '6mm',
  bg: 'white',
  color: '#38281A',
  border: '3mm double {colors.tint.solid}',
  borderRadius: 'panel',
  textAlign: 'center',
  overflowWrap: 'anywhere',
  breakInside: 'avoid',
})

function Certificate({
  tournament,
  entry,
  isPlaced,
}: {
  tournament: TournamentView
  entry: Entry
  isPlaced: boolean
}): ReactNode {
  const { name, clubName, title, finishedAt } = tournament
  const { player, place, played } = entry
  const named = (
    <b>
      <bdi>{name}</bdi>
    </b>
  )
  return (
    <article data-tint={player.color} className={sheet}>
      <p
        className={css({
          fontSize: 'xl',
          fontWeight: 'black',
          letterSpacing: 'widest',
          // Spaced letters do not join.
          _rtl: { letterSpacing: 'normal' },
          textTransform: 'uppercase',
        })}
      >
        {t('Certificate')}
      </p>
      <div className={css({ display: 'flex', alignItems: 'center', gap: '3' })}>
        <Avatar looks={player} size="24mm" />
        <Picture name={(isPlaced && MEDALS[place - 1]) || 'glowing-star'} size="24mm" />
      </div>
      <h2 className={css({ fontSize: '5xl', fontWeight: 'black', lineHeight: 'tight', color: 'tint.solid' })}>
        <bdi>{player.name}</bdi>
      </h2>
      <p className={css({ fontSize: 'xl' })}>
        {isPlaced
          ? rich(PLACES[place - 1] ?? '', { tournament: named })
          : rich('played {count, plural, one {# game} other {# games}} in {tournament}', {
              count: played,
              tournament: named,
            })}
      </p>
      <p>
        {worded(title)} · <bdi>{clubName}</bdi> ·{' '}
        {new Date(finishedAt ?? 0).toLocaleDateString(currentLocale(), { dateStyle: 'long' })}
      </p>
      <p className={css({ w: '60mm', mt: '12mm', borderTop: '1px solid', fontSize: 'sm' })}>
        {t('Club leader')}
      </p>
    </article>
  )
}

function Pile({ tournament }: { tournament: TournamentView }): ReactNode {
  const [isForAll, setForAll] = useState(true)
  const placed = leadersOf(tournament).filter(({ place }) => place <= PLACES.length)
  const shown = tournament.standings.filter(
    (entry) => placed.includes(entry) || (isForAll && entry.played > 0),
  )
  return (
    <>
      <Masthead
        back={{ href: `/tournaments/${tournament.id}`, label: tournament.name }}
        title={t('Certificates')}
        detail={tournament.status !== 'finished' && t('They are ready once the tournament is over.')}
      >
        <Select
          label={t('For')}
          choices={[
            { value: true, label: t('Everybody') },
            { value: false, label: t('The top three') },
          ]}
          value={isForAll}
          onChange={setForAll}
        />
        <Button look="solid" picture="printer" onClick={() => print()}>
          {t('Print')}
        </Button>
      </Masthead>
      <div className={css({ printColorAdjust: 'exact' })}>
        {tournament.status === 'finished' &&
          shown.map((entry) => (
            <Certificate key={entry.playerId} {...{ tournament, entry }} isPlaced={placed.includes(entry)} />
          ))}
      </div>
    </>
  )
}

export function Certificates({ id }: { id: string }): ReactNode {
  return <Loaded query={useTournament(id)}>{(tournament) => <Pile tournament={tournament} />}</Loaded>
}
