import { defineGame } from 'abacade/sdk'
import { Game } from './components/Game'
import { HowToPlay } from './components/HowToPlay'
import { ResultsPhase } from './components/ResultsPhase'
import { TutorialButton } from './components/Tutorial'
import { Provider } from './Provider'
import { manifest, validator } from './Validator'

export const game = defineGame({
  manifest,
  validator,
  Provider,
  GameComponent: Game,
  HowToPlay,
  SetupLead: TutorialButton,
  ResultsPhase,
})
