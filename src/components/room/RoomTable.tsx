'use client'
import { useRouter } from 'next/navigation'
import { createContext, use, type ReactNode } from 'react'
import { useLive, useSessionOf, useTable } from '@/components/session/table'
import { TableProvider } from '@/components/session/TableProvider'
import { WithGame } from '@/components/session/WithGame'
import type { RoomConnection } from '@/lib/arcade/client/room-connection'
import type { RoomCommand } from '@/lib/arcade/room/commands'
import { seatOfPlayer } from '@/lib/arcade/room/lineup'
import type { RoomPlayerView, RoomView } from '@/lib/arcade/room/view'

const RoomContext = createContext<RoomConnection | null>(null)

export interface InRoom {
  connection: RoomConnection
  room: RoomView
  memberId: string
  isHost: boolean
  /** May choose the game and arrange the seats. */
  mayArrange: boolean
  myPlayers: RoomPlayerView[]
  /** Resolves with whether it was done, and shows the reason if not. */
  command(command: RoomCommand): Promise<boolean>
}

export function useRoom(): InRoom {
  const connection = use(RoomContext)
  if (!connection) throw new Error('This can only be shown inside a <RoomTable>.')
  const room = useLive(connection, 'info')
  const { showError, isHost } = useTable()
  const memberId = connection.viewerId
  const command = async (asked: RoomCommand): Promise<boolean> => {
    const answer = await connection.command(asked)
    if (!answer.ok) showError(answer)
    return answer.ok
  }
  const myPlayers = room.players.filter((player) => player.memberId === memberId)
  return {
    connection,
    room,
    memberId,
    isHost,
    mayArrange: isHost || room.steeredBy === 'members',
    myPlayers,
    command,
  }
}

interface RoomTableProps {
  connection: RoomConnection
  mode: 'room' | 'projector'
  children: ReactNode
}

/** Loads the room's game and connects the screens inside to both. */
export function RoomTable({ connection, mode, children }: RoomTableProps): ReactNode {
  const router = useRouter()
  const room = useLive(connection, 'info')
  const { id, game: name, phase, seats } = useSessionOf(connection, 'id', 'game', 'phase', 'seats')
  const isHost = mode === 'room' && room.hostId === connection.viewerId
  const hasSay = phase !== 'playing' || seats.some(({ owner }) => owner === connection.viewerId)
  const maySteer =
    room.steeredBy !== 'arcade' && (isHost || (mode === 'room' && room.steeredBy === 'members' && hasSay))
  const lineup = room.players.filter(({ place }) => place === 'seat').map(seatOfPlayer)
  return (
    <RoomContext value={connection}>
      <WithGame key={id} name={name} isRemote>
        {(game) => (
          <TableProvider
            {...{ game, connection, mode, room, isHost, maySteer, lineup }}
            exit={() => router.push('/')}
          >
            {children}
          </TableProvider>
        )}
      </WithGame>
    </RoomContext>
  )
}
