import { defineGame } from 'abacade/sdk'
import { RoundFinale, RoundResults, RoundScreen } from 'abacade/sdk/round-screens'
import { HowToPlay } from './components/HowToPlay'
import { SetupLead } from './components/SetupLead'
import { Provider } from './Provider'
import { manifest, validator } from './Validator'

export const game = defineGame({
  manifest,
  validator,
  Provider,
  HowToPlay,
  SetupLead,
  GameComponent: RoundScreen,
  Finale: RoundFinale,
  ResultsPhase: RoundResults,
})
