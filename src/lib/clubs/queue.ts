export interface Seeker {
  rating: number
  /** When they began to wait. */
  since: number
}

const FIRST_REACH = 200
const WIDENS_EACH_SECOND = 20

const reachOf = ({ since }: Seeker, now: number): number =>
  FIRST_REACH + WIDENS_EACH_SECOND * Math.floor((now - since) / 1000)

/** Whoever has waited longest picks first: the nearest in rating whom their wait lets them reach. */
export function pairQueue<Waiting extends Seeker>(
  queue: readonly Waiting[],
  now: number,
  mayMeet: (a: Waiting, b: Waiting) => boolean,
): [Waiting, Waiting][] {
  const left = new Set([...queue].sort((a, b) => a.since - b.since))
  const pairs: [Waiting, Waiting][] = []
  for (const seeker of left) {
    left.delete(seeker)
    const gap = ({ rating }: Seeker): number => Math.abs(rating - seeker.rating)
    const [nearest] = [...left]
      .filter((other) => gap(other) <= reachOf(seeker, now) && mayMeet(seeker, other))
      .sort((a, b) => gap(a) - gap(b))
    if (!nearest) continue
    left.delete(nearest)
    pairs.push([seeker, nearest])
  }
  return pairs
}
