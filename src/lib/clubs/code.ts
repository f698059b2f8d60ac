import { bareCode } from '@/lib/arcade/room/code'
import { normalizeClassCode } from '@/lib/classes/code'

const PREFIX = 'CLUB'

export const clubCodeOf = (words: string): string => `${PREFIX}-${words}`

/** `club frog moon 427` gives `CLUB-FROG-MOON-427`. Null for anything else. */
export function normalizeClubCode(typed: string): string | null {
  const bare = bareCode(typed)
  const words = bare.startsWith(PREFIX) ? normalizeClassCode(bare.slice(PREFIX.length)) : null
  return words && clubCodeOf(words)
}
