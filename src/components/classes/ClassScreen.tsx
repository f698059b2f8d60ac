'use client'
import type { ReactNode } from 'react'
import { chip } from '@styled/recipes'
import { ClassClub } from '@/components/clubs/ClassClub'
import { classApi } from '@/components/pupil/device-user'
import { Banner } from '@/components/ui/Banner'
import { Button } from '@/components/ui/Button'
import { Loading } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { Trouble } from '@/components/ui/Trouble'
import type { ClassChanges } from '@/lib/classes/requests'
import type { ClassView } from '@/lib/classes/views'
import { RecoveryNotice } from '@/components/account/RecoveryNotice'
import { ClassOptions } from './ClassOptions'
import { Colleagues, LeaveClass } from './Colleagues'
import { ConfirmButton } from './ConfirmButton'
import { GroupScreen } from './GroupScreen'
import { Groups } from './Groups'
import { OpenClassRoom } from './OpenClassRoom'
import { PupilList } from './PupilList'
import { useChange, useClass } from './queries'

function RoomButtons({ taught: { id, roomCode } }: { taught: ClassView }): ReactNode {
  const close = useChange(() => classApi.closeRoom(id))
  return (
    <>
      <OpenClassRoom classId={id} picture="school">
        {roomCode ? 'Go to the class room' : 'Open a class room'}
      </OpenClassRoom>
      {roomCode && (
        <ConfirmButton action="Close the room" question="Close the class room?" onConfirm={close.mutate}>
          A game in it stops, and everybody leaves. Records stay.
        </ConfirmButton>
      )}
      <ErrorText error={close.error} />
    </>
  )
}

export function ClassScreen({ id }: { id: string }): ReactNode {
  const { data: taught, error } = useClass(id)
  const update = useChange((changes: ClassChanges) => classApi.update(id, changes))
  if (!taught) return error ? <Trouble error={error} /> : <Loading />
  const { role, groups, closesGames, isArchived } = taught
  const isHelper = role === 'helper'
  const gamesButton = (
    <Button
      picture={closesGames ? 'unlocked' : 'locked'}
      title="While they are closed, a pupil who has work to do cannot play games of their own."
      onClick={() => update.mutate({ closesGames: !closesGames })}
    >
      {closesGames ? 'Open the games' : 'Work before games'}
    </Button>
  )
  const tools = (
    <>
      <span className={chip()}>Class code {taught.code}</span>
      {!isArchived && <RoomButtons taught={taught} />}
      {isHelper && <LeaveClass taught={taught} />}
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
      {isArchived && (
        <Banner picture="package" color="gold" text="This class is archived, so its pupils cannot get in.">
          {role === 'lead' && (
            <Button size="small" onClick={() => update.mutate({ isArchived: false })}>
              Bring it back
            </Button>
          )}
        </Banner>
      )}
      <RecoveryNotice />
      <ErrorText error={update.error} />
      <GroupScreen
        {...{ groups, isHelper }}
        boardTools={gamesButton}
        id={id}
        name={taught.name}
        noun="Pupils"
        members={taught.pupils}
        tools={tools}
      >
        <PupilList taught={taught} />
        <Groups taught={taught} />
        {role === 'lead' && <Colleagues taught={taught} />}
        {!isArchived && <ClassClub classId={id} />}
        <ClassOptions taught={taught} />
      </GroupScreen>
    </>
  )
}
