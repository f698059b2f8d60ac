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
import { t } from '@/lib/language/words'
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
        {roomCode ? t('Go to the class room') : t('Open a class room')}
      </OpenClassRoom>
      {roomCode && (
        <ConfirmButton
          action={t('Close the room')}
          question={t('Close the class room?')}
          onConfirm={close.mutate}
        >
          {t('A game in it stops, and everybody leaves. Records stay.')}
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
      title={t('While they are closed, a pupil who has work to do cannot play games of their own.')}
      onClick={() => update.mutate({ closesGames: !closesGames })}
    >
      {closesGames ? t('Open the games') : t('Work before games')}
    </Button>
  )
  const tools = (
    <>
      <span className={chip()}>{t('Class code {code}', { code: taught.code })}</span>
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
          text={t(
            'The arcade has moved from {movedFrom}, so QR codes printed before then do not work. Print the cards again, or have pupils open {origin}, type {code} and tap their pictures.',
            { movedFrom: taught.movedFrom, origin: taught.origin, code: taught.code },
          )}
        />
      )}
      {isArchived && (
        <Banner
          picture="package"
          color="gold"
          text={t('This class is archived, so its pupils cannot get in.')}
        >
          {role === 'lead' && (
            <Button size="small" onClick={() => update.mutate({ isArchived: false })}>
              {t('Bring it back')}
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
        noun={t('Pupils')}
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
