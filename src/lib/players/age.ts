const YEAR_MS = 365.25 * 24 * 3_600_000

/** An age goes up by one for each whole year since it was given. */
export function ageNow(
  { age, ageGivenAt }: { age: number | null; ageGivenAt: number | null },
  now: number,
): number | null {
  return age === null ? null : age + Math.max(0, Math.floor((now - (ageGivenAt ?? now)) / YEAR_MS))
}
