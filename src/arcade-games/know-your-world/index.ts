import { defineGame } from 'abacade/sdk'
import { Game } from './components/Game'
import { HowToPlay } from './components/HowToPlay'
import { ResultsPhase } from './components/ResultsPhase'
import { SetupPhase } from './components/SetupPhase'
import { importMaps } from './components/use-scene'
import { Provider } from './Provider'
import { manifest, validator } from './Validator'

export const game = defineGame({
  manifest,
  validator,
  Provider,
  GameComponent: Game,
  HowToPlay,
  SetupPhase,
  ResultsPhase,
  importLazyParts: importMaps,
})
