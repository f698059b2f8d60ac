'use client'
import { useCallback, useMemo } from 'react'
import { predict } from '@/lib/arcade/engine/predict'
import type { Answer } from '@/lib/arcade/runner/runner'
import { isInGame, seatOf, type Seat } from '@/lib/arcade/game/seat'
import type { GameMove, GameValidator } from '@/lib/arcade/game/validator'
import type { SessionView } from '@/lib/arcade/engine/view'
import type { Refusal } from '@/lib/arcade/protocol/refusal'
import { useLive, useSession, useTable, useViewerId } from './table'

export interface ArcadeSession<Config, View, Move extends GameMove> extends Pick<
  SessionView<View, Config>,
  'config' | 'seats' | 'turn' | 'paused' | 'phase' | 'result'
> {
  /** The game's view, with this device's pending moves predicted. */
  state: View
  /** The seats that this device moves for. A spectator has none. */
  mySeats: Seat[]
  /** The first of this device's players who may move now. */
  mover: Seat | undefined
  isHost: boolean
  /** Moves for `mover`, or else this device's first player, unless the move names one. A refusal is shown by the shell. */
  sendMove(move: Move & { playerId?: string }): Promise<Answer>
  /** Whether a move from this device is waiting for its answer. */
  isSending: boolean
  /** Game time now, for drawing motion. */
  now(): number
  lastError: Refusal | null
  clearError(): void
  exitSession(): void
}

/** A game's live session, for its screens in play and in the results. */
export function useArcadeSession<Config extends object, State, View, Move extends GameMove, Memory, Presence>(
  validator: GameValidator<Config, State, View, Move, Memory, Presence>,
): ArcadeSession<Config, View, Move> {
  const { connection, game, send, isHost, lastError, clearError, exit } = useTable()
  const viewerId = useViewerId()
  const session = useSession('state', 'config', 'seats', 'turn', 'paused', 'phase', 'result')
  const pending = useLive(connection, 'pending')
  if (!Object.is(validator, game.validator))
    throw new Error("useArcadeSession was given another game's validator.")

  const state = useMemo(() => predict(game.validator, session.state, pending), [game, session.state, pending])
  const { seats, turn, paused, phase, result } = session
  const mySeats = useMemo(
    () => seats.filter((seat) => seat.owner === viewerId && isInGame(seat)),
    [seats, viewerId],
  )
  const mover = paused ? undefined : turn.map((playerId) => seatOf(mySeats, playerId)).find(Boolean)
  const usualPlayer = (mover ?? mySeats[0])?.playerId
  const sendMove = useCallback<ArcadeSession<Config, View, Move>['sendMove']>(
    (move) => send({ ...move, playerId: move.playerId ?? usualPlayer }),
    [send, usualPlayer],
  )
  const now = useCallback(() => connection.now(), [connection])

  // The session was made by this validator, as checked above, so its view and settings have the validator's types.
  const typed = { state: state as View, config: session.config as Config }
  const isSending = pending.length > 0
  return {
    ...typed,
    seats,
    turn,
    paused,
    phase,
    result,
    mySeats,
    mover,
    isHost,
    sendMove,
    isSending,
    now,
    lastError,
    clearError,
    exitSession: exit,
  }
}
