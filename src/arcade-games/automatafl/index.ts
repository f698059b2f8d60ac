import { defineGame } from 'abacade/sdk'
import { HowToPlay } from './components/HowToPlay'
import { LastRound } from './components/LastRound'
import { Table } from './components/Table'
import { Provider } from './Provider'
import { SHOW_MS } from './round'
import { manifest, validator } from './Validator'

export const game = defineGame({
  manifest,
  validator,
  Provider,
  GameComponent: Table,
  HowToPlay,
  ResultsPhase: LastRound,
  lastLookMs: SHOW_MS + 1000,
})
