'use client'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip, panel } from '@styled/recipes'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { sendUploads } from '@/lib/arcade/hot-seat/uploads'
import { t, worded } from '@/lib/language/words'
import type { Player } from '@/lib/players/looks'
import type { PlayerRecords } from '@/lib/players/records'
import { api } from '@/components/data/api'
import { Avatar } from '@/components/ui/Avatar'
import { cluster, heading, stack } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import { Trouble } from '@/components/ui/Trouble'
import { accuracyOf, countsOf, Figures } from './Figures'
import { looksOfGame } from './game-looks'
import { GameRecordCard } from './GameRecordCard'
import { NothingYet } from './NothingYet'
import { RecentGames } from './RecentGames'

const summary = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', md: 'repeat(2, minmax(0, 1fr))' },
  alignItems: 'center',
  gap: '4',
})

interface Shown {
  player: Player
  manifests: GameManifest[]
}

function Summary({ player, manifests, records }: Shown & { records: PlayerRecords }): ReactNode {
  const favourite = records.favourite && looksOfGame(manifests, records.favourite)
  const accuracy = accuracyOf(records)
  return (
    <section aria-label={t('All games')} data-tint={player.color} className={cx(panel(), summary)}>
      <div className={css({ display: 'flex', alignItems: 'center', gap: '3' })}>
        <Avatar looks={player} size="clamp(64px, 12vw, 104px)" />
        <div className={css({ minW: '0' })}>
          <h2 className={css({ mb: '1', textStyle: 'title', overflowWrap: 'anywhere' })}>
            <bdi>{player.name}</bdi>
          </h2>
          <p className={cluster}>
            {favourite && (
              <span className={chip()} style={{ whiteSpace: 'normal' }}>
                <Picture name="red-heart" />
                {t('Favourite: {game}', { game: worded(favourite.displayName) })}
              </span>
            )}
            {accuracy.value && (
              <span className={chip()}>
                <Picture name={accuracy.picture} />
                {accuracy.label}: {accuracy.value}
              </span>
            )}
          </p>
        </div>
      </div>
      <Figures figures={countsOf(records)} />
    </section>
  )
}

export function PlayerRecordsView({ player, manifests }: Shown): ReactNode {
  const { data: records, error } = useQuery({
    queryKey: ['records', player.id],
    // The game that has only just ended may still be on its way.
    queryFn: () => sendUploads().then(() => api.records(player.id)),
  })
  if (!records) return error ? <Trouble error={error} /> : <Loading />
  if (records.played === 0) return <NothingYet name={player.name} />
  return (
    <>
      <Summary {...{ player, manifests, records }} />
      <section className={stack}>
        <h2 className={heading}>{t('Game by game')}</h2>
        {records.games.map((record) => (
          <GameRecordCard key={record.game} record={record} looks={looksOfGame(manifests, record.game)} />
        ))}
      </section>
      <section className={stack}>
        <h2 className={heading}>{t('Recent games')}</h2>
        <RecentGames records={records} manifests={manifests} />
      </section>
    </>
  )
}
