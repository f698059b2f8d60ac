import type { ComponentType } from 'react'
import type { GameDefinition } from '@/components/session/define-game'
import { ClassResults } from './ClassResults'
import { ClassSetup } from './ClassSetup'

/** Spread these into a class game's `defineGame`. Its last scene stays a while, and then goes with the results. */
export function classScreens(
  GameScene: ComponentType,
): Pick<GameDefinition, 'SetupLead' | 'ResultsPhase' | 'lastLookMs'> {
  return {
    SetupLead: ClassSetup,
    ResultsPhase: () => (
      <ClassResults>
        <GameScene />
      </ClassResults>
    ),
    lastLookMs: 5000,
  }
}
