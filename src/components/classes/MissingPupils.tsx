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
import { toldApart } from '@/lib/classes/namesakes'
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
    <section aria-label="Who is missing" className={cx(panel(), stack)}>
      <div className={cx(cluster, css({ justifyContent: 'space-between' }))}>
        <h2 className={heading}>
          {missing.length > 0 ? (
            `Not here yet: ${missing.length} of ${taught.pupils.length}`
          ) : (
            <>
              All of <bdi>{taught.name}</bdi> are here
            </>
          )}
        </h2>
        {missing.length > 0 && (
          <Button picture="bell" onClick={() => call.mutate()}>
            Call them in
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
