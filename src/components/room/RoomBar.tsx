'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { api } from '@/components/data/api'
import { FileItems } from '@/components/replay/FileItems'
import { GameMenu } from '@/components/session/GameMenu'
import { useSession, useTable } from '@/components/session/table'
import { GameTitle, MuteButton, TopBar } from '@/components/session/TopBar'
import { Button, IconButton } from '@/components/ui/Button'
import { Confirm } from '@/components/ui/Dialog'
import { Picture } from '@/components/ui/Picture'
import { ReplayApi } from '@/lib/arcade/client/replay-api'
import { isLedByHost } from '@/lib/arcade/room/lineup'
import { ChangeGame } from './ChangeGame'
import { InviteDialog, ProjectorLink } from './Invite'
import { PeopleDialog } from './PeopleDialog'
import { ReactionButton } from './Reactions'
import { useRoom } from './RoomTable'

const wideOnly = css({ display: { base: 'none', md: 'flex' }, minW: '0' })

function RoomItems({ onDone, onPoint }: { onDone(): void; onPoint(): void }): ReactNode {
  const { room, isHost, command } = useRoom()
  const { game, maySteer, exit } = useTable()
  const [asking, setAsking] = useState<'LEAVE' | 'CLOSE' | null>(null)
  const { phase, result } = useSession()
  const replays = new ReplayApi(api)
  const getGame = result ? () => replays.find(result.id) : () => replays.saveRoom(room.code)
  const { isForCrowds, scrambleSecrets } = game.validator
  const maySave = result ? isHost || !isForCrowds : phase === 'playing' && scrambleSecrets === 'none'
  const load = (file: string): Promise<void> => replays.loadIntoRoom(room.code, file, { replace: true })
  const point = (): void => {
    onDone()
    onPoint()
  }
  const go = async (type: 'LEAVE' | 'CLOSE'): Promise<void> => {
    if (await command({ type })) exit()
  }
  return (
    <>
      {maySteer && <ChangeGame />}
      {isHost && <ProjectorLink />}
      <FileItems getGame={maySave ? getGame : undefined} load={load} onDone={onDone} />
      {isHost && phase === 'playing' && (
        <Button picture="backhand-index-pointing-up" onClick={point}>
          Point at things
        </Button>
      )}
      {isHost && !room.tryOut && !isForCrowds && !isLedByHost(game.manifest) && (
        <Button picture="raising-hands" onClick={() => command({ type: 'START_TRY_OUT' }).then(onDone)}>
          Now you try
        </Button>
      )}
      {!(isHost && room.steeredBy === 'host') && (
        <Button picture="door" onClick={() => setAsking('LEAVE')}>
          Leave the room
        </Button>
      )}
      {room.desk?.isOwner && (
        <Button picture="wastebasket" onClick={() => setAsking('CLOSE')}>
          Close the room
        </Button>
      )}
      {asking && (
        <Confirm
          title={asking === 'LEAVE' ? 'Leave this room?' : 'Close this room for everybody?'}
          action={asking === 'LEAVE' ? 'Leave' : 'Close the room'}
          onClose={() => setAsking(null)}
          onConfirm={() => go(asking)}
        >
          {asking === 'LEAVE'
            ? 'Your players give up their seats. You can join again with the code.'
            : 'Its code stops working and unfinished games end. Records stay.'}
        </Confirm>
      )}
    </>
  )
}

export function RoomBar({ onPoint }: { onPoint(): void }): ReactNode {
  const { room } = useRoom()
  const [open, setOpen] = useState<'invite' | 'people' | null>(null)
  const close = (): void => setOpen(null)
  const heading = (
    <>
      <Button
        size="small"
        aria-label={`Invite others to ${room.code}`}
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
            <span className={css({ mdDown: { srOnly: true } })}> watching</span>
          </span>
        </span>
      )}
      {room.options.reactions && <ReactionButton />}
      <span className={wideOnly}>
        <MuteButton />
      </span>
      <IconButton icon="people" label="People" onClick={() => setOpen('people')} />
      <GameMenu>{(onDone) => <RoomItems onDone={onDone} onPoint={onPoint} />}</GameMenu>
      {open === 'invite' && <InviteDialog onClose={close} />}
      {open === 'people' && <PeopleDialog onClose={close} />}
    </TopBar>
  )
}
