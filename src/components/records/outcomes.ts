import type { PictureName } from '@generated/pictures'
import type { Outcome } from '@/lib/arcade/game/result'
import { phrase } from '@/lib/language/phrase'

export const OUTCOME_LOOKS: Record<Outcome, { picture: PictureName; label: string }> = {
  played: { picture: 'game-die', label: phrase('Played') },
  won: { picture: 'trophy', label: phrase('Won') },
  lost: { picture: 'seedling', label: phrase('Lost') },
  drawn: { picture: 'handshake', label: phrase('Drawn') },
}
