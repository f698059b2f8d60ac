import type { z } from 'abacade/sdk/rules'
import type { config } from './config'

export type Config = z.output<typeof config>

/** The card in each slot, or null for a gap. A card that is in no slot is in the tray. */
export type Row = (number | null)[]

export type CardMove =
  | { type: 'PLACE_CARD' | 'INSERT_CARD'; data: { card: number; slot: number } }
  | { type: 'REMOVE_CARD'; data: { card: number } }

export interface State {
  /** Each card's value. A card is named by its index here, which is its place in the shuffled tray. */
  values: number[]
  row: Row
  /** Who last moved each card, whether by holding it or by pushing it along. */
  movedBy: (string | null)[]
  /** How often the row has changed. */
  changes: number
  /** Who has pressed Check since it last did. */
  checkedBy: string[]
  /** Players who stayed away too long, and are not waited for until they are back. */
  excused: string[]
  numbersShown: boolean
  deadline: number | null
  ending: 'checked' | 'time-up' | null
}
