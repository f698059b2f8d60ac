import { defineGame } from 'abacade/sdk'
import { Board } from './components/Board'
import { manifest, validator } from './Validator'

export const game = defineGame({ manifest, validator, GameComponent: Board })
