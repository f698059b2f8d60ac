'use client'
import { useMutation } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { useState, type ComponentProps, type ReactNode } from 'react'
import { api } from '@/components/data/api'
import { PlayerPicker, useActivePlayers } from '@/components/players/PlayerPicker'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { heading } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import type { RoomKind } from '@/lib/arcade/room/view'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'

interface NewRoom {
  kind: RoomKind
  game?: string
}

const ABOUT: Record<RoomKind, string> = {
  family: phrase('Anybody in a family room can pick the game and start it. Other devices join by its code.'),
  class: phrase(
    'Only you can pick the game and start it. Pupils join by its code, and there is a view for a projector.',
  ),
}

function NewRoomDialog({ kind, game, onClose }: NewRoom & { onClose(): void }): ReactNode {
  const router = useRouter()
  const active = useActivePlayers()
  const create = useMutation({
    async mutationFn() {
      const { code } = await api.createRoom({ kind, game })
      return api.enter(code, { players: kind === 'family' ? active.map(({ id }) => id) : [] })
    },
    onSuccess: ({ code }) => router.push(`/room/${code}`),
  })
  return (
    <Dialog title={kind === 'class' ? t('A class room') : t('A family room')} onClose={onClose}>
      <p>{worded(ABOUT[kind])}</p>
      {kind === 'family' && (
        <>
          <h3 className={heading}>{t('Who plays on this device?')}</h3>
          <PlayerPicker />
        </>
      )}
      <ErrorText error={create.error} />
      <Button
        look="solid"
        size="large"
        disabled={create.isPending || create.isSuccess}
        onClick={() => create.mutate()}
      >
        {t('Open the room')}
      </Button>
    </Dialog>
  )
}

export function NewRoomButton({ kind, game, ...button }: NewRoom & ComponentProps<typeof Button>): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <Button {...button} onClick={() => setOpen(true)} />
      {isOpen && <NewRoomDialog kind={kind} game={game} onClose={() => setOpen(false)} />}
    </>
  )
}
