const DAY_MS = 24 * 60 * 60 * 1000

export interface Figures {
  starts: number
  finishes: number
  /** How many users have given stars, and their mean. */
  ratings: number
  stars: number | null
}

/** One game in the catalogue. */
export interface Standing extends Figures {
  name: string
  /** When its current version was listed; for a built-in game, when this arcade first had it. */
  addedAt: number
  popularity: number
}

const logarithmic = (count: number, full: number): number => Math.min(1, Math.log1p(count) / Math.log1p(full))

/** From 0 to 100. */
export function popularityOf({ starts, finishes, stars }: Omit<Figures, 'ratings'>, ageMs: number): number {
  const recency = Math.min(1, Math.max(0, 1 - ageMs / (365 * DAY_MS)))
  return Math.round(
    40 * logarithmic(starts, 1000) + (30 * (stars ?? 0)) / 5 + 20 * recency + 10 * logarithmic(finishes, 500),
  )
}
