'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { useGames, usePlayers } from '@/components/data/queries'
import { DressUp } from '@/components/rewards/DressUp'
import { Avatar } from '@/components/ui/Avatar'
import { Choices } from '@/components/ui/Choices'
import { Loading } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { t } from '@/lib/language/words'
import { NothingYet } from './NothingYet'
import { PlayerRecordsView } from './PlayerRecordsView'

export function Records(): ReactNode {
  const [players, games] = [usePlayers(), useGames()]
  const [chosenId, setChosenId] = useState<string>()
  const error = players.error ?? games.error
  if (!players.data || !games.data) return error ? <Trouble error={error} /> : <Loading />
  const player =
    players.data.find(({ id }) => id === chosenId) ??
    players.data.find(({ active }) => active) ??
    players.data[0]
  if (!player) return <NothingYet />
  return (
    <>
      {players.data.length > 1 && (
        <div data-tint={player.color} className={css({ overflowWrap: 'anywhere' })}>
          <Choices
            legend={t('Whose records?')}
            choices={players.data.map((each) => ({
              value: each.id,
              label: each.name,
              emblem: <Avatar looks={each} size={32} />,
            }))}
            value={player.id}
            onChange={setChosenId}
          />
        </div>
      )}
      <div className={css({ display: 'flex', justifyContent: 'end', minH: '11' })}>
        <DressUp key={player.id} playerId={player.id} />
      </div>
      <PlayerRecordsView key={player.id} player={player} manifests={games.data} />
    </>
  )
}
