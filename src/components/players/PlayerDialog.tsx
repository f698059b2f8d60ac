'use client'
import { useState, type FormEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import {
  useAddPlayer,
  useAddPlayerAnywhere,
  usePlayers,
  useRemovePlayer,
  useUpdatePlayer,
} from '@/components/data/queries'
import { Button } from '@/components/ui/Button'
import { Confirm, Dialog } from '@/components/ui/Dialog'
import { stack } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'
import type { Looks, Player } from '@/lib/players/looks'
import { AgeField } from './AgeField'
import { freshLooks, LooksFields } from './LooksFields'
import { NeedsField } from './NeedsField'

interface PlayerDialogProps {
  /** Without one, the dialog makes a new player. */
  player?: Player
  /** A new player needs no network, since they are wanted for a game on this screen. */
  worksOffline?: boolean
  onSaved?(player: Player): void
  onClose(): void
}

export function PlayerDialog({ player, worksOffline, onSaved, onClose }: PlayerDialogProps): ReactNode {
  const others = usePlayers().data ?? []
  const [looks, setLooks] = useState<Looks>(() => player ?? freshLooks(others))
  const [needs, setNeeds] = useState(player?.needs ?? [])
  // Undefined until it is changed, since saving it again would put off their next birthday.
  const [age, setAge] = useState<number | null>()
  const [isRemoving, setRemoving] = useState(false)
  const [addOnline, addAnywhere] = [useAddPlayer(), useAddPlayerAnywhere()]
  const [add, update, remove] = [worksOffline ? addAnywhere : addOnline, useUpdatePlayer(), useRemovePlayer()]

  const onSuccess = (saved: Player): void => {
    onSaved?.(saved)
    onClose()
  }
  const save = (event: FormEvent): void => {
    event.preventDefault()
    if (player) update.mutate({ ...looks, needs, age, id: player.id }, { onSuccess })
    else add.mutate(looks, { onSuccess })
  }

  return (
    <Dialog title={player ? t('Change {name}', { name: player.name }) : t('New player')} onClose={onClose}>
      <form className={stack} onSubmit={save}>
        <LooksFields looks={looks} onChange={setLooks} />
        {player && <AgeField age={age === undefined ? player.age : age} onChange={setAge} />}
        {player && <NeedsField needs={needs} onChange={setNeeds} />}
        <ErrorText error={add.error ?? update.error ?? remove.error} />
        <div className={css({ display: 'flex', gap: '2' })}>
          {player && (
            <Button picture="wastebasket" onClick={() => setRemoving(true)}>
              {t('Delete')}
            </Button>
          )}
          <Button
            type="submit"
            look="solid"
            icon="check"
            disabled={add.isPending || update.isPending}
            className={css({ flex: '1' })}
          >
            {player ? t('Save') : t('Add')}
          </Button>
        </div>
      </form>
      {player && isRemoving && (
        <Confirm
          title={t('Delete {name}?', { name: player.name })}
          action={t('Delete')}
          onClose={() => setRemoving(false)}
          onConfirm={() => remove.mutate(player.id, { onSuccess: onClose })}
        >
          {t('Their records are deleted too. To keep them, untick the player instead.')}
        </Confirm>
      )}
    </Dialog>
  )
}
