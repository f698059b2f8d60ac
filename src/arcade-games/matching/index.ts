import { defineGame } from 'abacade/sdk'
import { Board } from './components/Board'
import { HowToPlay } from './components/HowToPlay'
import { SetupPhase } from './components/SetupPhase'
import { Provider } from './Provider'
import { manifest, validator } from './Validator'

export const game = defineGame({ manifest, validator, Provider, GameComponent: Board, HowToPlay, SetupPhase })
