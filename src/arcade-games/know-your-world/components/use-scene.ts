import { useQuery, type UseQueryResult } from '@tanstack/react-query'
import { loadScene, sceneNameOf, type Scene } from '../map/scene'
import type { Config } from '../settings'

export function useScene(config: Config): UseQueryResult<Scene> {
  const name = sceneNameOf(config)
  return useQuery({
    queryKey: ['know-your-world', name],
    queryFn: () => loadScene(name),
    staleTime: Infinity,
    structuralSharing: false,
    networkMode: 'always',
  })
}
