import { skipToken, useQuery, type UseQueryResult } from '@tanstack/react-query'
import type { Scene } from '../map/scene'
import type { Config } from '../settings'

export async function importMaps(): Promise<void> {
  if (typeof window === 'undefined') return
  const { loadOutlines } = await import('../map/scene')
  await Promise.all([loadOutlines('usa'), loadOutlines('all')])
}

export function useScene({ selectedMap, selectedContinent }: Config): UseQueryResult<Scene> {
  const name = selectedMap === 'usa' ? 'usa' : selectedContinent
  return useQuery({
    queryKey: ['know-your-world', name],
    // The test of `window` keeps the outlines out of the server's build of the page.
    queryFn:
      typeof window === 'undefined' ? skipToken : async () => (await import('../map/scene')).loadScene(name),
    staleTime: Infinity,
    structuralSharing: false,
    networkMode: 'always',
  })
}
