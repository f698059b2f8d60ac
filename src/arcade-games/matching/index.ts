import { defineGame } from '@/lib/arcade/game-sdk'
import { manifest, validator } from './Validator'

export const game = defineGame({ manifest, validator, GameComponent: () => null })
