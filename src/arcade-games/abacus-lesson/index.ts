import { defineGame } from 'abacade/sdk'
import { HowToPlay } from './components/HowToPlay'
import { Lesson } from './components/Lesson'
import { Provider } from './Provider'
import { manifest, validator } from './Validator'

export const game = defineGame({ manifest, validator, Provider, GameComponent: Lesson, HowToPlay })
