'use client'
import { useMutation } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import type { ComponentProps, ReactNode } from 'react'
import { api } from '@/components/data/api'
import { Button } from '@/components/ui/Button'

interface JoinClassRoomProps extends ComponentProps<typeof Button> {
  code: string
  playerId: string
}

export function JoinClassRoom({ code, playerId, ...button }: JoinClassRoomProps): ReactNode {
  const router = useRouter()
  const join = useMutation({
    mutationFn: () => api.enter(code, { players: [playerId] }),
    onSuccess: () => router.push(`/room/${code}`),
    // The join page knows what to do about a lock, a password or a wait.
    onError: () => router.push(`/join/${code}`),
  })
  return <Button look="solid" {...button} disabled={join.isPending} onClick={() => join.mutate()} />
}
