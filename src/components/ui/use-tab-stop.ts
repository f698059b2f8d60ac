import { useState, type FocusEvent } from 'react'

interface TabStop {
  /** The cell at which Tab enters the grid. */
  tabStop: number
  eventsOf(index: number): { onFocus(event: FocusEvent): void; onClick(): void }
}

/** Follows the focus round a grid. A finger's focus waits for its click, so that one tap draws the grid once. */
export function useTabStop(first: number): TabStop {
  const [tabStop, setTabStop] = useState(first)
  return {
    tabStop,
    eventsOf: (index) => ({
      onFocus: ({ target }) => target.matches(':focus-visible') && setTabStop(index),
      onClick: () => setTabStop(index),
    }),
  }
}
