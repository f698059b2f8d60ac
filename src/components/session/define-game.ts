import type { ComponentType, ReactNode } from 'react'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { parse, type Parsed } from '@/lib/arcade/protocol/parse'

export interface GameDefinition extends GameRules {
  /** Fills the stage while the game is played. The stage is a size container: lay out with `cqw` and `cqh`. */
  GameComponent: ComponentType
  /** Wraps the game's screens while there is a state to show: in play and in the results. */
  Provider?: ComponentType<{ children: ReactNode }>
  /** A picture that explains the game. It is shown in setup and is one tap away during play. */
  HowToPlay?: ComponentType
  /** Shown above the generated settings form. */
  SetupLead?: ComponentType
  /** Shown under it. */
  SetupPhase?: ComponentType
  /** Shown under the headline of a game of several players, in place of the trophy and a class's top rows. */
  Finale?: ComponentType
  /** Shown under the standard results. */
  ResultsPhase?: ComponentType
  /** How long the stage stays before the results, where the last move takes a while to show. */
  lastLookMs?: number
  /** Imports all that the game would otherwise import only when needed, so that it is kept for playing offline. */
  importLazyParts?(): Promise<unknown>
}

export interface Game extends GameDefinition {
  defaultConfig: object
  validateConfig(config: unknown): Parsed<object>
}

export function defineGame(definition: GameDefinition): Game {
  const { validator } = definition
  return {
    ...definition,
    get defaultConfig() {
      return validator.defaultConfig
    },
    validateConfig: (input) => parse(validator.config, input, 'bad-settings'),
  }
}
