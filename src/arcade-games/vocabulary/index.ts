import { defineGame } from 'abacade/sdk'
import { RoundResults, RoundScreen } from 'abacade/sdk/round-screens'
import { HowToPlay } from './components/HowToPlay'
import { Pool } from './components/SetupLead'
import { manifest, validator } from './Validator'

export const game = defineGame({
  manifest,
  validator,
  HowToPlay,
  SetupLead: Pool,
  GameComponent: RoundScreen,
  ResultsPhase: RoundResults,
})
