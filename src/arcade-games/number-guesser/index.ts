import { defineGame } from 'abacade/sdk'
import { Board } from './components/Board'
import { HowToPlay } from './components/HowToPlay'
import { Secrets } from './components/Secrets'
import { manifest, validator } from './Validator'

export const game = defineGame({
  manifest,
  validator,
  GameComponent: Board,
  HowToPlay,
  ResultsPhase: Secrets,
})
