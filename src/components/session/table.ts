'use client'
import { createContext, use, useCallback, useRef, useSyncExternalStore } from 'react'
import type { Connection } from '@/lib/arcade/client/connection'
import type { Answer } from '@/lib/arcade/runner/runner'
import type { Move } from '@/lib/arcade/engine/moves'
import type { Seat } from '@/lib/arcade/game/seat'
import type { SessionView } from '@/lib/arcade/engine/view'
import type { Game } from './define-game'
import type { Refusal } from '@/lib/arcade/protocol/refusal'
import type { RoomView } from '@/lib/arcade/room/view'

export type GameMode = 'room' | 'hot-seat' | 'projector' | 'replay'

/** A game on a screen: what it is, how it is connected, and what this device may do with it. */
export interface Table {
  game: Game
  connection: Connection
  mode: GameMode
  room: RoomView | null
  isHost: boolean
  /** May change settings, start and pause. */
  maySteer: boolean
  /** Who would play if a game started now. */
  lineup: readonly Seat[]
  /** Sends a move, and shows the reason if it is refused. */
  send(move: Move): Promise<Answer>
  lastError: Refusal | null
  showError(error: Refusal): void
  clearError(): void
  exit(): void
}

export const TableContext = createContext<Table | null>(null)

export function useTable(): Table {
  const table = use(TableContext)
  if (!table) throw new Error('A game can only be shown inside a <TableProvider>.')
  return table
}

/** One field of a connection, kept current. */
export function useLive<Source extends Pick<Connection, 'subscribe'>, Key extends keyof Source>(
  source: Source,
  key: Key,
): Source[Key] {
  const read = (): Source[Key] => source[key]
  return useSyncExternalStore(source.subscribe, read, read)
}

/** These fields of a connection's session. A change to any other does not draw the component again. */
export function useSessionOf<Key extends keyof SessionView>(
  connection: Connection,
  ...keys: [Key, ...Key[]]
): Pick<SessionView, Key> {
  const shown = useRef(connection.session)
  function read(): SessionView {
    const { session } = connection
    if (keys.some((key) => session[key] !== shown.current[key])) shown.current = session
    return shown.current
  }
  return useSyncExternalStore(connection.subscribe, read, read)
}

/** These fields of the confirmed session. */
export function useSession<Key extends keyof SessionView>(...keys: [Key, ...Key[]]): Pick<SessionView, Key> {
  return useSessionOf(useTable().connection, ...keys)
}

export function useGameMode(): GameMode {
  return useTable().mode
}

/** Null in hot-seat play. */
export function useRoomData(): RoomView | null {
  return useTable().room
}

/** Matches `owner` on the seats that this device moves for. A projector matches none. */
export function useViewerId(): string | undefined {
  const { connection, mode } = useTable()
  return mode === 'projector' ? undefined : connection.viewerId
}

export function useUpdateGameConfig(): (changes: Record<string, unknown>) => Promise<Answer> {
  const { send } = useTable()
  return useCallback((changes) => send({ type: 'SET_CONFIG', data: changes }), [send])
}

/** Seats by player id. */
export function buildPlayerMetadata(seats: readonly Seat[]): Record<string, Seat> {
  return Object.fromEntries(seats.map((seat) => [seat.playerId, seat]))
}
