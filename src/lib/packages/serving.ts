import { PACKAGE_LIMITS } from './limits'

const DAY_MS = 24 * 60 * 60 * 1000

interface Listed {
  contentHash: string
  /** When it was listed. */
  statusAt: number
  deprecatedAt: number | null
}

export const endOf = ({ deprecatedAt }: Pick<Listed, 'deprecatedAt'>): number =>
  deprecatedAt === null ? Infinity : deprecatedAt + PACKAGE_LIMITS.deprecatedDays * DAY_MS

/** The version that new games get: the one rolled back to, or else the last to be listed that has not run out. */
export function servedOf<Version extends Listed>(
  { rollbackTo, rollbackAt }: { rollbackTo: string | null; rollbackAt: number | null },
  listed: readonly Version[],
  now: number,
): Version | undefined {
  const live = listed.filter((version) => endOf(version) > now).sort((a, b) => b.statusAt - a.statusAt)
  return live.find(({ contentHash }) => contentHash === rollbackTo && (rollbackAt ?? 0) <= now) ?? live[0]
}
