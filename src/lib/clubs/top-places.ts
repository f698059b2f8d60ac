const MOST_SHOWN = 10

/** Of rows that are in order, those that everybody may see: the upper half at most, and never whoever is last. */
export function topPlaces<Row extends { place: number }>(rows: readonly Row[]): Row[] {
  const last = rows.at(-1)?.place ?? 1
  const shown = Math.min(MOST_SHOWN, Math.max(3, Math.ceil(rows.length / 2)))
  return rows.slice(0, shown).filter(({ place }) => place < last || last === 1)
}
