/** A column's beads from top to bottom. The earth beads are numbered from the bar. */
export const BEADS = ['heaven', 1, 2, 3, 4] as const
export type Bead = (typeof BEADS)[number]

/** Whether the bead is pushed to the bar, and so counts, in a column that shows this digit. */
export function isActive(digit: number, bead: Bead): boolean {
  return bead === 'heaven' ? digit >= 5 : bead <= digit % 5
}

/** The column's digit after a touch. The bead crosses the gap and pushes those in its way. */
export function touch(digit: number, bead: Bead): number {
  const wasActive = isActive(digit, bead)
  if (bead === 'heaven') return wasActive ? digit - 5 : digit + 5
  return digit - (digit % 5) + (wasActive ? bead - 1 : bead)
}

/** The column's digit after a drag, which moves the bead only if it can go that way. */
export function drag(digit: number, bead: Bead, direction: 'up' | 'down'): number {
  const towardBar = direction === (bead === 'heaven' ? 'down' : 'up')
  return towardBar === isActive(digit, bead) ? digit : touch(digit, bead)
}
