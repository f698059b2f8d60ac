'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { GameMenu } from '@/components/session/GameMenu'
import { GameTitle, MuteButton, TopBar } from '@/components/session/TopBar'
import { Button, IconButton } from '@/components/ui/Button'
import { Picture } from '@/components/ui/Picture'
import { onDemand } from '@/components/ui/on-demand'
import { t } from '@/lib/language/words'
import { ReactionButton } from './Reactions'
import { useRoom } from './RoomTable'

const InviteDialog = onDemand(async () => (await import('./Invite')).InviteDialog)
const PeopleDialog = onDemand(async () => (await import('./PeopleDialog')).PeopleDialog)
const RoomItems = onDemand(async () => (await import('./RoomItems')).RoomItems)

const wideOnly = css({ display: { base: 'none', md: 'flex' }, minW: '0' })

export function RoomBar({ onPoint }: { onPoint(): void }): ReactNode {
  const { room } = useRoom()
  const [open, setOpen] = useState<'invite' | 'people' | null>(null)
  const close = (): void => setOpen(null)
  const heading = (
    <>
      <Button
        size="small"
        aria-label={t('Invite others to {code}', { code: room.code })}
        className={css({ px: '2', md: { px: '3', fontSize: 'lg' } })}
        onClick={() => setOpen('invite')}
      >
        {room.options.locked && <Picture name="locked" />}
        {room.code}
      </Button>
      <span className={wideOnly}>
        <GameTitle />
      </span>
    </>
  )
  return (
    <TopBar heading={heading}>
      {room.watchers > 0 && (
        <span
          className={css({
            display: 'flex',
            alignItems: 'center',
            gap: '1',
            px: '1',
            fontWeight: 'extrabold',
            whiteSpace: 'nowrap',
          })}
        >
          <Picture name="eyes" size="1.2em" />
          <span>
            {room.watchers}
            <span className={css({ mdDown: { srOnly: true } })}> {t('watching')}</span>
          </span>
        </span>
      )}
      {room.options.reactions && <ReactionButton />}
      <span className={wideOnly}>
        <MuteButton />
      </span>
      <IconButton icon="people" label={t('People')} onClick={() => setOpen('people')} />
      <GameMenu>{(onDone) => <RoomItems onDone={onDone} onPoint={onPoint} />}</GameMenu>
      {open === 'invite' && <InviteDialog onClose={close} />}
      {open === 'people' && <PeopleDialog onClose={close} />}
    </TopBar>
  )
}
