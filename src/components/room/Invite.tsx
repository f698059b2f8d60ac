'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { LinkButton } from '@/components/ui/Button'
import { CopyLink } from '@/components/ui/CopyLink'
import { Dialog } from '@/components/ui/Dialog'
import { cluster } from '@/components/ui/layout'
import { onDemand } from '@/components/ui/on-demand'
import { QrCode } from '@/components/ui/QrCode'
import { rich } from '@/components/ui/rich'
import type { RoomView } from '@/lib/arcade/room/view'
import { t } from '@/lib/language/words'
import { useRoom } from './RoomTable'

/** The address to type, without what a browser fills in. */
export function shortAddress({ joinUrl }: RoomView): string {
  return new URL(joinUrl).origin.replace(/^http:\/\//, '')
}

export function JoinQr({ room }: { room: RoomView }): ReactNode {
  return <QrCode text={room.joinUrl} label={t('QR code to join {code}', { code: room.code })} />
}

export function ProjectorLink(): ReactNode {
  const { room } = useRoom()
  return (
    <LinkButton href={`/room/${room.code}/screen`} target="_blank" prefetch={false} picture="film-projector">
      {t('Projector view')}
    </LinkButton>
  )
}

const code = css({
  fontSize: { base: '3xl', md: '5xl' },
  fontWeight: 'black',
  lineHeight: 'tight',
  color: 'tint.ink',
  whiteSpace: 'nowrap',
})

const MissingPupils = onDemand(async () => (await import('@/components/classes/MissingPupils')).MissingPupils)

export function InviteCard(): ReactNode {
  const { room } = useRoom()
  return (
    <>
      <section
        aria-label={t('Invite')}
        className={cx(
          panel(),
          css({ display: 'flex', alignItems: 'center', justifyContent: 'space-between', gap: '3' }),
        )}
      >
        <p className={css({ minW: '0', color: 'muted', lineHeight: 'snug' })}>
          {rich('Scan, or open {shortAddress} and type {code}', {
            shortAddress: (
              <b className={css({ color: 'ink', overflowWrap: 'anywhere' })}>{shortAddress(room)}</b>
            ),
            code: <b className={cx(code, css({ display: 'block' }))}>{room.code}</b>,
          })}
        </p>
        <div className={css({ flexShrink: 0, w: { base: '24', md: '36' } })}>
          <JoinQr room={room} />
        </div>
      </section>
      {room.steeredBy === 'host' && <MissingPupils />}
    </>
  )
}

export function InviteDialog({ onClose }: { onClose(): void }): ReactNode {
  const { room } = useRoom()
  return (
    <Dialog title={t('Invite others')} onClose={onClose}>
      <p className={cx(code, css({ textAlign: 'center' }))}>{room.code}</p>
      <div className={css({ w: 'min(100%, 40dvh)', mx: 'auto' })}>
        <JoinQr room={room} />
      </div>
      <div className={cx(cluster, css({ justifyContent: 'center', textAlign: 'center' }))}>
        <CopyLink url={room.joinUrl} />
        <ProjectorLink />
      </div>
    </Dialog>
  )
}
