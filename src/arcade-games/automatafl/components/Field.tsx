import type { ReactNode } from 'react'
import { css, t } from 'abacade/sdk'
import { GridBoard, type BoardArrow, type BoardMark } from 'abacade/sdk/board'
import { grid } from '../board'
import { useAutomatafl } from '../Provider'
import type { Position, View } from '../types'
import { arrowsOf, groundOf, lastDecision, piecesOf } from './drawing'
import type { Beat } from './use-show'

const field = css({ display: 'flex', minW: '0', minH: '0', '--slide-time': '700ms' })

function positionAt({ before, position }: View, beat: Beat): Position {
  if (!before || beat === 'done') return position
  return beat === 'arrows' ? before : { ...position, automaton: before.automaton }
}

interface FieldProps {
  beat: Beat

  /** A touch on the board cuts the show short. */
  onTouch(): void
}

export function Field({ beat, onTouch }: FieldProps): ReactNode {
  const { view, seats, config, turns, chooser } = useAutomatafl()
  const { seat, move, selected, hand } = chooser
  const played = view.rounds.at(-1)?.played ?? []
  const isBusy = selected !== undefined || move !== undefined || view.entered.length + view.lost.length > 0
  const showsSight = beat === 'look' || (beat === 'done' && !isBusy)
  const decision = showsSight ? lastDecision(view, config.columnRule) : undefined

  function arrows(): BoardArrow[] {
    if (beat === 'look') return []
    if (beat !== 'done')
      return played.flatMap((order) => arrowsOf([order], seats, beat === 'pieces' && order.fate !== 'moved'))
    const own = seat && move ? [{ playerId: seat.playerId, move }] : view.entered
    return [...arrowsOf(view.lost, seats, true), ...arrowsOf([...view.locked, ...own], seats)]
  }

  const marks = view.marks.map((square): BoardMark => ({
    square,
    shape: 'cross',
    tint: 'red',
    label: t('crossed out'),
  }))
  if (decision && view.before && beat === 'done' && decision.chosen)
    marks.push({
      square: view.before.automaton,
      shape: 'dashes',
      tint: 'gold',
      label: t('the robot was here'),
    })
  const moved = beat === 'done' ? played.filter(({ fate }) => fate === 'moved') : []
  return (
    <div dir="ltr" className={field} onClickCapture={beat === 'done' ? undefined : onTouch}>
      <GridBoard
        grid={grid}
        label={t('Board')}
        pieces={piecesOf(positionAt(view, beat))}
        turns={turns}
        hand={beat === 'done' ? hand : undefined}
        lastMove={moved.flatMap(({ move: { from, to } }) => [from, to])}
        marks={marks}
        arrows={arrows()}
        ground={groundOf(view, seats, turns, decision)}
      />
    </div>
  )
}
