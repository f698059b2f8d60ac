'use client'
import { useQuery } from '@tanstack/react-query'
import { useTable } from './table'

/** What `load` resolves to, once it has. It is kept under `name`, and a failure is tried again before it is told. */
export function useLazyPart<Part>(
  name: string,
  load: () => Promise<Part>,
): { part: Part | undefined; hasFailed: boolean } {
  const { data, isError } = useQuery({
    queryKey: ['lazy-part', useTable().game.manifest.name, name],
    queryFn: load,
    staleTime: Infinity,
    structuralSharing: false,
  })
  return { part: data, hasFailed: isError }
}
