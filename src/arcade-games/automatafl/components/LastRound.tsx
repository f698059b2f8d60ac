import type { ReactNode } from 'react'
import { css, t } from 'abacade/sdk'
import { GridBoard } from 'abacade/sdk/board'
import { grid } from '../board'
import { useAutomatafl } from '../Provider'
import { groundOf, lastDecision, piecesOf } from './drawing'
import { News } from './News'

const ending = css({ display: 'grid', justifyItems: 'center', gap: '2' })

/** The winning step, for whoever missed it. */
export function LastRound(): ReactNode {
  const { view, seats, config, turns } = useAutomatafl()
  if (!view.winner) return null
  return (
    <div className={ending}>
      <News beat="done" />
      <div className={css({ display: 'flex', boxSize: '16em' })}>
        <GridBoard
          isDiagram
          grid={grid}
          label={t('The board at the end')}
          pieces={piecesOf(view.position)}
          turns={turns}
          ground={groundOf(view, seats, turns, lastDecision(view, config.columnRule))}
        />
      </div>
    </div>
  )
}
