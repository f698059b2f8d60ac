/** With more, moving a bead could make a number that JavaScript cannot hold exactly. */
const MOST_DIGITS = 15
const MOST_COLUMNS = 13

export type Columns = number | 'auto'

/** A value's digits by place, so that the ones are first. There are at least `columns` of them. */
export function digitsOf(value: number, columns: Columns = 'auto'): number[] {
  if (!Number.isInteger(value) || value < 0 || value >= 10 ** MOST_DIGITS) {
    throw new RangeError(
      `An abacus shows a whole number from 0, of up to ${MOST_DIGITS} digits, not ${value}.`,
    )
  }
  const least = columns === 'auto' ? 1 : columns
  if (!Number.isInteger(least) || least < 1 || least > MOST_COLUMNS) {
    throw new RangeError(`An abacus is given 1 to ${MOST_COLUMNS} columns, not ${columns}.`)
  }
  return [...String(value).padStart(least, '0')].reverse().map(Number)
}

/** Sets one column and no other: carrying is the child's job. */
export function withDigit(value: number, place: number, digit: number): number {
  return value + (digit - (digitsOf(value)[place] ?? 0)) * 10 ** place
}
