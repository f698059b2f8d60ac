import { lowerMedian } from '@/lib/lower-median'

export const YOUNGEST = 3
export const OLDEST = 18

const YEAR_MS = 365.25 * 24 * 3_600_000

/** An age goes up by one for each whole year since it was given. */
export function ageNow(
  { age, ageGivenAt }: { age: number | null; ageGivenAt: number | null },
  now: number,
): number | null {
  return age === null ? null : age + Math.max(0, Math.floor((now - (ageGivenAt ?? now)) / YEAR_MS))
}

/** The age to set a game by: the younger of two, and the middle one of more. */
export function usualAge(players: readonly { age?: number | null }[]): number | undefined {
  return lowerMedian(players.flatMap(({ age }) => age ?? []))
}
