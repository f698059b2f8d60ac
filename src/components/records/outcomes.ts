import type { PictureName } from '@generated/pictures'
import type { Outcome } from '@/lib/arcade/game/result'

export const OUTCOME_LOOKS: Record<Outcome, { picture: PictureName; label: string }> = {
  played: { picture: 'game-die', label: 'Played' },
  won: { picture: 'trophy', label: 'Won' },
  lost: { picture: 'seedling', label: 'Lost' },
  drawn: { picture: 'handshake', label: 'Drawn' },
}
