import { defineGame } from '@/lib/arcade/game-sdk'
import { Board } from './components/Board'
import { manifest, validator } from './Validator'

export const game = defineGame({ manifest, validator, GameComponent: Board })
