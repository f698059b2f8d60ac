/** The middle number, or the smaller of the middle two. */
export function lowerMedian(numbers: readonly number[]): number | undefined {
  return [...numbers].sort((a, b) => a - b)[(numbers.length - 1) >> 1]
}
