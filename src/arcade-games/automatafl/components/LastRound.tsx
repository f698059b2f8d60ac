import type { ReactNode } from 'react'
import { css, useArcadeSession } from 'abacade/sdk'
import { GridBoard } from 'abacade/sdk/board'
import { grid } from '../board'
import { validator } from '../Validator'
import { groundOf, lastDecision, piecesOf } from './drawing'
import { News } from './News'
import { useTurns } from './use-turns'

const ending = css({ display: 'grid', justifyItems: 'center', gap: '2' })

/** The winning step, for whoever missed it. */
export function LastRound(): ReactNode {
  const { state, seats, config } = useArcadeSession(validator)
  const turns = useTurns()
  if (!state.winner) return null
  return (
    <div className={ending}>
      <News beat="done" turns={turns} />
      <div className={css({ display: 'flex', boxSize: '16em' })}>
        <GridBoard
          isDiagram
          grid={grid}
          label="The board at the end"
          pieces={piecesOf(state.position)}
          turns={turns}
          ground={groundOf(state, seats, turns, lastDecision(state, config.columnRule))}
        />
      </div>
    </div>
  )
}
