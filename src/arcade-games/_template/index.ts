import { defineGame } from 'abacade/sdk'
import { Board } from './components/Board'
import { Provider } from './Provider'
import { manifest, validator } from './Validator'

export const game = defineGame({ manifest, validator, Provider, GameComponent: Board })
