import { defineGame } from 'abacade/sdk'
import { RoundResults, RoundScreen } from 'abacade/sdk/round-screens'
import { HowToPlay } from './components/HowToPlay'
import { Setup } from './components/Setup'
import { manifest, validator } from './Validator'

export const game = defineGame({
  manifest,
  validator,
  GameComponent: RoundScreen,
  HowToPlay,
  SetupLead: Setup,
  ResultsPhase: RoundResults,
})
