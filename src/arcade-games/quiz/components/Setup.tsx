import type { ReactNode } from 'react'
import { DeckPicker } from 'abacade/sdk/round-screens'

export function Setup(): ReactNode {
  return <DeckPicker builtIn="A bit of everything (starter deck)" />
}
