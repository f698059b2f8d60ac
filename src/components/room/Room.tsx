'use client'
import { useState, type ReactNode } from 'react'
import { SessionScreen } from '@/components/session/SessionScreen'
import { fullScreen } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { onDemand } from '@/components/ui/on-demand'
import { ChangeGame } from './ChangeGame'
import { HostPointer } from './HostPointer'
import { Lobby } from './Lobby'
import { ReactionShower } from './Reactions'
import { RoomBanners } from './RoomBanners'
import { RoomBar } from './RoomBar'
import { RoomTable, useRoom } from './RoomTable'
import { WithRoom } from './WithRoom'

const InviteCard = onDemand(async () => (await import('./Invite')).InviteCard)
const TablesScreen = onDemand(
  async () => (await import('@/components/tables/TablesScreen')).TablesScreen,
  <Loading />,
)
const MatchRoom = onDemand(
  async () => (await import('@/components/clubs/match/MatchRoom')).MatchRoom,
  <Loading />,
)
const Tally = onDemand(async () => (await import('./Tally')).Tally)
const TeachingBar = onDemand(async () => (await import('./TeachingBar')).TeachingBar)
// A try-out runs the whole engine in the browser, which a room does not otherwise need.
const TryOutGame = onDemand(async () => (await import('./TryOutGame')).TryOutGame, <Loading />)
const TryOutBoard = onDemand(async () => (await import('./TryOutBoard')).TryOutBoard, <Loading />)

function RoomScreen(): ReactNode {
  const { room, isHost, mayArrange } = useRoom()
  const [isPointing, setPointing] = useState(false)
  if (room.tables) return <TablesScreen tables={room.tables} />
  if (room.isInClub) return <MatchRoom />
  if (room.tryOut && !isHost) return <TryOutGame key={room.tryOut.id} tryOut={room.tryOut} />
  return (
    <>
      <RoomBar onPoint={() => setPointing(true)} />
      <RoomBanners />
      {room.tryOut ? (
        <TryOutBoard key={room.tryOut.id} />
      ) : (
        <>
          <SessionScreen
            players={
              <>
                {isHost && <InviteCard />}
                <Lobby />
              </>
            }
            gameActions={mayArrange && <ChangeGame />}
            afterResults={<Tally />}
            overlay={<HostPointer isPointing={isHost && isPointing} />}
          />
          {isHost && <TeachingBar isPointing={isPointing} onPointing={setPointing} />}
        </>
      )}
      <ReactionShower />
    </>
  )
}

export function Room({ code }: { code: string }): ReactNode {
  return (
    <div className={fullScreen}>
      <WithRoom code={code}>
        {(connection) => (
          <RoomTable connection={connection} mode="room">
            <RoomScreen />
          </RoomTable>
        )}
      </WithRoom>
    </div>
  )
}
