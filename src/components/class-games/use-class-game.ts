'use client'
import { useArcadeSession, type ArcadeSession } from '@/components/session/use-arcade-session'
import type { ClassValidator } from '@/lib/arcade/class-games/define-class-game'
import type { ClassConfig } from '@/lib/arcade/class-games/settings'
import type { ClassView } from '@/lib/arcade/class-games/view'
import type { Seat } from '@/lib/arcade/game/seat'
import type { GameMove } from '@/lib/arcade/game/validator'

export interface ClassGame<Config, Scene, Wall, Own, Move extends GameMove>
  extends
    Pick<ClassView<Scene, Wall, Own>, 'phase' | 'scene' | 'wall' | 'own'>,
    Pick<ArcadeSession<Config, unknown, Move>, 'config' | 'seats' | 'sendMove'> {
  /** This device's player. A projector has none. */
  me: Seat | undefined
}

/** What a class game's scene draws, for its `defineProvider`. */
export function useClassGame<Config extends ClassConfig, World, Scene, Wall, Own, Move extends GameMove>(
  validator: ClassValidator<Config, World, Scene, Wall, Own, Move>,
): ClassGame<Config, Scene, Wall, Own, Move> {
  const { state, config, seats, mySeats, sendMove } = useArcadeSession(validator)
  const { phase, scene, wall, own } = state
  return { phase, scene, wall, own, config, seats, me: mySeats[0], sendMove }
}
