'use client'
import { useState, type ReactNode } from 'react'
import { api } from '@/components/data/api'
import { FileItems } from '@/components/replay/FileItems'
import { useSession, useTable } from '@/components/session/table'
import { Button } from '@/components/ui/Button'
import { Confirm } from '@/components/ui/Dialog'
import { ReplayApi } from '@/lib/arcade/client/replay-api'
import { isLedByHost } from '@/lib/arcade/room/lineup'
import { t } from '@/lib/language/words'
import { ChangeGame } from './ChangeGame'
import { ProjectorLink } from './Invite'
import { useRoom } from './RoomTable'

/** What a room adds to the menu. */
export function RoomItems({ onDone, onPoint }: { onDone(): void; onPoint(): void }): ReactNode {
  const { room, isHost, command } = useRoom()
  const { game, maySteer, exit } = useTable()
  const [asking, setAsking] = useState<'LEAVE' | 'CLOSE' | null>(null)
  const { phase, result } = useSession('phase', 'result')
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
          {t('Point at things')}
        </Button>
      )}
      {isHost && !room.tryOut && !isForCrowds && !isLedByHost(game.manifest) && (
        <Button picture="raising-hands" onClick={() => command({ type: 'START_TRY_OUT' }).then(onDone)}>
          {t('Now you try')}
        </Button>
      )}
      {!(isHost && room.steeredBy === 'host') && (
        <Button picture="door" onClick={() => setAsking('LEAVE')}>
          {t('Leave the room')}
        </Button>
      )}
      {room.desk?.isOwner && (
        <Button picture="wastebasket" onClick={() => setAsking('CLOSE')}>
          {t('Close the room')}
        </Button>
      )}
      {asking && (
        <Confirm
          title={asking === 'LEAVE' ? t('Leave this room?') : t('Close this room for everybody?')}
          action={asking === 'LEAVE' ? t('Leave') : t('Close the room')}
          onClose={() => setAsking(null)}
          onConfirm={() => go(asking)}
        >
          {asking === 'LEAVE'
            ? t('Your players give up their seats. You can join again with the code.')
            : t('Its code stops working and unfinished games end. Records stay.')}
        </Confirm>
      )}
    </>
  )
}
