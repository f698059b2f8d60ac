import type { Face, State } from '../../src/arcade-games/matching/types'
import * as matching from '../../src/arcade-games/matching/Validator'
import type { Entry } from '../../src/lib/arcade/engine/entry'
import { replay } from '@/lib/arcade/saved-games/replay'

/** The deck that a start entry deals. */
export function dealtBy(start: Entry): Face[] {
  const replayed = replay(matching, [start])
  if (!replayed.ok) throw new Error(replayed.message)
  return (replayed.session.play?.state as State).deck
}
