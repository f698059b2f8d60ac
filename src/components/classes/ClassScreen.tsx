'use client'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { chip } from '@styled/recipes'
import { api } from '@/components/data/api'
import { classApi } from '@/components/pupil/device-user'
import { Banner } from '@/components/ui/Banner'
import { Button } from '@/components/ui/Button'
import { Loading } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { Trouble } from '@/components/ui/Trouble'
import type { ClassView } from '@/lib/classes/views'
import { ClassOptions } from './ClassOptions'
import { ConfirmButton } from './ConfirmButton'
import { GroupScreen } from './GroupScreen'
import { PupilList } from './PupilList'
import { useChange, useClass } from './queries'

function RoomButtons({ taught: { id, roomCode } }: { taught: ClassView }): ReactNode {
  const router = useRouter()
  const open = useChange(async () => api.enter((await classApi.openRoom(id)).code, { players: [] }))
  const close = useChange(() => classApi.closeRoom(id))
  return (
    <>
      <Button
        picture="school"
        disabled={open.isPending}
        onClick={() => open.mutate(undefined, { onSuccess: ({ code }) => router.push(`/room/${code}`) })}
      >
        {roomCode ? 'Go to the class room' : 'Open a class room'}
      </Button>
      {roomCode && (
        <ConfirmButton action="Close the room" question="Close the class room?" onConfirm={close.mutate}>
          A game in it stops, and everybody leaves. Records stay.
        </ConfirmButton>
      )}
      <ErrorText error={open.error ?? close.error} />
    </>
  )
}

export function ClassScreen({ id }: { id: string }): ReactNode {
  const { data: taught, error } = useClass(id)
  if (!taught) return error ? <Trouble error={error} /> : <Loading />
  const tools = (
    <>
      <span className={chip()}>Class code {taught.code}</span>
      <RoomButtons taught={taught} />
    </>
  )
  return (
    <>
      {taught.movedFrom && (
        <Banner
          picture="identification-card"
          color="gold"
          text={`The arcade has moved from ${taught.movedFrom}, so QR codes printed before then do not work. Print the cards again, or have pupils open ${taught.origin}, type ${taught.code} and tap their pictures.`}
        />
      )}
      <GroupScreen id={id} name={taught.name} noun="Pupils" members={taught.pupils} tools={tools}>
        <PupilList taught={taught} />
        <ClassOptions taught={taught} />
      </GroupScreen>
    </>
  )
}
