'use client'
import { useMutation } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { api } from '@/components/data/api'
import { usePlayers } from '@/components/data/queries'
import { PlayerDialog } from '@/components/players/PlayerDialog'
import { playerList, PlayerRow } from '@/components/players/PlayerRow'
import { useTable } from '@/components/session/table'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { Loading } from '@/components/ui/Notice'
import { isRefusal, SERVER_ERROR } from '@/lib/arcade/protocol/refusal'
import { t } from '@/lib/language/words'
import { useRoom } from './RoomTable'

/** Brings one more of this device's players into the room, to sit or to wait for a seat. */
export function BringPlayer({ onClose }: { onClose(): void }): ReactNode {
  const { room, myPlayers } = useRoom()
  const { showError } = useTable()
  const { data: roster, isPending } = usePlayers()
  const [wantsNew, setWantsNew] = useState(false)
  const bring = useMutation({
    mutationFn: (id: string) => api.enter(room.code, { players: [id] }),
    onError: (error) => showError(isRefusal(error) ? error : SERVER_ERROR),
  })
  const atHand =
    roster?.filter(({ id }) => !myPlayers.some((player) => (player.continuedAs ?? player.id) === id)) ?? []
  if (!wantsNew && roster && atHand.length === 0) setWantsNew(true)
  if (wantsNew) return <PlayerDialog onSaved={({ id }) => bring.mutate(id)} onClose={onClose} />
  const choose = (id: string): void => {
    bring.mutate(id)
    onClose()
  }
  return (
    <Dialog title={t('Who is joining?')} onClose={onClose}>
      {isPending && <Loading />}
      <ul className={playerList}>
        {atHand.map((player) => (
          <PlayerRow
            key={player.id}
            looks={player}
            detail={room.players.some(({ id }) => id === player.id) && t('on another device')}
          >
            <Button
              look="solid"
              aria-label={t('Bring {name}', { name: player.name })}
              onClick={() => choose(player.id)}
            >
              {t('Bring')}
            </Button>
          </PlayerRow>
        ))}
      </ul>
      <Button icon="plus" onClick={() => setWantsNew(true)}>
        {t('Somebody new')}
      </Button>
    </Dialog>
  )
}
