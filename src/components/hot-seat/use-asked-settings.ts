'use client'
import { useEffect } from 'react'
import type { Game } from '@/components/session/define-game'
import type { Connection } from '@/lib/arcade/client/connection'

function settingsIn(text: string): object | undefined {
  try {
    return Object(JSON.parse(text))
  } catch {
    return undefined
  }
}

/** Sets the game up as the address says, once, so that a reload finds the game that was started. */
export function useAskedSettings(connection: Pick<Connection, 'send'>, { defaultConfig }: Game): void {
  useEffect(() => {
    const asked = settingsIn(new URLSearchParams(location.search).get('settings') ?? '')
    if (!asked) return
    history.replaceState(null, '', location.pathname)
    void connection
      .send({ type: 'GO_TO_SETUP' })
      .then(() => connection.send({ type: 'SET_CONFIG', data: { ...defaultConfig, ...asked } }))
  }, [connection, defaultConfig])
}
