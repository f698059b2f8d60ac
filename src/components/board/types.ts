import type { ReactNode } from 'react'
import type { Seat } from '@/lib/arcade/game/seat'
import type { Square } from '@/lib/arcade/game/grid'

type Tint = Seat['color']

export interface BoardPiece {
  /** Stays with the piece, which slides when its square changes. */
  id: string | number
  square: Square
  label: string
  /** Fills one square, in which 1em is the square's width. */
  art: ReactNode
}

export interface BoardMark {
  square: Square
  shape: 'ring' | 'dashes' | 'cross'
  tint: Tint
  /** Added to the square's spoken name. */
  label: string
}

export interface BoardArrow {
  from: Square
  to: Square
  tint: Tint
  dashed?: boolean
}

/** What is special about a square itself, such as a goal. */
export interface Ground {
  tint?: Tint
  label?: string
  /** Drawn under the pieces. */
  art?: ReactNode
}

/** How a player moves. A tap, Enter and a drag all come to these. */
export interface BoardHand {
  selected: Square | null
  /** Where the selected square's move may end. They are lit. */
  targets: readonly Square[]
  canSelect(square: Square): boolean
  onSelect(square: Square | null): void
  /** Also called for a square that is not a target, so that the game can say why not. */
  onMove(from: Square, to: Square): void
  /** A tap, while nothing is selected, on a square that cannot be. */
  onTap?(square: Square): void
}
