// The screens' parts for a game on a board of squares.
export { GridBoard } from '@/components/board/GridBoard'
export { MoveList } from '@/components/board/MoveList'
export type { BoardArrow, BoardHand, BoardMark, BoardPiece, Ground } from '@/components/board/types'
