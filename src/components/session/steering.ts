import type { Move } from '@/lib/arcade/engine/moves'
import type { GameValidator } from '@/lib/arcade/game/validator'

/** In a crowd the last move is some pupil's answer, and what the host means is their own last step. */
export const undoOf = ({ isForCrowds }: GameValidator): Move => ({ type: 'UNDO', data: { own: isForCrowds } })

/** A crowd has no use for a bot's answers in a pupil's name. */
export const takesStandIns = ({ bot, isForCrowds }: GameValidator): boolean =>
  bot !== undefined && !isForCrowds
