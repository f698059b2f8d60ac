'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { usePlayers, useTickPlayer } from '@/components/data/queries'
import { useIsPupil } from '@/components/pupil/device-user'
import { Button, IconButton } from '@/components/ui/Button'
import { stack } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'
import type { Player } from '@/lib/players/looks'
import { PlayerDialog } from './PlayerDialog'
import { playerList, PlayerRow } from './PlayerRow'

const tickBox = css({
  boxSize: '6',
  mx: '1',
  flexShrink: 0,
  accentColor: 'tint.solid',
  cursor: 'pointer',
})
const wholeRow = css({
  display: 'flex',
  cursor: 'pointer',
  _before: { content: '""', position: 'absolute', inset: '0' },
})

export function useActivePlayers(): Player[] {
  return usePlayers().data?.filter(({ active }) => active) ?? []
}

/** This device's roster: tick who is playing, change a player or add one. */
export function PlayerPicker({ isOneScreen }: { isOneScreen?: boolean }): ReactNode {
  const { data: players, error } = usePlayers()
  const update = useTickPlayer()
  const [editing, setEditing] = useState<Player | 'new' | null>(null)
  if (useIsPupil())
    return (
      <ul className={playerList}>
        {players?.map((player) => (
          <PlayerRow key={player.id} looks={player} />
        ))}
      </ul>
    )
  const isTicked = ({ id, active }: Player): boolean =>
    update.isPending && update.variables.id === id ? !active : active
  return (
    <div className={stack}>
      <ul
        aria-label={t('Players on this device')}
        className={`${playerList} ${css({ _empty: { display: 'none' } })}`}
      >
        {players?.map((player) => (
          <PlayerRow
            key={player.id}
            looks={player}
            faded={!player.active}
            before={
              <label className={wholeRow}>
                <input
                  type="checkbox"
                  aria-label={t('{name} plays', { name: player.name })}
                  className={tickBox}
                  checked={isTicked(player)}
                  onChange={(event) => update.mutate({ ...player, active: event.target.checked })}
                />
              </label>
            }
          >
            <IconButton
              icon="edit"
              label={t('Change {name}', { name: player.name })}
              className={css({ position: 'relative' })}
              onClick={() => setEditing(player)}
            />
          </PlayerRow>
        ))}
      </ul>
      <Button
        look={players?.length === 0 && !isOneScreen ? 'solid' : 'soft'}
        icon="plus"
        onClick={() => setEditing('new')}
      >
        {t('Add a player')}
      </Button>
      <ErrorText error={update.error ?? (players ? null : error)} />
      {editing && (
        <PlayerDialog
          worksOffline={isOneScreen}
          player={editing === 'new' ? undefined : editing}
          onClose={() => setEditing(null)}
        />
      )}
    </div>
  )
}
