'use client'
import { useEffect, type ReactNode } from 'react'
import { localLineup } from '@/components/hot-seat/local-lineup'
import { useLocalConnection } from '@/components/hot-seat/use-local-connection'
import { GameMenu } from '@/components/session/GameMenu'
import { SessionScreen } from '@/components/session/SessionScreen'
import { TableProvider } from '@/components/session/TableProvider'
import { GameTitle, MuteButton, TopBar } from '@/components/session/TopBar'
import { WithGame } from '@/components/session/WithGame'
import { Banner } from '@/components/ui/Banner'
import { Button } from '@/components/ui/Button'
import { Loading } from '@/components/ui/Notice'
import type { LocalConnection } from '@/lib/arcade/hot-seat/local-connection'
import type { RoomConnection } from '@/lib/arcade/client/room-connection'
import type { Game } from '@/components/session/define-game'
import type { TryOut } from '@/lib/arcade/room/view'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { throttle } from '@/lib/throttle'
import { useRoom } from './RoomTable'

const NAMELESS = { id: 'guest', name: phrase('You'), avatar: 'fox', color: 'orange' } as const
const REPORT_AT_MOST_MS = 300
/** Said again this often, for a host whose page was reloaded. */
const REPORT_AT_LEAST_MS = 2000

function useProgressReports(local: LocalConnection, room: RoomConnection): void {
  useEffect(() => {
    const report = throttle(REPORT_AT_MOST_MS, () => {
      const { seats, result } = local.session
      const own = result?.players.find(({ playerId }) =>
        seats.some((seat) => seat.playerId === playerId && !seat.bot),
      )
      const progress = { ...local.progress, outcome: own?.outcome ?? null, score: own?.score ?? null }
      room.signal({ kind: 'progress', progress })
    })
    report()
    const reminding = setInterval(report, REPORT_AT_LEAST_MS)
    const stop = local.subscribe(() => report())
    return () => {
      clearInterval(reminding)
      stop()
    }
  }, [local, room])
}

function OwnGame({ game, tryOut }: { game: Game; tryOut: TryOut }): ReactNode {
  const { connection: room, myPlayers } = useRoom()
  const people = myPlayers.length > 0 ? myPlayers : [{ ...NAMELESS, name: worded(NAMELESS.name) }]
  const bots = Array.from(
    { length: Math.max(0, game.manifest.minPlayers - people.length) },
    () => 'easy' as const,
  )
  const lineup = localLineup(game.manifest, people, bots)
  const connection = useLocalConnection(
    { rules: game, storageKey: 'abacade.try-out', id: tryOut.id, config: tryOut.config },
    lineup,
  )
  useProgressReports(connection, room)
  useEffect(() => {
    if (connection.session.revision === 0) void connection.send({ type: 'START_GAME', id: 'first' })
  }, [connection])
  const again = (
    <Button look="solid" size="large" icon="again" onClick={() => connection.send({ type: 'REMATCH' })}>
      {t('Play again')}
    </Button>
  )
  return (
    <TableProvider
      {...{ game, connection, lineup }}
      mode="hot-seat"
      room={null}
      isHost
      maySteer={false}
      exit={() => location.reload()}
    >
      <TopBar heading={<GameTitle />} canExit={false}>
        <MuteButton />
        <GameMenu />
      </TopBar>
      <Banner picture="raising-hands" color="green" text={t('Now you try! This game is all yours.')} />
      <SessionScreen setup={<Loading what={t('Dealing')} />} resultActions={again} />
    </TableProvider>
  )
}

/** The host's game and settings, played in this browser until the host calls everybody back. */
export function TryOutGame({ tryOut }: { tryOut: TryOut }): ReactNode {
  return <WithGame name={tryOut.game}>{(game) => <OwnGame game={game} tryOut={tryOut} />}</WithGame>
}
