export const PAIRS = 12
export const PLAYERS = 4
export const MISS_SHOWN_MS = 1500
export const TURN_MS = 30_000

/** The peers' deck. The load names the seed, which is how it knows where the pairs are. */
export function deal(seed) {
  const deck = Array.from({ length: 2 * PAIRS }, (_, index) => ({
    kind: index % 2 ? 'abacus' : 'numeral',
    value: 1 + 16 * (index >> 1) + (seed % 16),
  }))
  let state = seed + 1
  for (let index = deck.length - 1; index > 0; index--) {
    state = (state * 48_271) % 2_147_483_647
    const other = state % (index + 1)
    ;[deck[index], deck[other]] = [deck[other], deck[index]]
  }
  return deck
}
