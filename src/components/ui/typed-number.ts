export interface EntryRule {
  /** The most digits that the box holds. */
  length: number
  /** A full box is sent without waiting for OK. */
  sendsWhenFull?: boolean
}

export type EntryKey = number | 'Backspace' | 'Enter'

/** What is in the box after a key, and the number that the key sent, if any. Time plays no part. */
export function afterKey(
  typed: string,
  key: EntryKey,
  { length, sendsWhenFull }: EntryRule,
): { typed: string; sent?: number } {
  if (key === 'Backspace') return { typed: typed.slice(0, -1) }
  if (key === 'Enter') return typed ? { typed: '', sent: Number(typed) } : { typed }
  if (typed.length >= length || (typed === '' && key === 0)) return { typed }
  const longer = typed + key
  return sendsWhenFull && longer.length === length ? { typed: '', sent: Number(longer) } : { typed: longer }
}
