/** The stars that a score earns, given the least scores for one, two and three. */
export function starsFor(score: number, leasts: readonly number[]): number {
  return leasts.filter((least) => score >= least).length
}
