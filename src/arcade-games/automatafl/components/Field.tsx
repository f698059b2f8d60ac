import type { ReactNode } from 'react'
import { css, useArcadeSession } from 'abacade/sdk'
import { GridBoard, type BoardArrow, type BoardMark } from 'abacade/sdk/board'
import { grid } from '../board'
import type { Position, View } from '../types'
import { validator } from '../Validator'
import { arrowsOf, groundOf, lastDecision, piecesOf } from './drawing'
import type { Chooser } from './use-chooser'
import type { Beat } from './use-show'

const field = css({ display: 'flex', minW: '0', minH: '0', '--slide-time': '700ms' })

function positionAt({ before, position }: View, beat: Beat): Position {
  if (!before || beat === 'done') return position
  return beat === 'arrows' ? before : { ...position, automaton: before.automaton }
}

interface FieldProps {
  beat: Beat
  turns: number
  chooser: Chooser
  /** A touch on the board cuts the show short. */
  onTouch(): void
}

export function Field({ beat, turns, chooser, onTouch }: FieldProps): ReactNode {
  const { state, seats, config } = useArcadeSession(validator)
  const { seat, move, selected, hand } = chooser
  const played = state.rounds.at(-1)?.played ?? []
  const isBusy = selected !== undefined || move !== undefined || state.entered.length + state.lost.length > 0
  const showsSight = beat === 'look' || (beat === 'done' && !isBusy)
  const decision = showsSight ? lastDecision(state, config.columnRule) : undefined

  function arrows(): BoardArrow[] {
    if (beat === 'look') return []
    if (beat !== 'done')
      return played.flatMap((order) => arrowsOf([order], seats, beat === 'pieces' && order.fate !== 'moved'))
    const own = seat && move ? [{ playerId: seat.playerId, move }] : state.entered
    return [...arrowsOf(state.lost, seats, true), ...arrowsOf([...state.locked, ...own], seats)]
  }

  const marks = state.marks.map((square): BoardMark => ({
    square,
    shape: 'cross',
    tint: 'red',
    label: 'crossed out',
  }))
  if (decision && state.before && beat === 'done' && decision.chosen)
    marks.push({ square: state.before.automaton, shape: 'dashes', tint: 'gold', label: 'the robot was here' })
  const moved = beat === 'done' ? played.filter(({ fate }) => fate === 'moved') : []
  return (
    <div className={field} onClickCapture={beat === 'done' ? undefined : onTouch}>
      <GridBoard
        grid={grid}
        label="Board"
        pieces={piecesOf(positionAt(state, beat))}
        turns={turns}
        hand={beat === 'done' ? hand : undefined}
        lastMove={moved.flatMap(({ move: { from, to } }) => [from, to])}
        marks={marks}
        arrows={arrows()}
        ground={groundOf(state, seats, turns, decision)}
      />
    </div>
  )
}
