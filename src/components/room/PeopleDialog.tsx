'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Dialog } from '@/components/ui/Dialog'
import { stack } from '@/components/ui/layout'
import { onDemand } from '@/components/ui/on-demand'
import { t } from '@/lib/language/words'
import { People } from './Lobby'
import { useRoom } from './RoomTable'

// Only a host needs these.
const AtTheDoor = onDemand(async () => (await import('./HostDesk')).AtTheDoor)
const RoomRules = onDemand(async () => (await import('./HostDesk')).RoomRules)

const desk = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', md: 'minmax(0, 1fr) 320px' },
  alignItems: 'start',
  gap: '6',
})

export function PeopleDialog({ onClose }: { onClose(): void }): ReactNode {
  const { isHost } = useRoom()
  return (
    <Dialog wide={isHost} title={t('People')} onClose={onClose}>
      <div className={isHost ? desk : undefined}>
        <div className={stack}>
          {isHost && <AtTheDoor />}
          <People />
        </div>
        {isHost && <RoomRules />}
      </div>
    </Dialog>
  )
}
