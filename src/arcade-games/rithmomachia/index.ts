import { defineGame } from 'abacade/sdk'
import { Game } from './components/Game'
import { HowToPlay } from './components/HowToPlay'
import { ResultsPhase } from './components/ResultsPhase'
import { TutorialButton } from './components/Tutorial'
import { manifest, validator } from './Validator'

export const game = defineGame({
  manifest,
  validator,
  GameComponent: Game,
  HowToPlay,
  SetupLead: TutorialButton,
  ResultsPhase,
})
