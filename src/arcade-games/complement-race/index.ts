import { defineGame } from 'abacade/sdk'
import { HowToPlay } from './components/HowToPlay'

import { RaceScreen } from './components/RaceScreen'
import { RaceSummary } from './components/RaceSummary'
import { SetupPhase } from './components/SetupPhase'
import { Provider } from './Provider'
import { manifest, validator } from './Validator'

export const game = defineGame({
  manifest,
  validator,
  Provider,
  GameComponent: RaceScreen,
  HowToPlay,
  SetupPhase,
  ResultsPhase: RaceSummary,
})
