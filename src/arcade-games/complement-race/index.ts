import { defineGame } from 'abacade/sdk'
import { HowToPlay } from './components/HowToPlay'
import { PaceNote } from './components/SetupPhase'
import { RaceScreen } from './components/RaceScreen'
import { RaceSummary } from './components/RaceSummary'
import { manifest, validator } from './Validator'

export const game = defineGame({
  manifest,
  validator,
  GameComponent: RaceScreen,
  HowToPlay,
  SetupPhase: PaceNote,
  ResultsPhase: RaceSummary,
})
