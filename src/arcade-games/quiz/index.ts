import { defineGame } from 'abacade/sdk'
import { RoundFinale, RoundResults, RoundScreen } from 'abacade/sdk/round-screens'
import { HowToPlay } from './components/HowToPlay'
import { Setup } from './components/Setup'
import { Provider } from './Provider'
import { manifest, validator } from './Validator'

export const game = defineGame({
  manifest,
  validator,
  Provider,
  GameComponent: RoundScreen,
  HowToPlay,
  SetupLead: Setup,
  Finale: RoundFinale,
  ResultsPhase: RoundResults,
})
