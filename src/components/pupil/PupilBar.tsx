'use client'
import { usePathname } from 'next/navigation'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { LinkButton } from '@/components/ui/Button'
import { t } from '@/lib/language/words'
import { useDeviceUser } from './device-user'
import { JoinClassRoom } from './JoinClassRoom'

const bar = css({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '2',
  p: '2',
  bg: 'tint.soft',
  color: 'tint.ink',
  borderRadius: 'panel',
})

/** Says whose device this is, on every page of a pupil's but their own. */
export function PupilBar(): ReactNode {
  const pupil = useDeviceUser().data?.pupil
  if (['/', '/pupil'].includes(usePathname()) || !pupil) return null
  return (
    <aside aria-label={t('Who is using this device')} data-tint={pupil.color} className={bar}>
      <Avatar looks={pupil} />
      <bdi className={css({ me: 'auto', fontSize: 'lg', fontWeight: 'black' })}>{pupil.name}</bdi>
      {pupil.roomCode && (
        <JoinClassRoom
          code={pupil.roomCode}
          playerId={pupil.id}
          size="small"
          picture="school"
          className={css({ smDown: { order: 1, w: 'full' } })}
        >
          {t('Join the class room')}
        </JoinClassRoom>
      )}
      <LinkButton href="/pupil" prefetch={false} size="small" icon="people">
        {t('Change pupil')}
      </LinkButton>
    </aside>
  )
}
