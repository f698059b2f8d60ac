'use client'
import { useMutation } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import type { ComponentProps, ReactNode } from 'react'
import { api } from '@/components/data/api'
import { classApi } from '@/components/pupil/device-user'
import { Button } from '@/components/ui/Button'
import { Toast } from '@/components/ui/Toast'
import type { GameChoice } from '@/lib/classes/requests'

interface OpenClassRoomProps extends ComponentProps<typeof Button> {
  classId: string
  /** It is set up there, and the pupils are called in. */
  choice?: GameChoice
  prepare?(): Promise<void>
}

/** Goes to a class's own room, which is opened if need be. */
export function OpenClassRoom({
  classId,
  choice,
  prepare,
  disabled,
  ...button
}: OpenClassRoomProps): ReactNode {
  const router = useRouter()
  const open = useMutation({
    async mutationFn() {
      await prepare?.()
      return api.enter((await classApi.openRoom(classId, choice)).code, { players: [] })
    },
    onSuccess: ({ code }) => router.push(`/room/${code}`),
  })
  return (
    <>
      <Button
        {...button}
        disabled={disabled || open.isPending || open.isSuccess}
        onClick={() => open.mutate()}
      />
      {open.error && <Toast reason={open.error} onDone={open.reset} />}
    </>
  )
}
