'use client'
import type { ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { RoomTable, useRoom } from '@/components/room/RoomTable'
import { useRoomConnection } from '@/components/room/WithRoom'
import { HowToPlayButton } from '@/components/session/GameMenu'
import { SessionScreen } from '@/components/session/SessionScreen'
import { useTable } from '@/components/session/table'
import { Button } from '@/components/ui/Button'
import { Loading, Notice } from '@/components/ui/Notice'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { t, worded } from '@/lib/language/words'

interface BreakGameProps {
  room: string
  /** The place in the break's bar for the game's own button. */
  slot: HTMLElement | null
  onPlayAlone(game: string): void
  onSkip(): void
}

function Waiting({ onPlayAlone }: Pick<BreakGameProps, 'onPlayAlone'>): ReactNode {
  const { name, displayName } = useTable().game.manifest
  if (useRoom().room.options.locked) return <Loading what={t('Getting the game')} />
  return (
    <Notice
      picture="handshake"
      title={t('Waiting for a classmate')}
      text={t('{game} starts as soon as somebody on a break joins you.', { game: worded(displayName) })}
    >
      <Button look="solid" size="large" icon="play" onClick={() => onPlayAlone(name)}>
        {t('Play on my own')}
      </Button>
    </Notice>
  )
}

export function BreakGame({ room, slot, onPlayAlone, onSkip }: BreakGameProps): ReactNode {
  const connection = useRoomConnection(room)
  if (!connection || isRefusal(connection)) {
    // A room that has gone needs no words: the next poll brings the screen that follows it.
    const needsWords = connection?.code === 'old-protocol' || connection?.code === 'limit-reached'
    return needsWords ? (
      <Notice picture="door" title={t('The game cannot open')} text={worded(connection.message)} />
    ) : (
      <Loading />
    )
  }
  return (
    <RoomTable connection={connection} mode="room">
      {slot && createPortal(<HowToPlayButton compact />, slot)}
      <SessionScreen
        setup={<Waiting onPlayAlone={onPlayAlone} />}
        resultActions={
          <Button look="solid" size="large" picture="seedling" onClick={onSkip}>
            {t('Carry on')}
          </Button>
        }
      />
    </RoomTable>
  )
}
