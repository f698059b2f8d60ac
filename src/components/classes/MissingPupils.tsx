'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip, panel } from '@styled/recipes'
import { classApi } from '@/components/pupil/device-user'
import { useRoom } from '@/components/room/RoomTable'
import { Avatar } from '@/components/ui/Avatar'
import { Button } from '@/components/ui/Button'
import { cluster, heading, stack } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { rich } from '@/components/ui/rich'
import { toldApart } from '@/lib/classes/namesakes'
import { t } from '@/lib/language/words'
import { useChange, useClass, useClasses } from './queries'

function Missing({ classId }: { classId: string }): ReactNode {
  const { players } = useRoom().room
  const taught = useClass(classId).data
  const call = useChange(() => classApi.openRoom(classId, { calls: true }))
  if (!taught || taught.pupils.length === 0) return null
  const missing = toldApart(taught.pupils).filter(
    ({ id }) => !players.some((player) => player.id === id && !player.away),
  )
  return (
    <section aria-label={t('Who is missing')} className={cx(panel(), stack)}>
      <div className={cx(cluster, css({ justifyContent: 'space-between' }))}>
        <h2 className={heading}>
          {missing.length > 0 ? (
            t('Not here yet: {count} of {count2}', { count: missing.length, count2: taught.pupils.length })
          ) : (
            <>{rich('All of {name} are here', { name: <bdi>{taught.name}</bdi> })}</>
          )}
        </h2>
        {missing.length > 0 && (
          <Button picture="bell" onClick={() => call.mutate()}>
            {t('Call them in')}
          </Button>
        )}
      </div>
      {missing.length > 0 && (
        <ul className={cx(cluster, css({ gap: '1' }))}>
          {missing.map((pupil) => (
            <li key={pupil.id} data-tint={pupil.color} className={chip()}>
              <Avatar looks={pupil} size={22} /> <bdi>{pupil.name}</bdi>
            </li>
          ))}
        </ul>
      )}
      <ErrorText error={call.error} />
    </section>
  )
}

/** For the host of a class's own room. Any other room has no list to miss anybody from. */
export function MissingPupils(): ReactNode {
  const { code } = useRoom().room
  const taught = useClasses().data?.find(({ roomCode }) => roomCode === code)
  return taught && <Missing classId={taught.id} />
}
