'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { useAddPlayer, usePlayers } from '@/components/data/queries'
import { api } from '@/components/data/api'
import { undoOf } from '@/components/session/steering'
import { useSession, useTable } from '@/components/session/table'
import { Button } from '@/components/ui/Button'
import { isInGame } from '@/lib/arcade/game/seat'
import { isRefusal, SERVER_ERROR } from '@/lib/arcade/protocol/refusal'
import { isLedByHost } from '@/lib/arcade/room/lineup'
import { tableSizes } from '@/lib/arcade/room/table-plan'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { ProjectorLink } from './Invite'
import { PickOther } from './PlayerActions'
import { useRoom } from './RoomTable'

const DEMONSTRATOR = { name: phrase('Teacher'), avatar: 'owl', active: false } as const

export const teachingBar = css({
  display: 'flex',
  justifyContent: 'center',
  gap: { base: '1', md: '2' },
  flexShrink: 0,
  px: '2',
  py: '2',
  bg: 'sunken',
  '& > :is(button, a)': {
    mdDown: { flexDirection: 'column', flex: '1 1 0', gap: '0', px: '1', py: '1', fontSize: 'xs' },
  },
})

/** Seats the teacher alone, with a player made for it if need be, and has the class watch. */
function Demonstrate(): ReactNode {
  const { room, myPlayers, command } = useRoom()
  const { showError } = useTable()
  const roster = usePlayers().data
  const addPlayer = useAddPlayer()
  const demonstrate = async (): Promise<void> => {
    if (myPlayers.length === 0) {
      const looks = { ...DEMONSTRATOR, name: worded(DEMONSTRATOR.name) }
      const { id } = roster?.find(({ name }) => name === looks.name) ?? (await addPlayer.mutateAsync(looks))
      await api.enter(room.code, { players: [id] })
    }
    await command({ type: 'DEMONSTRATE' })
  }
  if (room.desk?.isDemonstrating)
    return (
      <Button picture="chair" onClick={() => command({ type: 'END_DEMONSTRATION' })}>
        {t('Give the seats back')}
      </Button>
    )
  return (
    <Button
      picture="teacher"
      disabled={addPlayer.isPending}
      onClick={() =>
        demonstrate().catch((error: unknown) => showError(isRefusal(error) ? error : SERVER_ERROR))
      }
    >
      {t('I play, they watch')}
    </Button>
  )
}

function HandOver({ playerId, onClose }: { playerId: string; onClose(): void }): ReactNode {
  const { room, memberId } = useRoom()
  const pupils = room.players.filter((player) => !player.bot && !player.away && player.memberId !== memberId)
  return (
    <PickOther
      title={t('Who gets your controls?')}
      action={t('Hand to')}
      others={pupils}
      command={(pupil) => ({ type: 'LEND', playerId, memberId: pupil.memberId })}
      onClose={onClose}
    />
  )
}

/** It stands out while somebody would have to wait in line. */
function SplitIntoTables(): ReactNode {
  const { room, memberId, command } = useRoom()
  const { manifest } = useTable().game
  const isPlaying = useSession('phase').phase === 'playing'
  const pupils = room.players.filter(
    (player) => !player.bot && player.memberId !== memberId && player.place !== 'watch',
  )
  const hasLine = pupils.length > manifest.maxPlayers
  if (tableSizes(manifest).length === 0 || !(hasLine || (!isPlaying && pupils.length > 2))) return null
  return (
    <Button
      look={hasLine ? 'solid' : 'soft'}
      picture="chair"
      onClick={() => command({ type: 'SPLIT_INTO_TABLES' })}
    >
      {t('Split into tables')}
    </Button>
  )
}

/** The host's tools for showing a game, always in reach in a class. A family finds them in the menu. */
export function TeachingBar({
  isPointing,
  onPointing,
}: {
  isPointing: boolean
  onPointing(on: boolean): void
}): ReactNode {
  const { room, myPlayers, command } = useRoom()
  const { send, game } = useTable()
  const { phase, paused, seats } = useSession('phase', 'paused', 'seats')
  const isLed = isLedByHost(game.manifest)
  // Only a seat in this game has controls to hand over.
  const lendable = seats.find(
    (seat) => !isLed && isInGame(seat) && myPlayers.some(({ id }) => id === seat.playerId),
  )
  const [isChoosing, setChoosing] = useState(false)
  const point = (
    <Button
      look={isPointing ? 'solid' : 'soft'}
      picture="backhand-index-pointing-up"
      aria-pressed={isPointing}
      onClick={() => onPointing(!isPointing)}
    >
      {t('Point')}
    </Button>
  )
  if (room.steeredBy !== 'host')
    return phase === 'playing' && isPointing && <div className={teachingBar}>{point}</div>
  return (
    <div role="toolbar" aria-label={t('Teaching')} className={teachingBar}>
      {phase === 'playing' ? (
        <>
          <Button
            icon={paused ? 'play' : 'pause'}
            onClick={() => send({ type: paused ? 'RESUME_GAME' : 'PAUSE_GAME' })}
          >
            {paused ? t('Resume') : t('Pause')}
          </Button>
          <Button icon="undo" onClick={() => send(undoOf(game.validator))}>
            {t('Undo')}
          </Button>
          {point}
          {lendable && (
            <Button picture="joystick" onClick={() => setChoosing(true)}>
              {t('Hand over')}
            </Button>
          )}
        </>
      ) : (
        <>
          <ProjectorLink />
          {!isLed && <Demonstrate />}
        </>
      )}
      <SplitIntoTables />
      {/* In these everybody plays already, and a copy on a pupil's device would hold the answers. */}
      {!game.validator.isForCrowds && !isLed && (
        <Button picture="raising-hands" onClick={() => command({ type: 'START_TRY_OUT' })}>
          {t('Now you try')}
        </Button>
      )}
      {isChoosing && lendable && <HandOver playerId={lendable.playerId} onClose={() => setChoosing(false)} />}
    </div>
  )
}
