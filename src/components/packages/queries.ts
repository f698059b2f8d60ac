'use client'
import { useQuery, type UseQueryResult } from '@tanstack/react-query'
import { api } from '@/components/data/api'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import type { Catalogue } from '@/lib/language/translator'
import { fileAddress, RELEASE_FILE, type Release } from '@/lib/packages/release'
import { wordsOf } from './package-words'

export type WordedRelease = Release & { catalogue: Catalogue | null }

export async function fetchRelease(contentHash: string): Promise<WordedRelease> {
  const release = await api.call<Release>(fileAddress(contentHash, RELEASE_FILE))
  return { ...release, catalogue: await wordsOf(release) }
}

export function useRelease(contentHash: string): UseQueryResult<WordedRelease> {
  return useQuery({
    queryKey: ['release', contentHash],
    queryFn: () => fetchRelease(contentHash),
    staleTime: Infinity,
  })
}

/** Empty if it has none. */
export function useReadme({ name, installed }: GameManifest): string {
  const address = installed ? fileAddress(installed.contentHash, 'README.md') : `/readmes/${name}.md`
  const queryFn = (): Promise<string> =>
    fetch(address).then((response) => (response.ok ? response.text() : ''))
  return useQuery({ queryKey: ['readme', address], queryFn, staleTime: Infinity }).data ?? ''
}
