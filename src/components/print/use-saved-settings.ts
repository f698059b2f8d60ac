'use client'
import { useState } from 'react'
import { readStored, writeStored } from '@/lib/browser-storage'

export type SaveState = 'untouched' | 'saved' | 'invalid' | 'failed'

export interface SavedSettings<Settings> {
  settings: Settings
  saveState: SaveState
  change(changes: Partial<Settings>): void
  reset(): void
}

/**
 * A form's settings, which this browser keeps whenever they are valid. It reads storage as it first renders,
 * so it belongs inside `WithTypesetter`, which never renders on the server.
 */
export function useSavedSettings<Settings extends object>(
  name: string,
  makeDefaults: () => Settings,
  isValid: (settings: Settings) => boolean,
): SavedSettings<Settings> {
  const key = `abacade.print.${name}`
  const [state, setState] = useState<{ settings: Settings; saveState: SaveState }>(() => {
    const defaults = makeDefaults()
    const restored = { ...defaults, ...Object(readStored(key)) }
    return { settings: isValid(restored) ? restored : defaults, saveState: 'untouched' }
  })
  const adopt = (settings: Settings): void =>
    setState({
      settings,
      saveState: !isValid(settings) ? 'invalid' : writeStored(key, settings) ? 'saved' : 'failed',
    })
  return {
    ...state,
    change: (changes) => adopt({ ...state.settings, ...changes }),
    reset: () => adopt(makeDefaults()),
  }
}
