'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { GameMenu } from '@/components/session/GameMenu'
import { SessionScreen } from '@/components/session/SessionScreen'
import { useLive } from '@/components/session/table'
import { TableProvider } from '@/components/session/TableProvider'
import { GameTitle, MuteButton, TopBar } from '@/components/session/TopBar'
import { WithGame } from '@/components/session/WithGame'
import { fullScreen } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import type { Game } from '@/components/session/define-game'
import { windowPort } from '@/lib/arcade/workbench/link'
import { ScreenConnection } from '@/lib/arcade/workbench/screen-connection'

function BenchTable({ game, connection }: { game: Game; connection: ScreenConnection }): ReactNode {
  const { lineup, isHost } = useLive(connection, 'told')
  return (
    <TableProvider
      {...{ game, connection, lineup, isHost }}
      mode="room"
      room={null}
      maySteer={isHost}
      exit={() => parent.location.assign('/')}
    >
      <TopBar heading={<GameTitle />} canExit={false}>
        <MuteButton />
        <GameMenu />
      </TopBar>
      <SessionScreen />
    </TableProvider>
  )
}

/** One device in the workbench. It runs in a frame, and its session is in the page around it. */
export function BenchScreen({ name, screen }: { name: string; screen: string }): ReactNode {
  const [connection, setConnection] = useState<ScreenConnection | null>(null)
  useEffect(() => ScreenConnection.open(screen, windowPort(parent), setConnection), [screen])
  return (
    <div className={fullScreen}>
      <WithGame name={name}>
        {(game) => (connection ? <BenchTable game={game} connection={connection} /> : <Loading />)}
      </WithGame>
    </div>
  )
}
