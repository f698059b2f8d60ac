'use client'
import { useMutation } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import type { ComponentProps, ReactNode } from 'react'
import { api } from '@/components/data/api'
import { Button } from '@/components/ui/Button'
import { Toast } from '@/components/ui/Toast'
import { RefusalError } from '@/lib/arcade/protocol/refusal'

interface Wanted {
  game: string
  config: object
}

async function openRoom({ game, config }: Wanted): Promise<string> {
  const { RoomConnection } = await import('@/lib/arcade/client/room-connection')
  const { code } = await api.createRoom({ kind: 'class', game })
  await api.enter(code, { players: [] })
  const room = await RoomConnection.open({ url: '', cookie: '', code })
  const answer = await room.send({ type: 'SET_CONFIG', data: config })
  room.close()
  if (!answer.ok) throw new RefusalError(answer)
  return code
}

type PlayWithClassProps = Wanted & ComponentProps<typeof Button> & { prepare?(): Promise<void> }

/** Opens a class room with a game set up in it, and goes there. */
export function PlayWithClass({
  game,
  config,
  prepare,
  disabled,
  children = 'Play with a class',
  ...button
}: PlayWithClassProps): ReactNode {
  const router = useRouter()
  const open = useMutation({
    async mutationFn() {
      await prepare?.()
      return openRoom({ game, config })
    },
    onSuccess: (code) => router.push(`/room/${code}`),
  })
  return (
    <>
      <Button
        look="solid"
        icon="play"
        {...button}
        disabled={disabled || open.isPending || open.isSuccess}
        onClick={() => open.mutate()}
      >
        {children}
      </Button>
      {open.error && <Toast reason={open.error} onDone={open.reset} />}
    </>
  )
}
