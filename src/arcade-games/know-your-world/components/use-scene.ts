import { useLazyPart } from 'abacade/sdk'
import type { Scene } from '../map/scene'
import type { Config } from '../settings'

// The tests of `window` keep the outlines out of the server's build of the page.

export async function importMaps(): Promise<void> {
  if (typeof window === 'undefined') return
  const { loadOutlines } = await import('../map/scene')
  await Promise.all([loadOutlines('usa'), loadOutlines('all')])
}

export function useScene({ selectedMap, selectedContinent }: Config): {
  part?: Scene | null
  hasFailed: boolean
} {
  const name = selectedMap === 'usa' ? 'usa' : selectedContinent
  return useLazyPart(name, async () =>
    typeof window === 'undefined' ? null : (await import('../map/scene')).loadScene(name),
  )
}
