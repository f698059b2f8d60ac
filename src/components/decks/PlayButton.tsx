'use client'
import { useMutation } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { api } from '@/components/data/api'
import { Button } from '@/components/ui/Button'
import { Toast } from '@/components/ui/Toast'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import type { DeckSummary } from '@/lib/decks/deck'

async function openRoom({ id, title }: DeckSummary): Promise<string> {
  const { RoomConnection } = await import('@/lib/arcade/client/room-connection')
  const { code } = await api.createRoom({ kind: 'class', game: 'quiz' })
  await api.enter(code, { players: [] })
  const room = await RoomConnection.open({ url: '', cookie: '', code })
  const answer = await room.send({ type: 'SET_CONFIG', data: { deck: id, deckTitle: title } })
  room.close()
  if (!answer.ok) throw new RefusalError(answer)
  return code
}

export function PlayButton({ deck, prepare }: { deck: DeckSummary; prepare?(): Promise<void> }): ReactNode {
  const router = useRouter()
  const open = useMutation({
    async mutationFn() {
      await prepare?.()
      return openRoom(deck)
    },
    onSuccess: (code) => router.push(`/room/${code}`),
  })
  return (
    <>
      <Button
        look="solid"
        icon="play"
        disabled={deck.playable === 0 || open.isPending || open.isSuccess}
        onClick={() => open.mutate()}
      >
        Play with a class
      </Button>
      {open.error && <Toast reason={open.error} onDone={open.reset} />}
    </>
  )
}
