import type { ReactNode } from 'react'
import { Picture, t } from 'abacade/sdk'
import { GridBoard, type BoardHand, type Ground } from 'abacade/sdk/board'
import type { Grid, Square } from 'abacade/sdk/grid'
import { grid, isInEnemyHalf, WHITE, type Board } from '../pieces'
import { PieceArt } from './PieceArt'
import { labelOf } from './piece-label'
import type { Scene } from './scene'

interface FieldProps extends Partial<Scene> {
  board: Board
  label: string
  /** Shows only this much of the board, from A1, so that a lesson has large squares. */
  corner?: Grid
  turns?: { wide: number; upright: number }
  hand?: BoardHand
  lastMove?: readonly Square[]
  star?: Square
  isDiagram?: boolean
}

export function Field({
  board,
  corner = grid,
  hand,
  lastMove = [],
  marks = [],
  arrows = [],
  star,
  ...rest
}: FieldProps): ReactNode {
  const inCorner = (square: Square): Square | undefined =>
    corner.at(grid.columnOf(square), grid.rowOf(square))
  const shown = (square: Square): Square => inCorner(square) ?? 0
  const real = (square: Square): Square => grid.named(corner.nameOf(square))

  function ground(square: Square): Ground | undefined {
    if (real(square) === star) return { label: t('star'), art: <Picture name="star" size="0.8em" /> }
    if (corner !== grid) return undefined
    return isInEnemyHalf(WHITE, square)
      ? { tint: 'orange', label: t("Black's half") }
      : { label: t("White's half") }
  }

  return (
    <GridBoard
      {...rest}
      grid={corner}
      ground={ground}
      pieces={board.flatMap((piece, square) =>
        piece
          ? {
              id: piece.id,
              square: shown(square),
              label: labelOf(piece),
              art: <PieceArt piece={piece} />,
            }
          : [],
      )}
      lastMove={lastMove.map(shown)}
      marks={marks.map((mark) => ({ ...mark, square: shown(mark.square) }))}
      arrows={arrows.map((arrow) => ({ ...arrow, from: shown(arrow.from), to: shown(arrow.to) }))}
      hand={
        hand && {
          selected: hand.selected === null ? null : shown(hand.selected),
          targets: hand.targets.flatMap((square) => inCorner(square) ?? []),
          canSelect: (square) => hand.canSelect(real(square)),
          onSelect: (square) => hand.onSelect(square === null ? null : real(square)),
          onMove: (from, to) => hand.onMove(real(from), real(to)),
          onTap: (square) => hand.onTap?.(real(square)),
        }
      }
    />
  )
}
