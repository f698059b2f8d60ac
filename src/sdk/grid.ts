// The geometry of a board of squares, for rules and screens alike.
export { ALL_DIRECTIONS, defineGrid, DIAGONALS, STRAIGHTS, turnGrid } from '@/lib/arcade/game/grid'
export type { Direction, Grid, Square, TurnedGrid } from '@/lib/arcade/game/grid'
