/** The number on an abacus, from the words in which a screen reader hears its beads. */
export function readBeads(description: string) {
  const digits = description
    .split(';')
    .map(
      (column) => 5 * Number(column.includes('five-bead')) + Number(/(\d) one-bead/.exec(column)?.[1] ?? 0),
    )
  return Number(digits.join(''))
}
