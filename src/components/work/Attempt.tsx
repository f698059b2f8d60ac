'use client'
import { useSearchParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { OfflineBanner } from '@/components/room/RoomBanners'
import { RoomTable } from '@/components/room/RoomTable'
import { useRoomConnection } from '@/components/room/WithRoom'
import { HowToPlayButton } from '@/components/session/GameMenu'
import { SessionScreen } from '@/components/session/SessionScreen'
import { useSession } from '@/components/session/table'
import { MuteButton, TopBar } from '@/components/session/TopBar'
import { LinkButton } from '@/components/ui/Button'
import { fullScreen } from '@/components/ui/layout'
import { Loading, Notice } from '@/components/ui/Notice'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import type { OwnWork } from '@/lib/work/views'
import { useOwnWork } from './queries'

const GONE = phrase('This work is not yours to do any more. Ask your teacher.')

const Back = (): ReactNode => (
  <LinkButton href="/" look="solid" size="large" picture="house">
    {t('Back to my work')}
  </LinkButton>
)

function Stopped({ title, text }: { title: string; text: string }): ReactNode {
  return (
    <Notice picture="door" title={title} text={text}>
      <Back />
    </Notice>
  )
}

/** `work` is null once the list has come without it. */
function Playing({ work }: { work: OwnWork | null | undefined }): ReactNode {
  const { phase } = useSession('phase')
  if (phase === 'playing' && work === null)
    return (
      <Stopped
        title={t('This work has stopped')}
        text={t('{gone} Your answers are kept.', { gone: worded(GONE) })}
      />
    )
  if (phase === 'playing' && work?.isClosed)
    return (
      <Stopped
        title={t('This work is closed')}
        text={t('Your answers are kept. Ask your teacher if you need more time.')}
      />
    )
  return (
    <>
      <TopBar heading={<bdi className={css({ truncate: true })}>{work?.title}</bdi>}>
        <MuteButton />
        <HowToPlayButton compact />
      </TopBar>
      <OfflineBanner />
      <SessionScreen setup={<Loading />} resultActions={<Back />} />
    </>
  )
}

/** A try at an assignment. Its room is in the address, so that a reload can never deal another. */
export function Attempt({ id }: { id: string }): ReactNode {
  const query = useSearchParams()
  const connection = useRoomConnection(query.get('room') ?? '')
  const list = useOwnWork().data
  const work = list && (list.find((each) => each.id === id && each.playerId === query.get('player')) ?? null)
  const screen = (): ReactNode => {
    if (!connection) return <Loading what={t('Getting your work')} />
    if (!isRefusal(connection))
      return (
        <RoomTable connection={connection} mode="room">
          <Playing work={work} />
        </RoomTable>
      )
    if (['offline', 'server-error', 'not-stored', 'limit-reached', 'old-protocol'].includes(connection.code))
      return <Stopped title={t('Trying to reach your work')} text={worded(connection.message)} />
    return work ? (
      <Stopped title={t('This try is over')} text={t('Your answers are kept.')} />
    ) : (
      <Stopped title={t('This work has stopped')} text={worded(GONE)} />
    )
  }
  return <div className={fullScreen}>{screen()}</div>
}
