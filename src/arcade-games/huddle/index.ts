import { defineGame } from 'abacade/sdk'
import { classScreens } from 'abacade/sdk/class-game-screens'
import { Flight } from './components/Flight'
import { HowToPlay, Stage } from './components/Stage'
import { Provider } from './Provider'
import { manifest, validator } from './Validator'

export const game = defineGame({
  manifest,
  validator,
  Provider,
  GameComponent: Stage,
  HowToPlay,
  ...classScreens(Flight),
})
