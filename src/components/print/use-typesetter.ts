'use client'
import { useQuery, type UseQueryResult } from '@tanstack/react-query'
import { OFFLINE } from '@/lib/arcade/client/request'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import type { FontName } from '@/lib/print/fonts'
import type { Typesetter } from '@/lib/print/typesetter'

/** A name of its own, so that a font installed on the device never stands in. */
export const familyOf = (font: FontName): string => `Printed ${font}`

async function fetchFont(font: FontName): Promise<Uint8Array> {
  const response = await fetch(`/api/print/fonts/${encodeURIComponent(font)}`).catch(() => null)
  if (!response?.ok) throw new RefusalError(OFFLINE)
  const bytes = await response.arrayBuffer()
  document.fonts.add(await new FontFace(familyOf(font), bytes).load())
  return new Uint8Array(bytes)
}

/** The PDF's own fonts, to measure and to draw with. */
export function useTypesetter(): UseQueryResult<Typesetter> {
  return useQuery({
    queryKey: ['typesetter'],
    queryFn: async () => (await import('@/lib/print/typesetter')).Typesetter.load(fetchFont),
    staleTime: 'static',
    gcTime: Infinity,
  })
}
