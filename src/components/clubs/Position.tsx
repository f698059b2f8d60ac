'use client'
import { useLayoutEffect, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import type { Game } from '@/components/session/define-game'
import { SessionScreen } from '@/components/session/SessionScreen'
import { TableProvider } from '@/components/session/TableProvider'
import { useActions } from '@/components/session/use-actions'
import type { Move } from '@/lib/arcade/engine/moves'
import type { Session } from '@/lib/arcade/engine/session'
import { faceOf, type SessionView } from '@/lib/arcade/engine/view'
import { refusal } from '@/lib/arcade/protocol/refusal'
import type { Answer } from '@/lib/arcade/runner/runner'
import { STUDENT } from '@/lib/clubs/chapter'
import { StillConnection } from '@/lib/clubs/still-connection'
import { phrase } from '@/lib/language/phrase'

interface PositionProps {
  game: Game
  session: Session
  /** Without it, the board is only for looking at. */
  onMove?(move: Move): Promise<Answer>
}

const ONLY_LOOKING = refusal('not-allowed', phrase('This board is only for looking at.'))

/** A board beside its notes, or above them on a narrow screen. */
export const bench = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', lg: 'minmax(0, 1fr) 21rem' },
  alignItems: 'start',
  gap: '3',
})

const frame = css({
  display: 'flex',
  flexDirection: 'column',
  h: 'clamp(26rem, 100dvh - 7rem, 52rem)',
  mx: { base: '-2', md: '-5' },
})

function viewOf(game: Game, session: Session, canMove: boolean, round: number): SessionView {
  const playerIds = session.play?.seats.map(({ playerId }) => playerId) ?? []
  const face = faceOf(game, session, { playerIds, isHost: !canMove, seesAll: !canMove })
  return {
    ...face,
    ...{ id: 'position', game: game.manifest.name, revision: session.revision, time: session.time, round },
    ...{
      phase: 'playing',
      result: null,
      running: false,
      clocks: undefined,
      offer: undefined,
      declined: undefined,
    },
    seats: face.seats.map((seat) => ({ ...seat, owner: canMove ? STUDENT : 'another' })),
  }
}

/** One moment of a game, on the game's own screen. */
export function Position({ game, session, onMove }: PositionProps): ReactNode {
  const canMove = onMove !== undefined
  const { send } = useActions({ send: async (move: Move) => onMove?.(move) ?? ONLY_LOOKING })
  const [connection] = useState(() => new StillConnection(viewOf(game, session, canMove, 1), send))
  useLayoutEffect(() => {
    // A step on is shown as a move, and any jump starts the game's screens afresh.
    const { round, revision } = connection.session
    connection.show(viewOf(game, session, canMove, round + Number(session.revision !== revision + 1)))
  }, [connection, game, session, canMove])
  return (
    <div className={frame}>
      <TableProvider
        {...{ game, connection }}
        mode={canMove ? 'hot-seat' : 'replay'}
        room={null}
        isHost={!canMove}
        maySteer={false}
        lineup={[]}
        exit={() => {}}
      >
        <SessionScreen as="section" resultActions={false} />
      </TableProvider>
    </div>
  )
}
