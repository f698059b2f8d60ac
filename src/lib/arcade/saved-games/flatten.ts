import type { Entry } from '../engine/entry'

/**
 * A game's log as a file holds it. A live log keeps a loaded game inside one start entry, so that loading is stored
 * whole or not at all; here the earlier entries come first, and a `load` entry stands where that start did.
 */
export function flatten(entries: readonly Entry[]): Entry[] {
  const [start, ...rest] = entries
  if (start?.kind !== 'start' || !start.earlier) return [...entries]
  return [...start.earlier, { kind: 'load', at: start.at, seed: start.seed, seats: start.seats }, ...rest]
}
